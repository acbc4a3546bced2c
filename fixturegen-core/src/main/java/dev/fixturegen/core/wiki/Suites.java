package dev.fixturegen.core.wiki;

import dev.fixturegen.core.diagnostic.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Works out which pages Slim runs. */
final class Suites {
  private static final Pattern SLIM = Pattern.compile("(?i)slim(coverage)?([:^].*)?");
  static final String SET_UP = "SuiteSetUp";
  static final String TEAR_DOWN = "SuiteTearDown";

  private final Wiki wiki;
  private final Consumer<WikiOutline.Entry> found;
  private int visited;

  private Suites(Wiki wiki, Consumer<WikiOutline.Entry> found) {
    this.found = found;
    this.wiki = wiki;
  }

  /** Tells of each page after its SuiteSetUp, and of some more than once. */
  static void findSlimPages(Wiki wiki, Consumer<WikiOutline.Entry> found) {
    try {
      new Suites(wiki, found).visit(wiki.open(), 0, false);
    } catch (Unreadable e) {
      wiki.report(e);
    }
  }

  private void visit(Page page, int depth, boolean belowPruned) {
    Limit.PAGES.check(++visited, Position.startOf(page.file()));
    PageProperties properties = page.properties();
    if (!properties.links().isEmpty()) {
      wiki.share(page);
    }
    boolean pruned = belowPruned || (depth > 0 && properties.isPruned());
    try {
      Limit.PAGE_DEPTH.check(depth, Position.startOf(page.file()));
      if (!pruned && page.contents().losesItsTests()) {
        wiki.diagnostics().addAll(page.contents().warnings());
      }
      if (properties.isTest() && !pruned) {
        addTest(page);
      }
      // A cross-reference runs its target even from a pruned page, and even if it is no test.
      referencedBy(page).forEach(this::addTest);
    } catch (Unreadable e) {
      wiki.report(e);
    }
    List<Page> children = depth > Limit.PAGE_DEPTH.maximum() ? List.of() : page.children();
    for (Page child : children) {
      visit(child, depth + 1, pruned);
    }
    if (!wiki.sharedFiles().contains(page.file())) {
      page.dropText();
    }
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
    if (!isSlim(settings.setting("TEST_SYSTEM"))) {
      return;
    }
    boolean all = settings.setting("ALL_UNCLE_SUITE_SETUPS").equalsIgnoreCase("true");
    String suiteSetUp = null;
    for (Page page : surrounding(test, SET_UP, all)) {
      suiteSetUp = addSurrounding(page, suiteSetUp);
    }
    for (Page page : surrounding(test, TEAR_DOWN, all)) {
      addSurrounding(page, suiteSetUp);
    }
    found.accept(new WikiOutline.Entry(test, suiteSetUp));
  }

  private static boolean isSlim(String system) {
    return system.equals("slim") || SLIM.matcher(system).matches();
  }

  private static List<Page> surrounding(Page test, String name, boolean all) {
    return all
        ? PagePaths.inherited(test, name)
        : PagePaths.nearest(test, name).map(List::of).orElse(List.of());
  }

  private String addSurrounding(Page page, @Nullable String suiteSetUp) {
    wiki.share(page);
    found.accept(new WikiOutline.Entry(page, suiteSetUp));
    return page.path();
  }
}
