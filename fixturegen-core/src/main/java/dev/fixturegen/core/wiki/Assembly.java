package dev.fixturegen.core.wiki;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.diagnostic.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
      List<Expansion> whole =
          List.of(
              expander.expand(prelude(page, settings)), expander.expandPage(withTearDown(page)));
      tables = TableFinder.tablesOf(whole, expander.variables(), expander.warnings());
    } catch (Unreadable e) {
      refusal = List.of(e.asWarning());
    }
    return new Outcome<>(
        new SlimPage(
            page.path(), page.file(), tables, suiteSetUp, List.copyOf(expander.warnings())),
        refusal);
  }

  /** The includes of the page's libraries and its SetUp. */
  private static Document prelude(Page page, Expander settings) {
    Position start = Position.startOf(page.file());
    List<Node.Directive> includes = new ArrayList<>();
    if (hasLibraries(settings)) {
      for (Page library : PagePaths.inherited(page, "ScenarioLibrary")) {
        includes.add(new Node.Include("-c", "." + library.path(), start));
      }
    }
    Optional<Page> setUp = surrounding(page, "SetUp");
    if (setUp.isPresent()) {
      includes.add(new Node.Include("-setup", "." + setUp.get().path(), start));
    }
    return new Document(List.copyOf(includes), includes, List.of(), includes.size());
  }

  /** FitNesse adds this include as text, so markup that the page leaves open swallows it. */
  private static Source withTearDown(Page page) {
    Source content = page.contents().content();
    String include =
        surrounding(page, "TearDown").map(p -> "!include -teardown ." + p.path() + "\n").orElse("");
    return content.followedBy(content.text().endsWith("\n") ? include : "\n" + include);
  }

  private static Optional<Page> surrounding(Page page, String name) {
    return page.name().equals(Suites.SET_UP) || page.name().equals(Suites.TEAR_DOWN)
        ? Optional.empty()
        : PagePaths.nearest(page, name);
  }

  private static boolean hasLibraries(Expander settings) {
    String wanted = settings.setting("INCLUDE_SCENARIO_LIBRARIES");
    String system = settings.setting("TEST_SYSTEM");
    return wanted.equalsIgnoreCase("true")
        || (!wanted.equalsIgnoreCase("false")
            && (system.equalsIgnoreCase("slim") || system.equalsIgnoreCase("slimCoverage")));
  }
}
