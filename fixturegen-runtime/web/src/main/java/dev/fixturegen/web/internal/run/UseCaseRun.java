package dev.fixturegen.web.internal.run;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.web.internal.capture.Assets;
import dev.fixturegen.web.internal.capture.Passwords;
import dev.fixturegen.web.internal.capture.ScreenCapture;
import dev.fixturegen.web.internal.driver.Tab;
import dev.fixturegen.web.internal.mail.MailServer;
import dev.fixturegen.web.internal.report.ReportFolder;
import dev.fixturegen.web.internal.story.Entry;
import dev.fixturegen.web.internal.story.EntryKind;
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
public final class UseCaseRun {
  final TestCase test;
  final StepLog log;
  final Settings settings;
  final Hooks hooks;
  final Personas personas;
  final Mailbox mailbox;
  final Passwords passwords = new Passwords();

  private final Assets assets = new Assets();
  private final List<String> description = new ArrayList<>();
  private boolean started;
  private boolean verifiesAllOutput;
  private boolean held;

  UseCaseRun(TestCase test, StepLog log, Settings settings, Hooks hooks, long begun) {
    ScreenCapture capture = new ScreenCapture(assets);
    this.test = test;
    this.log = log;
    this.settings = settings;
    this.hooks = hooks;
    this.personas = new Personas(capture, hooks);
    this.mailbox = new Mailbox(log, capture, begun);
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
  void step(EntryKind kind, Phrase phrase, Consumer<EntryDraft> action) {
    EntryDraft draft = new EntryDraft(kind, phrase, personas.column());
    RuntimeException cause = null;
    try {
      start();
      action.accept(draft);
    } catch (RuntimeException e) {
      // Selenium's full message quotes the keys that were sent, passwords among them.
      cause = e instanceof FixtureException || e instanceof WebDriverException ? null : e;
      draft.judged(Verdict.FAILED, passwords.hideIn(reason(e)));
      draft.screen = kind == EntryKind.EMAIL ? null : screenAtFailure();
    }
    log.addStep(draft);
    mailbox.collect();
    boolean failed = draft.verdict == Verdict.FAILED;
    boolean replayed =
        hold(
            step -> failed || step == log.steps(),
            failed ? Optional.of(draft.message) : Optional.empty());
    if (failed || replayed) {
      test.stop(failed ? draft.message : "The replay ends here.", cause);
    }
  }

  /** Writes down the screen at which the current persona leaves off. */
  void endTurn() {
    personas
        .current()
        .leave()
        .ifPresent(
            screen -> {
              EntryDraft last =
                  new EntryDraft(
                      EntryKind.LAST_SCREEN,
                      new Phrase("Last sees", screen.title()),
                      personas.column());
              last.screen = screen;
              log.addEvent(last);
            });
  }

  void finish(Optional<String> failure) {
    Optional<String> surplus;
    try {
      mailbox.collect();
      surplus = failure.isPresent() || log.hasFailure() ? Optional.empty() : surplusMail();
      if (!log.hasFailure()) {
        endTurn();
        failure.ifPresent(
            reason ->
                log.addEvent(
                    new EntryDraft(
                            EntryKind.PROBLEM, new Phrase("The test ends", ""), personas.column())
                        .judged(Verdict.FAILED, reason)));
      }
      hold(step -> true, failure.or(() -> surplus));
      if (Breakpoint.current().isEmpty()) {
        report(surplus.isPresent());
      }
    } finally {
      SimulatedTime.set(null);
      personas.all().forEach(persona -> persona.browser().ifPresent(Tab::close));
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
      MailServer.startIfAnnounced(settings);
      hooks.clockSet().accept(SimulatedTime.now().toInstant());
    }
  }

  private Optional<String> surplusMail() {
    List<Mailbox.Letter> unchecked = mailbox.unchecked();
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
        blamesMail
            ? mailbox.unchecked().stream().map(Mailbox.Letter::id).collect(toSet())
            : Set.of();
    EntryFinisher editor = new EntryFinisher(personas, passwords, blamed);
    List<Entry> entries = log.entries().stream().map(editor::edit).toList();
    String browser =
        personas.all().stream()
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
    System.out.println(
        "Use case " + test.title() + ": " + ReportFolder.in(settings).add(story).toUri());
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
                .accept(new Breakpoint.State(log.steps(), SimulatedTime.now(), failure, seats())));
    return breakpoint.isPresent();
  }

  private List<Breakpoint.Seat> seats() {
    return Stream.concat(Stream.of(personas.current()), personas.all().stream())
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
      return personas.current().screen();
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
