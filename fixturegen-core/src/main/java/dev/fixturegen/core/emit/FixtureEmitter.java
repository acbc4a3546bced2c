package dev.fixturegen.core.emit;

import dev.fixturegen.core.plan.FixtureClass;
import dev.fixturegen.core.plan.QueryPlan;
import dev.fixturegen.core.plan.TablePlan;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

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
    Set<String> lines = new LinkedHashSet<>(List.of(fixture.plan().summary() + " for:"));
    for (String page : fixture.pages()) {
      if (lines.size() > MAX_PAGES && !lines.contains("- " + page)) {
        lines.add("- and more pages");
        break;
      }
      lines.add("- " + page);
    }
    return List.copyOf(lines);
  }
}
