package dev.fixturegen.core.plan;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.wiki.Cell;
import dev.fixturegen.db.internal.slim.SlimCells;
import dev.fixturegen.db.internal.slim.TypedText;
import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.name.Catalog;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * One table's heading being resolved, with the checks that all forms share. The rest of the table
 * is left to {@link BodyCheck}s, so that the result also serves other tables with that heading.
 */
final class TableCheck {
  private final Invocation invocation;
  private final PlanContext context;
  private final List<Diagnostic> diagnostics;
  private final List<BodyCheck> bodyChecks = new ArrayList<>();
  private boolean holdsForAllAlike = true;

  TableCheck(Invocation invocation, PlanContext context, List<Diagnostic> diagnostics) {
    this.invocation = invocation;
    this.context = context;
    this.diagnostics = diagnostics;
  }

  String name() {
    return invocation.name();
  }

  List<Cell> headers() {
    return invocation.headers();
  }

  List<String> headerTexts() {
    return headers().stream().map(Cell::text).toList();
  }

  int argumentCount() {
    return invocation.arguments().size();
  }

  /** An argument on which the plan itself depends. */
  Cell argument(int index) {
    holdsForAllAlike = false;
    return invocation.arguments().get(index);
  }

  /** Whether nothing was reported at this table's cells, and nothing but its heading was read. */
  boolean holdsForAllAlike() {
    return holdsForAllAlike;
  }

  void inBody(BodyCheck check) {
    bodyChecks.add(check);
  }

  List<BodyCheck> bodyChecks() {
    return bodyChecks;
  }

  PlanContext context() {
    return context;
  }

  Cell firstCell() {
    return invocation.table().firstCell();
  }

  void error(Cell cell, String message) {
    holdsForAllAlike = false;
    diagnostics.add(Diagnostic.error(cell.position(), message));
  }

  void warn(Cell cell, String message) {
    holdsForAllAlike = false;
    diagnostics.add(Diagnostic.warning(cell.position(), message));
  }

  /** The step's result, or nothing after its failure has been reported at the cell. */
  <T> Optional<T> attempt(Cell cell, Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (FixtureException e) {
      error(cell, e.getMessage());
      return Optional.empty();
    }
  }

  /** The schema's names. Having no schema is a warning, since the class may come from elsewhere. */
  Optional<Vocabulary> vocabulary() {
    if (context.vocabulary().isEmpty()) {
      warn(
          firstCell(),
          "There is no schema, so no fixture is generated for '%s'. Set schemaScripts or jdbcUrl."
              .formatted(invocation.name()));
    }
    return context.vocabulary();
  }

  /** The one table that the words name. */
  Optional<Table> table(List<String> words) {
    return table(words, false);
  }

  /** The same, where a view gives way to a table if rows are to be written. */
  Optional<Table> table(List<String> words, boolean toWrite) {
    return vocabulary()
        .flatMap(
            names -> table(names.tables(), String.join(" ", names.withoutLeadIn(words)), toWrite));
  }

  /** Reports that the name is nothing in the catalog. */
  void unknown(String kind, Catalog<?> catalog, String written) {
    warn(
        firstCell(),
        "The schema has no %s '%s', so no fixture is generated.%s"
            .formatted(kind, written, catalog.suggestion(written)));
  }

  /** Reports a first row that does not have one cell for each of these. */
  boolean expectArguments(List<String> names) {
    List<Cell> given = invocation.arguments();
    if (given.size() != names.size()) {
      error(
          given.size() > names.size() ? given.get(names.size()) : firstCell(),
          "'%s' takes %s, but has %d. %s"
              .formatted(
                  invocation.name(),
                  switch (names.size()) {
                    case 0 -> "no argument";
                    case 1 -> "1 argument";
                    default -> names.size() + " arguments";
                  },
                  given.size(),
                  names.isEmpty()
                      ? "Remove the cells after it."
                      : "Give one cell after it for each of: " + String.join(", ", names) + "."));
    }
    return given.size() == names.size();
  }

  /** Checks each data cell below the header at this index. */
  void eachBelow(int index, BiConsumer<CellChecks, Cell> cellCheck) {
    inBody(
        (table, cells) -> {
          List<List<Cell>> rows = table.table().rows();
          for (int row = Invocation.FIRST_DATA_ROW; row < rows.size(); row++) {
            if (index < rows.get(row).size()) {
              cellCheck.accept(cells, rows.get(row).get(index));
            }
          }
        });
  }

  /** Resolves each header from this index on, and checks the expected values below it. */
  void expectedColumns(int from, Function<String, Column> columns) {
    for (int index = from; index < headers().size(); index++) {
      Cell header = headers().get(index);
      int below = index;
      if (!SlimCells.isComment(header.text())) {
        attempt(header, () -> columns.apply(TypedText.recover(header.text())))
            .ifPresent(
                column -> eachBelow(below, (cells, cell) -> cells.expectation(cell, column)));
      }
    }
  }

  private Optional<Table> table(Catalog<Table> tables, String written, boolean toWrite) {
    List<Table> found = tables.find(written, table -> !toWrite || !table.isView());
    if (found.isEmpty()) {
      unknown("table", tables, written);
    } else if (found.size() > 1) {
      error(firstCell(), tables.ambiguity(written, found));
    } else if (found.get(0).columns().isEmpty()) {
      error(
          firstCell(),
          "The script tells too little of the view %s to know its columns. Name them in CREATE VIEW, or read the schema from a database or a snapshot."
              .formatted(found.get(0).name()));
    } else {
      return Optional.of(found.get(0));
    }
    return Optional.empty();
  }
}
