package dev.fixturegen.core.plan;

import dev.fixturegen.core.wiki.Cell;
import dev.fixturegen.core.wiki.SlimPage;
import dev.fixturegen.core.wiki.WikiTable;
import dev.fixturegen.db.fixture.CompareFixture;
import dev.fixturegen.db.fixture.UseDatabaseFixture;
import dev.fixturegen.db.internal.slim.SlimCells;
import dev.fixturegen.db.internal.slim.TypedText;
import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.name.Names;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What our tables so far mean for the next: the database that it is on, and the rows that are kept.
 */
final class PageSoFar {
  private final PlanContext main;
  private final Map<String, List<String>> keptHeaders = new TreeMap<>();
  private PlanContext current;

  /** The state in which a page starts. It knows the rows that its SuiteSetUp keeps. */
  PageSoFar(SlimPage page, PlanContext main) {
    this.main = main;
    this.current = main;
    SlimPage setUp = page.suiteSetUp();
    if (setUp != null) {
      setUp
          .tables()
          .forEach(
              table ->
                  Clauses.closing(table.firstCell().text())
                      .ifPresent(clauses -> keep(clauses, table)));
    }
  }

  /** What the next table is resolved against. */
  PlanContext context() {
    return current;
  }

  /** Takes in one of our tables, and checks what it asks of those before it. */
  void read(Invocation table, Plan plan, CellChecks cells) {
    if (plan instanceof ClosedPlan closed) {
      keep(closed.clauses(), table.table());
    } else if (plan instanceof TablePlan own && own.base() == UseDatabaseFixture.class) {
      Cell name = table.arguments().get(0);
      if (Symbols.areIn(name)) {
        cells.error(name, "The build must know the database. Write its name, and no symbol.");
      }
      cells.literal(name, text -> current = main.in(text));
    } else if (plan instanceof TablePlan own && own.base() == CompareFixture.class) {
      table.arguments().forEach(name -> cells.literal(name, text -> checkKept(text, table, cells)));
    }
  }

  private void keep(Clauses clauses, WikiTable table) {
    if (!clauses.keptAs().isEmpty() && table.rows().size() > 1) {
      keptHeaders.put(
          Names.key(clauses.keptAs()),
          table.rows().get(1).stream().map(cell -> TypedText.recover(cell.text())).toList());
    }
  }

  private void checkKept(String name, Invocation table, CellChecks cells) {
    List<String> kept = keptHeaders.get(Names.key(name));
    if (kept == null) {
      throw new FixtureException(
          "No query above keeps its rows as '%1$s'. Close one with 'kept as %1$s'.%2$s"
              .formatted(name, Names.suggestion(name, keptHeaders.keySet())));
    }
    for (Cell header : table.headers().stream().skip(1).toList()) {
      String column = TypedText.recover(header.text());
      if (!SlimCells.isComment(column)
          && kept.stream().map(Names::key).noneMatch(Names.key(column)::equals)) {
        cells.error(
            header,
            "'%s' has no column '%s'.%s".formatted(name, column, Names.suggestion(column, kept)));
      }
    }
  }
}
