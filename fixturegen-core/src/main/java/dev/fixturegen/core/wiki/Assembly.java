package dev.fixturegen.core.wiki;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Outcome;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Puts a page together as FitNesse does before it runs it. */
final class Assembly {
  private Assembly() {}

  static Outcome<SlimPage> of(Wiki wiki, Page page, @Nullable SlimPage suiteSetUp) {
    Expander expander = new Expander(wiki, page);
    List<WikiTable> tables = List.of();
    List<Diagnostic> refusal = List.of();
    try {
      Expander settings = new Expander(wiki, page, wiki.variablesOf(page));
      Expansion whole = expander.expandPage(decorated(page, settings));
      tables = TableFinder.tablesOf(whole, expander.variables(), expander.warnings());
    } catch (Unreadable e) {
      refusal = List.of(e.asWarning());
    }
    return new Outcome<>(
        new SlimPage(
            page.path(), page.file(), tables, suiteSetUp, List.copyOf(expander.warnings())),
        refusal);
  }

  /** The page between includes of its libraries, its SetUp and its TearDown. */
  private static Source decorated(Page page, Expander settings) {
    StringBuilder before = new StringBuilder();
    if (hasLibraries(settings)) {
      PagePaths.inherited(page, "ScenarioLibrary").forEach(p -> before.append(include("-c", p)));
    }
    Source content = page.contents().content();
    StringBuilder after = new StringBuilder(content.text().endsWith("\n") ? "" : "\n");
    if (!page.name().equals(Suites.SET_UP) && !page.name().equals(Suites.TEAR_DOWN)) {
      PagePaths.nearest(page, "SetUp").ifPresent(p -> before.append(include("-setup", p)));
      PagePaths.nearest(page, "TearDown").ifPresent(p -> after.append(include("-teardown", p)));
    }
    return content.between(before + "\n", after.toString());
  }

  private static boolean hasLibraries(Expander settings) {
    String wanted = settings.setting("INCLUDE_SCENARIO_LIBRARIES");
    String system = settings.setting("TEST_SYSTEM");
    return wanted.equalsIgnoreCase("true")
        || (!wanted.equalsIgnoreCase("false")
            && (system.equalsIgnoreCase("slim") || system.equalsIgnoreCase("slimCoverage")));
  }

  private static String include(String option, Page page) {
    return "!include " + option + " ." + page.path() + "\n";
  }
}
