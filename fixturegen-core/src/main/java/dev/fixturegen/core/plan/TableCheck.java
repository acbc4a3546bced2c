package dev.fixturegen.core.plan;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.wiki.Cell;
import dev.fixturegen.db.internal.FixtureException;
import dev.fixturegen.db.internal.name.Catalog;
import dev.fixturegen.db.internal.schema.Column;
import dev.fixturegen.db.internal.schema.Table;
import dev.fixturegen.db.internal.slim.SlimCells;
import dev.fixturegen.db.internal.slim.TypedText;
import dev.fixturegen.db.internal.value.Limits;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** One table being resolved, with the checks that all forms share and the mistakes found so far. */
final class TableCheck {
  private static final Pattern CUSTOM_COMPARISON = Pattern.compile("(?s)\\s*[A-Za-z]\\w*:.*");

  private final Invocation invocation;
  private final PlanContext context;
  private final List<Diagnostic> diagnostics;

  TableCheck(Invocation invocation, PlanContext context, List<Diagnostic> diagnostics) {
    this.invocation = invocation;
    this.context = context;
    this.diagnostics = diagnostics;
  }

  Invocation invocation() {
    return invocation;
  }

  PlanContext context() {
    return context;
  }

  Cell firstCell() {
    return invocation.table().firstCell();
  }

  void error(Cell cell, String message) {
    diagnostics.add(Diagnostic.error(cell.position(), message));
  }

  void warn(Cell cell, String message) {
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
    String written = String.join(" ", words);
    return vocabulary().flatMap(names -> table(names.tables(), written));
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
  void eachBelow(int index, BiConsumer<TableCheck, Cell> cellCheck) {
    for (List<Cell> row : invocation.dataRows()) {
      if (index < row.size()) {
        cellCheck.accept(this, row.get(index));
      }
    }
  }

  /** Resolves each header from this index on, and checks the expected values below it. */
  void expectedColumns(int from, Function<String, Column> columns) {
    List<Cell> headers = invocation.headers();
    for (int index = from; index < headers.size(); index++) {
      Cell header = headers.get(index);
      int below = index;
      if (!SlimCells.isComment(header.text())) {
        attempt(header, () -> columns.apply(TypedText.recover(header.text())))
            .ifPresent(column -> eachBelow(below, (check, cell) -> expectation(cell, column)));
      }
    }
  }

  /** Has the reader try the cell's text, unless that is known only when the page runs. */
  void literal(Cell cell, Consumer<String> reader) {
    if (isLiteral(cell)) {
      try {
        reader.accept(TypedText.recover(cell.text()));
      } catch (FixtureException e) {
        error(cell, e.getMessage());
      }
    }
  }

  /** Checks a cell that gives a column its value. Blank is left out. */
  void input(Cell cell, Column column) {
    if (!cell.text().isEmpty()) {
      literal(cell, text -> context.literals().value(column, text));
    }
  }

  /** Checks a cell that expects a value. One that is only too large fails when the page runs. */
  void expectation(Cell cell, Column column) {
    String text = cell.text();
    if (!text.isEmpty()
        && !SlimCells.isComparison(text)
        && !(text.indexOf(':') >= 0 && CUSTOM_COMPARISON.matcher(text).matches())) {
      literal(
          cell,
          typed ->
              Optional.ofNullable(context.literals().operand(column, typed))
                  .flatMap(value -> Limits.misfit(column.type(), value))
                  .ifPresent(
                      reason ->
                          warn(
                              cell,
                              "%s %s can never be '%s': %s."
                                  .formatted(
                                      column.name(), column.type().describe(), typed, reason))));
    }
  }

  /** Whether the cell's text is all there is to know of its value. */
  static boolean isLiteral(Cell cell) {
    String text = cell.text();
    return !Symbols.areIn(text) && !text.contains("<span class=\"");
  }

  private Optional<Table> table(Catalog<Table> tables, String written) {
    List<Table> found = tables.find(written);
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
