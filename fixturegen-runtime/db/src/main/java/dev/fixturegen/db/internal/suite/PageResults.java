package dev.fixturegen.db.internal.suite;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import dev.fixturegen.rows.internal.scope.Sessions;
import fitnesse.html.HtmlUtil;
import fitnesse.junit.JavaFormatter.FolderResultsRepository;
import fitnesse.junit.JavaFormatter.TestResultsSummaryTable;
import fitnesse.testsystems.Assertion;
import fitnesse.testsystems.ExceptionResult;
import fitnesse.testsystems.TestPage;
import fitnesse.testsystems.TestSummary;
import fitnesse.testsystems.TestSystem;
import fitnesse.testsystems.TestSystemListener;
import fitnesse.testsystems.slim.results.SlimExceptionResult;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Hears what a test system reports, and saves each page as the stock runner does. */
final class PageResults implements TestSystemListener {
  private static final Pattern BETWEEN_TAGS = Pattern.compile("(?<=>)[^<>]++(?=<)");

  private static final Pattern COUNTS =
      Pattern.compile("(\\d+) right, (\\d+) wrong, (\\d+) ignored, (\\d+) exceptions");

  private final Path folder;
  private final FolderResultsRepository files;
  private final Map<String, TestSummary> summaries = new LinkedHashMap<>();
  private final StringBuilder html = new StringBuilder();
  private final List<String> exceptions = new ArrayList<>();
  private final RootCauses causes = new RootCauses();

  /** A page's summary, or why the test system stopped. Fit reports from a thread of its own. */
  private final BlockingQueue<Object> endings = new LinkedBlockingQueue<>();

  /** How a page went. */
  record Result(boolean ran, Optional<String> failure) {}

  PageResults(Path folder) throws IOException {
    this.folder = Files.createDirectories(folder);
    this.files = new FolderResultsRepository(folder.toString());
  }

  @Override
  public synchronized void testOutputChunk(TestPage page, String output) {
    html.append(output);
  }

  @Override
  public synchronized void testExceptionOccurred(Assertion assertion, ExceptionResult exception) {
    exceptions.add(String.valueOf(exception.getMessage()));
    if (exception instanceof SlimExceptionResult slim) {
      causes.add(slim.getException());
    }
  }

  @Override
  public void testComplete(TestPage page, TestSummary summary) {
    endings.add(new TestSummary(summary));
  }

  @Override
  public void testSystemStopped(TestSystem system, @Nullable Throwable cause) {
    if (cause != null) {
      endings.add(cause);
    }
  }

  /** Waits for the page that is running, and saves it. */
  Result await(String path) throws IOException, InterruptedException {
    Object ending = endings.take();
    if (ending instanceof Throwable cause) {
      throw new IOException("The test system stopped on " + path + ": " + cause, cause);
    }
    return save(path, (TestSummary) ending);
  }

  /** Why the test system stopped, if it has since the last page. */
  Optional<Throwable> stop() {
    return endings.poll() instanceof Throwable cause ? Optional.of(cause) : Optional.empty();
  }

  /**
   * Writes the page that lists the suite's pages, and says where it is.
   *
   * @param forkedPages those of all forks. The fork that ends last finds all their results.
   */
  void saveIndex(String suite, List<String> forkedPages) throws IOException {
    synchronized (PageResults.class) {
      try (FileChannel turn = FileChannel.open(folder.resolve(".lock"), CREATE, WRITE)) {
        turn.lock();
        Map<String, TestSummary> all = new LinkedHashMap<>(summaries);
        for (String page : forkedPages) {
          savedSummary(page).ifPresent(summary -> all.putIfAbsent(page, summary));
        }
        if (!all.containsKey(suite)) {
          List<String> paths =
              (forkedPages.isEmpty() ? all.keySet().stream() : all.keySet().stream().sorted())
                  .toList();
          write(suite, new TestResultsSummaryTable(paths, all).toString());
        }
      }
    }
    System.out.println("Results of " + suite + ": " + folder.resolve(suite + ".html").toUri());
  }

  private Optional<TestSummary> savedSummary(String path) throws IOException {
    Path file = folder.resolve(path + ".counts");
    Matcher counts = COUNTS.matcher(Files.exists(file) ? Files.readString(file) : "");
    IntUnaryOperator count = group -> Integer.parseInt(counts.group(group));
    return counts.lookingAt()
        ? Optional.of(
            new TestSummary(
                count.applyAsInt(1), count.applyAsInt(2), count.applyAsInt(3), count.applyAsInt(4)))
        : Optional.empty();
  }

  private synchronized Result save(String path, TestSummary summary) throws IOException {
    summaries.put(path, summary);
    html.replace(0, html.length(), withoutPasswords(html));
    write(path, html.toString());
    // The coverage goal reads this.
    Files.writeString(folder.resolve(path + ".counts"), summary.toString());
    boolean ran = summary.getRight() > 0 || html.indexOf(">Test not run<") < 0;
    boolean failed = summary.getWrong() > 0 || summary.getExceptions() > 0;
    Result result =
        new Result(ran, failed ? Optional.of(describe(path, summary)) : Optional.empty());
    html.setLength(0);
    exceptions.clear();
    causes.clear();
    return result;
  }

  private String describe(String path, TestSummary summary) {
    List<String> cells = WrongCells.in(html.toString());
    List<String> lines = new ArrayList<>(cells.isEmpty() ? exceptions : cells);
    lines.addAll(causes.missingFrom(lines));
    return "%s: %d wrong, %d exceptions%n  %s%nResult page: %s"
        .formatted(
            path,
            summary.getWrong(),
            summary.getExceptions(),
            String.join(System.lineSeparator() + "  ", lines),
            folder.resolve(path + ".html").toUri());
  }

  private void write(String path, String content) throws IOException {
    files.open(path);
    files.write(content);
    files.close();
  }

  private static String withoutPasswords(CharSequence html) {
    return BETWEEN_TAGS
        .matcher(html)
        .replaceAll(
            text ->
                Sessions.environment()
                        .typedPasswords()
                        .contains(HtmlUtil.unescapeHTML(text.group()).strip())
                    ? "***"
                    : "$0");
  }
}
