package dev.fixturegen.web.internal.run;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.name.Names;
import dev.fixturegen.web.internal.driver.Patience;
import dev.fixturegen.web.internal.run.Journal.Origin;
import dev.fixturegen.web.internal.run.TestCase.Sibling;
import dev.fixturegen.web.internal.sight.Miss;
import dev.fixturegen.web.internal.story.Kind;
import dev.fixturegen.web.internal.story.Phrase;
import dev.fixturegen.web.internal.story.Verdict;
import dev.fixturegen.web.internal.time.SimulatedTime;
import dev.fixturegen.web.internal.time.Spans;
import java.util.List;

/** The steps about people, time, mail and the telling of a use case. */
public final class StorySteps {
  private final Run run;

  StorySteps(Run run) {
    this.run = run;
  }

  /** The sign-in runs at a persona's first turn only, since their cookies last. */
  public void login(String name, Runnable signIn) {
    if (name.isBlank()) {
      fail(Kind.LOGIN, new Phrase("Logs in", ""), "The persona's name is blank.");
    }
    run.endTurn();
    if (!run.cast.switchTo(name.strip())) {
      run.step(Kind.LOGIN, new Phrase("Returns", ""), draft -> {});
      return;
    }
    int before = run.journal.steps();
    run.journal.begin(Origin.SIGN_IN, "Signs in");
    try {
      signIn.run();
      if (run.journal.steps() == before) {
        run.journal.end(Origin.SIGN_IN);
      }
      run.step(Kind.LOGIN, new Phrase("Is here as", name), draft -> {});
    } finally {
      run.journal.end(Origin.SIGN_IN);
    }
  }

  public void advance(String span) {
    run.endTurn();
    run.post.collect();
    run.step(
        Kind.ADVANCE,
        new Phrase("", span, "later"),
        draft -> {
          draft.persona = "";
          SimulatedTime.set(Spans.after(SimulatedTime.now(), span));
          run.hooks.clockSet().accept(SimulatedTime.now().toInstant());
        });
  }

  public void email(String subject, String address) {
    run.step(
        Kind.EMAIL,
        new Phrase("Receives", subject),
        draft -> {
          draft.persona = address;
          Post.Letter letter =
              Patience.of(run.settings).until(() -> run.post.check(subject, address));
          draft.phrase = new Phrase("Receives", letter.mail().subject());
          draft.screen = letter.screen();
          draft.reference = letter.id();
        });
  }

  public void verifyAllOutput() {
    run.step(
        Kind.VERIFY,
        new Phrase("Every mail must be accounted for", ""),
        draft -> run.verifyAllOutput());
  }

  public void description(String text) {
    run.describe(text);
  }

  public void remark(String text) {
    run.step(
        Kind.REMARK, new Phrase("", "", text), draft -> draft.screen = run.cast.current().screen());
  }

  public void endGroup() {
    if (!run.journal.isIn(Origin.STEP)) {
      fail(Kind.PROBLEM, new Phrase("Ends a group", ""), "No group step has begun one here.");
    }
    run.journal.end(Origin.STEP);
  }

  public void forceFailure(String reason) {
    fail(Kind.UNFINISHED, new Phrase("The test is unfinished", ""), "Unfinished: " + reason);
  }

  public void variation(String name) {
    run.step(
        Kind.VARIATION,
        new Phrase("Variation:", name),
        draft -> {
          Sibling sibling = sibling(name);
          draft.phrase = new Phrase("Variation:", sibling.names().get(0));
          draft.reference = sibling.id();
          if (sibling.unfinished().getAsBoolean()) {
            String message = "The variation '%s' is unfinished.".formatted(name);
            boolean release =
                run.settings
                    .get("release")
                    .filter(value -> !value.equalsIgnoreCase("false"))
                    .isPresent();
            draft.judged(
                release ? Verdict.FAILED : Verdict.WARNING,
                message + (release ? " fixturegen.release allows none." : ""));
            System.out.println("[WARNING] " + run.test.id() + ": " + message);
          }
        });
  }

  private Sibling sibling(String name) {
    List<Sibling> siblings = run.test.siblings().get();
    return siblings.stream()
        .filter(
            sibling -> sibling.names().stream().map(Names::key).anyMatch(Names.key(name)::equals))
        .findFirst()
        .orElseThrow(
            () ->
                new Miss(
                    "No test beside this one is called '%s'.".formatted(name),
                    siblings.stream()
                        .map(sibling -> "'" + sibling.names().get(0) + "'")
                        .sorted()
                        .toList()));
  }

  private void fail(Kind kind, Phrase phrase, String message) {
    run.step(
        kind,
        phrase,
        draft -> {
          throw new FixtureException(message);
        });
  }
}
