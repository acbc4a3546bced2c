package dev.fixturegen.web.internal.run;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.name.Names;
import dev.fixturegen.web.internal.driver.WaitLimit;
import dev.fixturegen.web.internal.run.StepLog.Origin;
import dev.fixturegen.web.internal.run.TestCase.Sibling;
import dev.fixturegen.web.internal.sight.NotThere;
import dev.fixturegen.web.internal.story.EntryKind;
import dev.fixturegen.web.internal.story.Phrase;
import dev.fixturegen.web.internal.story.Verdict;
import dev.fixturegen.web.internal.time.SimulatedTime;
import dev.fixturegen.web.internal.time.Spans;
import java.util.List;

/** The steps about people, time, mail and the telling of a use case. */
public final class StorySteps {
  private final UseCaseRun run;

  StorySteps(UseCaseRun run) {
    this.run = run;
  }

  /** The sign-in runs at a persona's first turn only, since their cookies last. */
  public void login(String name, Runnable signIn) {
    if (name.isBlank()) {
      fail(EntryKind.LOGIN, new Phrase("Logs in", ""), "The persona's name is blank.");
    }
    run.endTurn();
    if (!run.personas.switchTo(name.strip())) {
      run.step(EntryKind.LOGIN, new Phrase("Returns", ""), draft -> {});
      return;
    }
    int before = run.log.steps();
    run.log.begin(Origin.SIGN_IN, "Signs in");
    try {
      signIn.run();
      if (run.log.steps() == before) {
        run.log.end(Origin.SIGN_IN);
      }
      run.step(EntryKind.LOGIN, new Phrase("Is here as", name), draft -> {});
    } finally {
      run.log.end(Origin.SIGN_IN);
    }
  }

  public void advance(String span) {
    run.endTurn();
    run.mailbox.collect();
    run.step(
        EntryKind.ADVANCE,
        new Phrase("", span, "later"),
        draft -> {
          draft.persona = "";
          SimulatedTime.set(Spans.after(SimulatedTime.now(), span));
          run.hooks.clockSet().accept(SimulatedTime.now().toInstant());
        });
  }

  public void email(String subject, String address) {
    run.step(
        EntryKind.EMAIL,
        new Phrase("Receives", subject),
        draft -> {
          draft.persona = address;
          Mailbox.Letter letter =
              WaitLimit.of(run.settings).until(() -> run.mailbox.check(subject, address));
          draft.phrase = new Phrase("Receives", letter.mail().subject());
          draft.screen = letter.screen();
          draft.reference = letter.id();
        });
  }

  public void verifyAllOutput() {
    run.step(
        EntryKind.VERIFY,
        new Phrase("Every mail must be accounted for", ""),
        draft -> run.verifyAllOutput());
  }

  public void description(String text) {
    run.describe(text);
  }

  public void remark(String text) {
    run.step(
        EntryKind.REMARK,
        new Phrase("", "", text),
        draft -> draft.screen = run.personas.current().screen());
  }

  public void endGroup() {
    if (!run.log.isIn(Origin.STEP)) {
      fail(EntryKind.PROBLEM, new Phrase("Ends a group", ""), "No group step has begun one here.");
    }
    run.log.end(Origin.STEP);
  }

  public void forceFailure(String reason) {
    fail(EntryKind.UNFINISHED, new Phrase("The test is unfinished", ""), "Unfinished: " + reason);
  }

  public void variation(String name) {
    run.step(
        EntryKind.VARIATION,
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
                new NotThere(
                    "No test beside this one is called '%s'.".formatted(name),
                    siblings.stream()
                        .map(sibling -> "'" + sibling.names().get(0) + "'")
                        .sorted()
                        .toList()));
  }

  private void fail(EntryKind kind, Phrase phrase, String message) {
    run.step(
        kind,
        phrase,
        draft -> {
          throw new FixtureException(message);
        });
  }
}
