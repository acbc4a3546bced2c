package dev.fixturegen.web.internal.run;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.web.internal.capture.Assets;
import dev.fixturegen.web.internal.capture.Camera;
import dev.fixturegen.web.internal.capture.Passwords;
import dev.fixturegen.web.internal.driver.Tab;
import dev.fixturegen.web.internal.mail.MailServer;
import dev.fixturegen.web.internal.report.Report;
import dev.fixturegen.web.internal.story.Entry;
import dev.fixturegen.web.internal.story.Kind;
import dev.fixturegen.web.internal.story.Phrase;
import dev.fixturegen.web.internal.story.Screen;
import dev.fixturegen.web.internal.story.Story;
import dev.fixturegen.web.internal.story.Verdict;
import dev.fixturegen.web.internal.time.SimulatedTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.WebDriverException;

/** One test's steps, from the first to the report. The first step that fails ends the test. */
public final class Run {
  final TestCase test;
  final Journal journal;
  final Settings settings;
  final Hooks hooks;
  final Cast cast;
  final Post post;
  final Passwords passwords = new Passwords();

  private final Assets assets = new Assets();
  private final List<String> description = new ArrayList<>();
  private boolean started;
  private boolean verifiesAllOutput;
  private boolean held;

  Run(TestCase test, Journal journal, Settings settings, Hooks hooks, long begun) {
    Camera camera = new Camera(assets);
    this.test = test;
    this.journal = journal;
    this.settings = settings;
    this.hooks = hooks;
    this.cast = new Cast(camera, hooks);
    this.post = new Post(journal, camera, begun);
  }

  public ScreenSteps onScreen() {
    return new ScreenSteps(this);
  }

  public StorySteps inStory() {
    return new StorySteps(this);
  }

  void describe(String text) {
    description.add(text);
  }

  void verifyAllOutput() {
    verifiesAllOutput = true;
  }

  /** Takes a step and writes it down, however it goes. */
  void step(Kind kind, Phrase phrase, Consumer<EntryDraft> action) {
    EntryDraft draft = new EntryDraft(kind, phrase, cast.column());
    RuntimeException cause = null;
    try {
      start();
      action.accept(draft);
    } catch (RuntimeException e) {
      // Selenium's full message quotes the keys that were sent, passwords among them.
      cause = e instanceof FixtureException || e instanceof WebDriverException ? null : e;
      draft.judged(Verdict.FAILED, passwords.hideIn(reason(e)));
      draft.screen = kind == Kind.EMAIL ? null : screenAtFailure();
    }
    journal.addStep(draft);
    post.collect();
    boolean failed = draft.verdict == Verdict.FAILED;
    boolean replayed =
        hold(
            step -> failed || step == journal.steps(),
            failed ? Optional.of(draft.message) : Optional.empty());
    if (failed || replayed) {
      test.stop(failed ? draft.message : "The replay ends here.", cause);
    }
  }

  /** Writes down the screen at which the current persona leaves off. */
  void endTurn() {
    cast.current()
        .leave()
        .ifPresent(
            screen -> {
              EntryDraft last =
                  new EntryDraft(
                      Kind.LAST_SCREEN, new Phrase("Last sees", screen.title()), cast.column());
              last.screen = screen;
              journal.addEvent(last);
            });
  }

  void finish(Optional<String> failure) {
    Optional<String> surplus;
    try {
      post.collect();
      surplus = failure.isPresent() || journal.hasFailure() ? Optional.empty() : surplusMail();
      if (!journal.hasFailure()) {
        endTurn();
        failure.ifPresent(
            reason ->
                journal.addEvent(
                    new EntryDraft(Kind.PROBLEM, new Phrase("The test ends", ""), cast.column())
                        .judged(Verdict.FAILED, reason)));
      }
      hold(step -> true, failure.or(() -> surplus));
      if (Breakpoint.current().isEmpty()) {
        report(surplus.isPresent());
      }
    } finally {
      SimulatedTime.set(null);
      cast.all().forEach(persona -> persona.browser().ifPresent(Tab::close));
    }
    if (surplus.isPresent()) {
      throw new FixtureException(surplus.get());
    }
  }

  /** Sets the scene, so that a mistake in the settings shows on the first step. */
  private void start() {
    if (!started) {
      started = true;
      // A step that finds the start unreadable still needs a time to be written down at.
      SimulatedTime.set(ZonedDateTime.now(ZoneOffset.UTC));
      SimulatedTime.set(SimulatedTime.start(settings));
      MailServer.address(settings);
      hooks.clockSet().accept(SimulatedTime.now().toInstant());
    }
  }

  private Optional<String> surplusMail() {
    List<Post.Letter> unchecked = post.unchecked();
    return verifiesAllOutput && !unchecked.isEmpty()
        ? Optional.of(
            passwords.hideIn(
                unchecked.stream()
                    .map(Object::toString)
                    .collect(joining(", ", "No step checked this mail: ", "."))))
        : Optional.empty();
  }

  private void report(boolean blamesMail) {
    Set<String> blamed =
        blamesMail ? post.unchecked().stream().map(Post.Letter::id).collect(toSet()) : Set.of();
    Editor editor = new Editor(cast, passwords, blamed);
    List<Entry> entries = journal.entries().stream().map(editor::edit).toList();
    String browser =
        cast.all().stream()
            .flatMap(persona -> persona.browser().stream())
            .map(Tab::engineName)
            .findFirst()
            .orElse("");
    Story story =
        new Story(
            test.id(),
            test.title(),
            passwords.hideIn(String.join(" ", description)),
            browser,
            editor.columns(entries),
            entries,
            assets.files());
    System.out.println("Use case " + test.title() + ": " + Report.in(settings).add(story).toUri());
  }

  /** Holds the test if a replay has got to its step. That happens once. */
  private boolean hold(IntPredicate isDue, Optional<String> failure) {
    Optional<Breakpoint> breakpoint =
        Breakpoint.current()
            .filter(at -> !held && at.useCase().equals(test.id()) && isDue.test(at.step()));
    held |= breakpoint.isPresent();
    breakpoint.ifPresent(
        at ->
            at.hold()
                .accept(
                    new Breakpoint.State(journal.steps(), SimulatedTime.now(), failure, seats())));
    return breakpoint.isPresent();
  }

  private List<Breakpoint.Seat> seats() {
    return Stream.concat(Stream.of(cast.current()), cast.all().stream())
        .distinct()
        .flatMap(
            persona ->
                persona
                    .latest()
                    .map(
                        page ->
                            new Breakpoint.Seat(
                                persona.name(),
                                passwords.hideIn(page.address()),
                                persona.tab().cookies()))
                    .stream())
        .toList();
  }

  private @Nullable Screen screenAtFailure() {
    try {
      return cast.current().screen();
    } catch (WebDriverException browserGone) {
      return null;
    }
  }

  private static String reason(RuntimeException e) {
    if (e instanceof FixtureException foreseen) {
      return foreseen.getMessage();
    }
    return e instanceof WebDriverException refusal ? Tab.reason(refusal) : e.toString();
  }
}
