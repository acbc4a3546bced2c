package dev.fixturegen.core.wiki;

import dev.fixturegen.core.diagnostic.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Works out which pages Slim runs, and puts each together as FitNesse does. */
final class Suites {
  private static final Pattern SLIM = Pattern.compile("(?i)slim(coverage)?([:^].*)?");
  private static final String SUITE_SET_UP = "SuiteSetUp";
  private static final String SUITE_TEAR_DOWN = "SuiteTearDown";

  private final Wiki wiki;
  private final Map<String, SlimPage> pages = new TreeMap<>();
  private int visited;

  private Suites(Wiki wiki) {
    this.wiki = wiki;
  }

  static List<SlimPage> slimPagesOf(Wiki wiki) {
    Suites suites = new Suites(wiki);
    try {
      suites.visit(wiki.open(), 0, false);
    } catch (Unreadable e) {
      wiki.report(e);
    }
    return List.copyOf(suites.pages.values());
  }

  private void visit(Page page, int depth, boolean belowPruned) {
    Limit.PAGES.check(++visited, Position.startOf(page.file()));
    PageProperties properties = page.contents().properties();
    boolean pruned = belowPruned || (depth > 0 && properties.isPruned());
    try {
      Limit.PAGE_DEPTH.check(depth, Position.startOf(page.file()));
      if (properties.isTest() && !pruned) {
        addTest(page);
      }
      // A cross-reference runs its target even from a pruned page, and even if it is no test.
      referencedBy(page).forEach(this::addTest);
    } catch (Unreadable e) {
      wiki.report(e);
    }
    List<Page> children = depth > Limit.PAGE_DEPTH.maximum() ? List.of() : page.children();
    children.forEach(child -> visit(child, depth + 1, pruned));
  }

  private List<Page> referencedBy(Page page) {
    Source content = page.contents().content();
    if (!content.text().contains("!see")) {
      return List.of();
    }
    List<Page> targets = new ArrayList<>();
    for (Node.Directive directive : wiki.parseOnce(content, Vocabulary.PAGE).directives()) {
      if (directive instanceof Node.See see) {
        PagePaths.resolve(page, see.page()).ifPresent(targets::add);
      }
    }
    return targets;
  }

  private void addTest(Page test) {
    Expander settings = new Expander(wiki, test, wiki.variablesOf(test));
    if (!SLIM.matcher(settings.setting("TEST_SYSTEM")).matches()) {
      return;
    }
    boolean all = settings.setting("ALL_UNCLE_SUITE_SETUPS").equalsIgnoreCase("true");
    SlimPage suiteSetUp = null;
    for (Page page : surrounding(test, SUITE_SET_UP, all)) {
      suiteSetUp = addSurrounding(page, suiteSetUp);
    }
    for (Page page : surrounding(test, SUITE_TEAR_DOWN, all)) {
      addSurrounding(page, suiteSetUp);
    }
    if (!pages.containsKey(test.path())) {
      pages.put(test.path(), assemble(test, settings, suiteSetUp));
    }
  }

  private static List<Page> surrounding(Page test, String name, boolean all) {
    return all ? PagePaths.inherited(test, name) : PagePaths.nearest(test, name).stream().toList();
  }

  private SlimPage addSurrounding(Page page, @Nullable SlimPage suiteSetUp) {
    return pages.computeIfAbsent(
        page.path(),
        path -> assemble(page, new Expander(wiki, page, wiki.variablesOf(page)), suiteSetUp));
  }

  private SlimPage assemble(Page page, Expander settings, @Nullable SlimPage suiteSetUp) {
    Expander expander = new Expander(wiki, page);
    List<WikiTable> tables = List.of();
    try {
      Expansion whole = expander.expandPage(decorated(page, settings));
      tables = TableFinder.tablesOf(whole, expander.variables(), expander.warnings());
    } catch (Unreadable e) {
      wiki.report(e);
    }
    return new SlimPage(
        page.path(), page.file(), tables, suiteSetUp, List.copyOf(expander.warnings()));
  }

  /** The page between includes of its libraries, its SetUp and its TearDown. */
  private static Source decorated(Page page, Expander settings) {
    StringBuilder before = new StringBuilder();
    String wanted = settings.setting("INCLUDE_SCENARIO_LIBRARIES");
    String system = settings.setting("TEST_SYSTEM");
    if (wanted.equalsIgnoreCase("true")
        || (!wanted.equalsIgnoreCase("false") && system.matches("(?i)slim(coverage)?"))) {
      PagePaths.inherited(page, "ScenarioLibrary").forEach(p -> before.append(include("-c", p)));
    }
    Source content = page.contents().content();
    StringBuilder after = new StringBuilder(content.text().endsWith("\n") ? "" : "\n");
    if (!page.name().equals(SUITE_SET_UP) && !page.name().equals(SUITE_TEAR_DOWN)) {
      PagePaths.nearest(page, "SetUp").ifPresent(p -> before.append(include("-setup", p)));
      PagePaths.nearest(page, "TearDown").ifPresent(p -> after.append(include("-teardown", p)));
    }
    return content.between(before + "\n", after.toString());
  }

  private static String include(String option, Page page) {
    return "!include " + option + " ." + page.path() + "\n";
  }
}
