package dev.fixturegen.core.emit;

import dev.fixturegen.core.plan.FixtureClass;
import dev.fixturegen.core.plan.QueryPlan;
import dev.fixturegen.core.plan.TablePlan;
import java.util.ArrayList;
import java.util.List;

/** Emits the class for a plan. */
public final class FixtureEmitter {
  private static final int MAX_PAGES = 10;

  private FixtureEmitter() {}

  /** The class, under a header that says what it does and which pages use it. */
  public static SourceFile emit(FixtureClass fixture) {
    SourceFile file = new SourceFile(fixture.packageName(), fixture.simpleName(), header(fixture));
    if (fixture.plan() instanceof TablePlan table) {
      TableEmitter.emit(table, file);
    } else if (fixture.plan() instanceof QueryPlan query) {
      QueryEmitter.emit(query, file);
    }
    return file;
  }

  private static List<String> header(FixtureClass fixture) {
    List<String> pages = fixture.pages();
    List<String> lines = new ArrayList<>(List.of(fixture.plan().summary() + " for:"));
    for (String page : pages.subList(0, Math.min(MAX_PAGES, pages.size()))) {
      lines.add("- " + page);
    }
    if (pages.size() > MAX_PAGES) {
      lines.add("- and more pages");
    }
    return lines;
  }
}
