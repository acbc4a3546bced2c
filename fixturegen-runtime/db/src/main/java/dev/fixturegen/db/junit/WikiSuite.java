package dev.fixturegen.db.junit;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.fixturegen.db.internal.suite.SuiteRun;
import dev.fixturegen.rows.internal.ProjectFolder;
import dev.fixturegen.rows.internal.Settings;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Runs a wiki suite's pages as JUnit tests, and saves their results under {@code
 * target/fixturegen/results}.
 *
 * <pre>
 * &#64;RegisterExtension
 * static final WikiSuite SUITE = new WikiSuite("FitNesseRoot", "PaymentSuite");
 *
 * &#64;Test
 * &#64;DisplayName("PaymentSuite.BatchInsert")
 * void BatchInsert() throws Exception {
 *   SUITE.run("PaymentSuite.BatchInsert");
 * }
 * </pre>
 */
public final class WikiSuite implements BeforeAllCallback, AfterAllCallback {
  private final String wikiDirectory;
  private final String suite;
  private final Set<String> declared = new HashSet<>();
  private @Nullable SuiteRun run;

  /** For a suite of the wiki at this path from the project's folder. */
  public WikiSuite(String wikiDirectory, String suite) {
    this.wikiDirectory = wikiDirectory;
    this.suite = suite;
  }

  @Override
  public void beforeAll(ExtensionContext context) throws IOException {
    Arrays.stream(context.getRequiredTestClass().getDeclaredMethods())
        .flatMap(method -> Stream.ofNullable(method.getAnnotation(DisplayName.class)))
        .forEach(name -> declared.add(name.value()));
    run = new SuiteRun(ProjectFolder.get(), wikiDirectory, suite);
  }

  /** Runs the page at this full path. A failure names its wrong cells and its result page. */
  public void run(String page) throws IOException {
    if (!requireNonNull(run).pages().contains(page)) {
      throw new IllegalArgumentException(
          "FitNesse finds no test page %s in %s. Give its full path, or build again."
              .formatted(page, suite));
    }
    assumeTrue(run.run(page), "FitNesse ran nothing of " + page);
  }

  /**
   * A test for each page that no method has as its display name, such as a Fit page or one that the
   * suite reaches by {@code !see}.
   */
  public Stream<DynamicTest> otherPages() {
    return requireNonNull(run).pages().stream()
        .filter(page -> !declared.contains(page))
        .map(page -> DynamicTest.dynamicTest(page, () -> run(page)));
  }

  @Override
  public void afterAll(ExtensionContext context) throws IOException {
    Settings.withdrawPasswords();
    if (run != null) {
      run.close();
    }
  }
}
