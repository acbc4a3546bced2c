package dev.fixturegen.web.internal.run;

import dev.fixturegen.db.internal.slim.TypedText;
import dev.fixturegen.rows.internal.Settings;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The test on this thread. One that takes no browser step costs nothing and leaves no report. */
public final class CurrentTest {
  private static final ThreadLocal<@Nullable CurrentTest> CURRENT = new ThreadLocal<>();

  private final TestCase test;
  private final StepLog log = new StepLog();
  private final long begun = System.nanoTime();
  private @Nullable String baseUrl;
  private @Nullable UseCaseRun run;

  private CurrentTest(TestCase test) {
    this.test = test;
  }

  public static void begin(TestCase test) {
    CURRENT.set(new CurrentTest(test));
  }

  /** Empty outside a test. */
  public static Optional<CurrentTest> find() {
    return Optional.ofNullable(CURRENT.get());
  }

  public static CurrentTest get() {
    if (find().isEmpty() && isSlimCalling()) {
      WikiPages.beginUnannouncedPage();
    }
    return find()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "No use case is running on this thread. Annotate the JUnit class with @UseCases."));
  }

  /** A step's argument as its author typed it. In a wiki's cell, FitNesse may have made links. */
  public static String typed(String argument) {
    return argument.contains("</a>") && isSlimCalling() ? TypedText.recover(argument) : argument;
  }

  /**
   * Closes the browsers and writes the report. Throws a {@link FixtureException} for mail that
   * should have been checked.
   *
   * @param failure why the test has failed already, if it has
   */
  public static void end(Optional<String> failure) {
    Optional<UseCaseRun> ending = find().map(current -> current.run);
    CURRENT.remove();
    ending.ifPresent(run -> run.finish(failure));
  }

  public StepLog log() {
    return log;
  }

  /** The address that a browser of this test was last given. */
  public Optional<String> baseUrl() {
    return Optional.ofNullable(baseUrl);
  }

  public void useBaseUrl(String address) {
    baseUrl = address;
  }

  /** The test's run, which begins at its first step. */
  public UseCaseRun run(Supplier<Hooks> hooks) {
    if (run == null) {
      run = new UseCaseRun(test, log, Settings.load(), hooks.get(), begun);
    }
    return run;
  }

  private static boolean isSlimCalling() {
    return StackWalker.getInstance()
        .walk(
            frames -> frames.anyMatch(frame -> frame.getClassName().startsWith("fitnesse.slim.")));
  }
}
