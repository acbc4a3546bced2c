package dev.fixturegen.core.wiki;

import fitnesse.testrunner.SuiteContentsFinder;
import fitnesse.testrunner.WikiPageIdentity;
import fitnesse.testrunner.WikiTestPage;
import fitnesse.testrunner.run.PageListSetUpTearDownSurrounder;
import fitnesse.testsystems.slim.HtmlTable;
import fitnesse.testsystems.slim.HtmlTableScanner;
import fitnesse.wiki.SystemVariableSource;
import fitnesse.wiki.WikiPage;
import fitnesse.wiki.fs.FileSystemPageFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** Reads a wiki with FitNesse's own classes, to compare our reader with. */
final class FitNesseJudge {
  private static final Pattern BLOCK = Pattern.compile("<(h[1-6]|ul|ol|div|img)\\b|>Last modified");

  private static final Pattern TIME = Pattern.compile("\\d\\d:\\d\\d(:\\d\\d)?");

  private static final Pattern ROW_COLOUR =
      Pattern.compile(" class=\"slimRow\\w+\"| ?slimRow\\w+ ?");

  private FitNesseJudge() {}

  /** The pages that Slim runs when the whole wiki is run, by path. */
  static Map<String, WikiPage> slimPages(Path folder) {
    WikiPage root = root(folder);
    List<WikiPage> tests =
        new SuiteContentsFinder(root, null, root)
            .getAllPagesToRunForThisSuite().stream()
                .filter(page -> new WikiPageIdentity(page).testSystem().matches("(?i)slim.*"))
                .toList();
    Map<String, WikiPage> pages = new TreeMap<>();
    new PageListSetUpTearDownSurrounder()
        .addSuiteSetUpsAndTearDowns(tests)
        .forEach(page -> pages.put(page.getFullPath().toString(), page));
    return pages;
  }

  static WikiPage root(Path folder) {
    return new FileSystemPageFactory()
        .makePage(folder.toFile(), "FitNesseRoot", null, new SystemVariableSource());
  }

  /**
   * The page's tables, less the rows and tables with no cell, which a {@link WikiTable} cannot
   * hold. Empty if FitNesse crashes on the page.
   */
  static Optional<List<List<List<String>>>> tablesOf(WikiPage page) {
    HtmlTableScanner scanner;
    try {
      scanner = new HtmlTableScanner(new WikiTestPage(page).getHtml());
    } catch (StackOverflowError | RuntimeException crash) {
      return Optional.empty();
    }
    List<List<List<String>>> tables = new ArrayList<>();
    for (HtmlTable table : scanner) {
      List<List<String>> rows = table.asList().stream().filter(row -> !row.isEmpty()).toList();
      if (!rows.isEmpty()) {
        tables.add(rows);
      }
    }
    return Optional.of(comparable(tables));
  }

  /**
   * Masks the time of day, the colours of a table in a cell, and cells with whole blocks or images,
   * whose HTML we only sketch.
   */
  static List<List<List<String>>> comparable(List<List<List<String>>> tables) {
    UnaryOperator<String> mask =
        cell ->
            BLOCK.matcher(cell).find()
                ? "(block markup)"
                : TIME.matcher(ROW_COLOUR.matcher(cell).replaceAll("")).replaceAll("(time)");
    return tables.stream()
        .map(rows -> rows.stream().map(row -> row.stream().map(mask).toList()).toList())
        .toList();
  }
}
