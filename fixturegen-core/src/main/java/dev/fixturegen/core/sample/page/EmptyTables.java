package dev.fixturegen.core.sample.page;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.diagnostic.Position;
import dev.fixturegen.core.plan.Invocation;
import dev.fixturegen.core.plan.PagePlan;
import dev.fixturegen.core.plan.PagePlanner;
import dev.fixturegen.core.plan.PlanContext;
import dev.fixturegen.core.plan.TablePlan;
import dev.fixturegen.core.wiki.Cell;
import dev.fixturegen.core.wiki.SlimPage;
import dev.fixturegen.core.wiki.WikiTable;
import dev.fixturegen.db.fixture.InsertFixture;
import dev.fixturegen.db.internal.slim.SlimCells;
import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/** Finds the tables to fill, by planning the pages as the generate goal does. */
public final class EmptyTables {
  private EmptyTables() {}

  /** Each table once, however many pages include it. One with a mistake gives its error instead. */
  public static Outcome<List<EmptyTable>> in(
      List<SlimPage> pages, PlanContext context, Schema schema) {
    List<Outcome<PagePlan>> plans =
        pages.stream().map(page -> PagePlanner.plan(page, context)).toList();
    Map<String, Table> byClass = new HashMap<>();
    plans.forEach(
        plan ->
            plan.value()
                .usages()
                .forEach(
                    usage ->
                        inserted(usage, schema)
                            .ifPresent(table -> byClass.put(usage.need().simpleName(), table))));
    Map<Position, EmptyTable> found = new TreeMap<>();
    List<Diagnostic> errors = new ArrayList<>();
    for (int i = 0; i < pages.size(); i++) {
      Map<Position, Table> inserts = inserts(plans.get(i).value(), byClass, schema);
      for (WikiTable wiki : pages.get(i).tables()) {
        Table table = inserts.get(wiki.firstCell().position());
        if (table != null && wiki.rows().size() == 2) {
          EmptyTable empty = new EmptyTable(wiki, table, new HashSet<>());
          if (hasSoundHeader(empty, plans.get(i).diagnostics(), errors)) {
            addSymbols(
                pages.get(i), found.computeIfAbsent(empty.position(), position -> empty).symbols());
          }
        }
      }
    }
    return new Outcome<>(List.copyOf(found.values()), errors);
  }

  /** A class that one page made an insert fixture is one on every page. */
  private static Map<Position, Table> inserts(
      PagePlan plan, Map<String, Table> byClass, Schema schema) {
    Map<Position, Table> inserts = new HashMap<>();
    plan.usages()
        .forEach(
            usage ->
                inserted(usage, schema).ifPresent(table -> inserts.put(usage.position(), table)));
    for (Invocation invocation : plan.unclaimed()) {
      Table table = byClass.get(invocation.simpleName());
      if (table != null) {
        inserts.put(invocation.table().firstCell().position(), table);
      }
    }
    return inserts;
  }

  private static Optional<Table> inserted(PagePlan.Usage usage, Schema schema) {
    return usage.need().plan() instanceof TablePlan plan && plan.base() == InsertFixture.class
        ? schema.table(requireNonNull(plan.target()))
        : Optional.empty();
  }

  private static boolean hasSoundHeader(
      EmptyTable table, List<Diagnostic> ofPage, List<Diagnostic> errors) {
    List<Diagnostic> own = new ArrayList<>();
    for (Cell header : table.headers()) {
      ofPage.stream()
          .filter(
              diagnostic -> diagnostic.isError() && diagnostic.position().equals(header.position()))
          .forEach(own::add);
      try {
        table.input(header);
      } catch (FixtureException e) {
        own.add(Diagnostic.error(header.position(), String.valueOf(e.getMessage())));
      }
    }
    errors.addAll(own);
    return own.isEmpty();
  }

  private static void addSymbols(SlimPage page, Set<String> symbols) {
    page.tables().stream()
        .flatMap(table -> table.rows().stream())
        .flatMap(List::stream)
        .forEach(cell -> SlimCells.symbolSetBy(cell.text()).ifPresent(symbols::add));
    SlimPage setUp = page.suiteSetUp();
    if (setUp != null) {
      addSymbols(setUp, symbols);
    }
  }
}
