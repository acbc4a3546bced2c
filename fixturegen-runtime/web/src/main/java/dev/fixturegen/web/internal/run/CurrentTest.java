package dev.fixturegen.web.internal.run;

import dev.fixturegen.rows.internal.Settings;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The test on this thread. One that takes no browser step costs nothing and leaves no report. */
public final class CurrentTest {
  private static final ThreadLocal<@Nullable CurrentTest> CURRENT = new ThreadLocal<>();

  private final TestCase test;
  private final Journal journal = new Journal();
  private final long begun = System.nanoTime();
  private @Nullable String baseUrl;
  private @Nullable Run run;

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
    return find()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "No use case is running on this thread. Annotate the JUnit class with @UseCases."));
  }

  /**
   * Closes the browsers and writes the report. Throws a {@link FixtureException} for mail that
   * should have been checked.
   *
   * @param failure why the test has failed already, if it has
   */
  public static void end(Optional<String> failure) {
    Optional<Run> ending = find().map(current -> current.run);
    CURRENT.remove();
    ending.ifPresent(run -> run.finish(failure));
  }

  public Journal journal() {
    return journal;
  }

  /** The address that a browser of this test was last given. */
  public Optional<String> baseUrl() {
    return Optional.ofNullable(baseUrl);
  }

  public void useBaseUrl(String address) {
    baseUrl = address;
  }

  /** The test's run, which begins at its first step. */
  public Run run(Supplier<Hooks> hooks) {
    if (run == null) {
      run = new Run(test, journal, Settings.load(), hooks.get(), begun);
    }
    return run;
  }
}
