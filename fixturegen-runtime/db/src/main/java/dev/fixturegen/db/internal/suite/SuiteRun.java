package dev.fixturegen.db.internal.suite;

import dev.fixturegen.db.internal.page.DirectSlim;
import dev.fixturegen.db.internal.suite.PageResults.Result;
import dev.fixturegen.rows.internal.BuildOutput;
import fitnesse.ConfigurationParameter;
import fitnesse.ContextConfigurator;
import fitnesse.FitNesseContext;
import fitnesse.plugins.PluginException;
import fitnesse.testrunner.SuiteContentsFinder;
import fitnesse.testrunner.WikiPageIdentity;
import fitnesse.testrunner.WikiTestPage;
import fitnesse.testsystems.TestExecutionException;
import fitnesse.testsystems.TestSystem;
import fitnesse.testsystems.UnableToStartException;
import fitnesse.testsystems.UnableToStopException;
import fitnesse.wiki.PageData;
import fitnesse.wiki.PathParser;
import fitnesse.wiki.WikiPage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/**
 * One run of a suite. Pages run on demand, so that JUnit can select and time each. Those that share
 * a test system and a SuiteSetUp form a group, which is set up once.
 */
public final class SuiteRun implements AutoCloseable {
  private final String suite;
  private final FitNesseContext context;
  private final Map<String, WikiPage> pages = new LinkedHashMap<>();
  private final PageResults results;
  private DirectSlim.Mode mode = DirectSlim.Mode.OWN_THREAD;
  private List<String> forkedPages = List.of();
  private @Nullable Running running;

  private record Group(
      WikiPageIdentity identity, Optional<WikiPage> setUp, Optional<WikiPage> tearDown) {
    static Group of(WikiPage page) {
      return new Group(
          new WikiPageIdentity(page),
          inherited(page, PageData.SUITE_SETUP_NAME),
          inherited(page, PageData.SUITE_TEARDOWN_NAME));
    }

    private static Optional<WikiPage> inherited(WikiPage page, String name) {
      return Optional.ofNullable(page.getPageCrawler().getClosestInheritedPage(name));
    }
  }

  private record Running(Group group, TestSystem system, Optional<String> setUpFailure) {}

  /** Finds the suite's pages. A missing or empty suite fails. */
  public SuiteRun(Path project, String wikiDirectory, String suite) throws IOException {
    this(project, wikiDirectory, suite, project.resolve("target/fixturegen/results"));
  }

  /** The same, with another folder for the result pages. */
  public SuiteRun(Path project, String wikiDirectory, String suite, Path resultFolder)
      throws IOException {
    this.suite = suite;
    this.context = context(project, project.resolve(wikiDirectory).normalize());
    WikiPage root = context.getRootPage();
    WikiPage top = root.getPageCrawler().getPage(PathParser.parse(suite));
    if (top == null) {
      throw new AssertionError("There is no suite " + suite + " in " + wikiDirectory + ".");
    }
    new SuiteContentsFinder(top, null, root)
        .getAllPagesToRunForThisSuite()
        .forEach(page -> pages.put(page.getFullPath().toString(), page));
    if (pages.isEmpty()) {
      throw new AssertionError("The suite " + suite + " has no test page.");
    }
    this.results = new PageResults(resultFolder);
  }

  /** The full paths of the pages that FitNesse finds in the suite. */
  public List<String> pages() {
    return List.copyOf(pages.keySet());
  }

  /**
   * Has fixtures called on the thread that calls {@link #run}, which must then always be the same.
   */
  public synchronized void stayOnCallersThread() {
    mode = DirectSlim.Mode.CALLERS_THREAD;
  }

  /** Has the index list these pages, as far as this JVM and those beside it have run them. */
  public synchronized void shareIndexWith(List<String> pages) {
    forkedPages = pages;
  }

  /**
   * Runs a page, and throws an {@link AssertionError} that names its wrong cells.
   *
   * @return false where FitNesse ran nothing of it, as after a StopSuite
   */
  public synchronized boolean run(String path) throws IOException {
    WikiPage page = pages.get(path);
    if (page == null) {
      return false;
    }
    Running group = start(page);
    Result result = execute(group.system, page);
    Optional<String> failure = group.setUpFailure.or(result::failure);
    if (failure.isPresent()) {
      throw new AssertionError(failure.get());
    }
    return result.ran();
  }

  @Override
  public synchronized void close() throws IOException {
    try {
      stop();
    } finally {
      results.saveIndex(suite, forkedPages);
    }
  }

  private Running start(WikiPage page) throws IOException {
    Group group = Group.of(page);
    if (running != null && running.group.equals(group) && running.system.isSuccessfullyStarted()) {
      return running;
    }
    stop();
    TestSystem system =
        context.testSystemFactory.create(
            new InProcess(group.identity, new WikiTestPage(page), mode));
    system.addTestSystemListener(results);
    try {
      system.start();
    } catch (UnableToStartException e) {
      throw new IOException("Cannot start " + group.identity.testSystem() + ": " + e, e);
    }
    running = new Running(group, system, failureOf(system, group.setUp));
    return running;
  }

  /** Runs the SuiteTearDown and ends the test system. Another page would start both anew. */
  public synchronized void stop() throws IOException {
    Running stopping = running;
    running = null;
    if (stopping == null || !stopping.system.isSuccessfullyStarted()) {
      return;
    }
    Optional<String> failure = failureOf(stopping.system, stopping.group.tearDown);
    try {
      stopping.system.bye();
    } catch (UnableToStopException e) {
      throw new IOException("Cannot stop " + stopping.system.getName() + ": " + e, e);
    }
    failure = failure.or(() -> results.stop().map(Throwable::toString));
    if (failure.isPresent()) {
      throw new AssertionError(failure.get());
    }
  }

  private Optional<String> failureOf(TestSystem system, Optional<WikiPage> page)
      throws IOException {
    return page.isPresent() ? execute(system, page.get()).failure() : Optional.empty();
  }

  private Result execute(TestSystem system, WikiPage page) throws IOException {
    String path = page.getFullPath().toString();
    try {
      system.runTests(new WikiTestPage(page));
      return results.await(path);
    } catch (TestExecutionException e) {
      throw new IOException("The test system stopped on " + path, results.stop().orElse(e));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("Interrupted on " + path, e);
    }
  }

  private static FitNesseContext context(Path project, Path wiki) throws IOException {
    QuietLogging.unlessProvided();
    File plugins = project.resolve(ContextConfigurator.DEFAULT_CONFIG_FILE).toFile();
    try {
      return ContextConfigurator.systemDefaults()
          .withClassLoader(BuildOutput.classLoader())
          .updatedWith(System.getProperties())
          .updatedWith(
              plugins.isFile() ? ConfigurationParameter.loadProperties(plugins) : new Properties())
          .withRootPath(String.valueOf(wiki.getParent()))
          .withRootDirectoryName(String.valueOf(wiki.getFileName()))
          .makeFitNesseContext();
    } catch (PluginException e) {
      throw new IOException("A FitNesse plugin cannot be loaded: " + e.getMessage(), e);
    }
  }
}
