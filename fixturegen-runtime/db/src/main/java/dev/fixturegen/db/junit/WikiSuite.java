package dev.fixturegen.db.junit;

import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.fixturegen.db.internal.suite.Forks;
import dev.fixturegen.db.internal.suite.OldFitNesse;
import dev.fixturegen.db.internal.suite.Share;
import dev.fixturegen.db.internal.suite.SuiteRun;
import dev.fixturegen.rows.internal.BuildOutput;
import dev.fixturegen.rows.internal.ProjectFolder;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.scope.Sessions;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.platform.commons.support.AnnotationSupport;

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
public final class WikiSuite implements BeforeAllCallback, AfterEachCallback, AfterAllCallback {
  private final String wikiDirectory;
  private final String suite;
  private final Set<String> declared = new HashSet<>();
  private Share shard = Share.WHOLE;
  private Share fork = Share.WHOLE;
  private @Nullable SuiteRun run;

  /** For a suite of the wiki at this path from the project's folder. */
  public WikiSuite(String wikiDirectory, String suite) {
    this.wikiDirectory = wikiDirectory;
    this.suite = suite;
  }

  /**
   * Confines this to one fork's part of one shard, each written as {@code 2/4}. The build calls it.
   */
  public WikiSuite part(String shard, String fork) {
    this.shard = Share.parse(shard).orElseThrow();
    this.fork = Share.parse(fork).orElseThrow();
    return this;
  }

  @Override
  public void beforeAll(ExtensionContext context) throws IOException {
    Class<?> test = context.getRequiredTestClass();
    Arrays.stream(test.getDeclaredMethods())
        .flatMap(method -> Stream.ofNullable(method.getAnnotation(DisplayName.class)))
        .forEach(name -> declared.add(name.value()));
    BuildOutput.read(test.getName() + BuildOutput.PAGES)
        .forEach(pages -> pages.lines().forEach(declared::add));
    try {
      run = new SuiteRun(ProjectFolder.get(), wikiDirectory, suite);
    } catch (LinkageError e) {
      throw OldFitNesse.explain(e);
    }
    if (!test.getSuperclass().equals(Object.class)
        || !AnnotationSupport.findRepeatableAnnotations(test, ExtendWith.class).isEmpty()) {
      run.stayOnCallersThread();
    }
    if (fork.count() > 1) {
      run.shareIndexWith(
          Stream.concat(
                  shard.of(suite, List.copyOf(declared)).stream(), otherPagesOfShard().stream())
              .toList());
    }
  }

  /** Runs the page at this full path. A failure names its wrong cells and its result page. */
  public void run(String page) throws IOException {
    if (!requireNonNull(run).pages().contains(page)) {
      throw new IllegalArgumentException(
          "FitNesse finds no test page %s in %s. Give its full path, or build again."
              .formatted(page, suite));
    }
    if (fork.count() > 1) {
      Forks.refuseSharing(Settings.load(), Sessions.environment().given());
    }
    try {
      assumeTrue(run.run(page), "FitNesse ran nothing of " + page);
    } catch (LinkageError e) {
      throw OldFitNesse.explain(e);
    }
  }

  /**
   * A test for each page that no method has as its display name, such as a Fit page or one that the
   * suite reaches by {@code !see}.
   */
  public Stream<DynamicTest> otherPages() {
    return fork.of(suite, otherPagesOfShard()).stream()
        .map(page -> DynamicTest.dynamicTest(page, () -> run(page)));
  }

  /** A test's transaction takes the SuiteSetUp's rows with it, so the next page needs new ones. */
  @Override
  public void afterEach(ExtensionContext context) throws IOException {
    if (run != null && Sessions.environment().isInTestTransaction()) {
      run.stop();
    }
  }

  @Override
  public void afterAll(ExtensionContext context) throws IOException {
    Settings.withdrawPasswords();
    if (run != null) {
      run.close();
    }
  }

  private List<String> otherPagesOfShard() {
    return shard.of(
        suite,
        requireNonNull(run).pages().stream().filter(page -> !declared.contains(page)).toList());
  }
}
