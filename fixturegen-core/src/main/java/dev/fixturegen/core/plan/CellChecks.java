package dev.fixturegen.core.plan;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.wiki.Cell;
import dev.fixturegen.db.internal.slim.ExpectedRefusal;
import dev.fixturegen.db.internal.slim.TypedText;
import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.name.Names;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.value.Comparison;
import dev.fixturegen.rows.internal.value.Literals;
import dev.fixturegen.rows.internal.value.Pasted;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Checks the values in cells, and gathers their mistakes. */
final class CellChecks {
  private static final Pattern CUSTOM_COMPARISON = Pattern.compile("(?s)\\s*[A-Za-z]\\w*:.*");

  private final Literals literals;
  private final List<Diagnostic> diagnostics;

  CellChecks(Literals literals, List<Diagnostic> diagnostics) {
    this.literals = literals;
    this.diagnostics = diagnostics;
  }

  Literals literals() {
    return literals;
  }

  void error(Cell cell, String message) {
    diagnostics.add(Diagnostic.error(cell.position(), message));
  }

  void warn(Cell cell, String message) {
    diagnostics.add(Diagnostic.warning(cell.position(), message));
  }

  /** Has the reader try the cell's text, unless that is known only when the page runs. */
  void literal(Cell cell, Consumer<String> reader) {
    String text = literalIn(cell);
    try {
      if (text != null) {
        reader.accept(text);
      }
    } catch (FixtureException e) {
      refuse(cell, e);
    }
  }

  /** Checks a cell that gives a column its value. Blank is left out. */
  void input(Cell cell, Column column) {
    String text = PlainValues.fit(cell, column.type()) ? null : literalIn(cell);
    try {
      if (text != null && !Pasted.trimmed(text).isEmpty()) {
        literals.value(column, text);
      }
    } catch (FixtureException e) {
      refuse(cell, e);
    }
  }

  /** Checks a cell that expects a value. One that is only too large fails when the page runs. */
  void expectation(Cell cell, Column column) {
    boolean isOrdinary =
        cell.length() == 0 || (cell.charAt(0) != '=' && !Pasted.isUnseen(cell.charAt(0)));
    String text = isOrdinary && PlainValues.fit(cell, column.type()) ? null : literalIn(cell);
    if (text == null || text.isEmpty() || isCustomComparison(cell.text())) {
      return;
    }
    try {
      if (Pasted.trimmed(text).isEmpty()) {
        warn(cell, "The cell looks empty but holds a no-break or zero-width space. Remove it.");
        return;
      }
      Optional<String> misfit =
          Comparison.in(literals, column, text).isPresent()
              ? Optional.empty()
              : literals.whyNever(column, text);
      if (misfit.isPresent()) {
        warn(
            cell,
            "%s %s can never be '%s': %s."
                .formatted(column.name(), column.type().describe(), text, misfit.get()));
      }
    } catch (FixtureException e) {
      refuse(cell, e);
    }
  }

  /** Checks a cell below {@code error?}. The server may have a constraint that the schema lacks. */
  void refusal(Cell cell, Schema schema, List<Table> likely) {
    literal(
        cell,
        text -> {
          ExpectedRefusal refusal = new ExpectedRefusal(literals, text);
          if (!text.isEmpty() && !refusal.isPattern() && refusal.constraintIn(schema).isEmpty()) {
            List<String> names = likely.stream().flatMap(ExpectedRefusal::constraintsOf).toList();
            warn(
                cell,
                "The schema has no constraint '%s'.%s For words of the message, write =~/.../."
                    .formatted(text, Names.suggestion(text, names)));
          }
        });
  }

  /** Warns of a cell that has no header above it, which FitNesse passes over. */
  void withinHeader(List<Cell> row, List<Cell> headers) {
    for (int i = headers.size(); i < row.size(); i++) {
      if (row.get(i).length() > 0 && row.get(i).charAt(0) != '#') {
        warn(
            row.get(i),
            "This cell is beyond the header, so nothing sets or checks it. Add a header, or start a remark with #. A | inside a value needs !-...-!.");
        return;
      }
    }
  }

  private void refuse(Cell cell, FixtureException cause) {
    error(cell, cause.getMessage());
  }

  private static boolean isCustomComparison(String text) {
    return text.indexOf(':') >= 0 && CUSTOM_COMPARISON.matcher(text).matches();
  }

  /** The text as it was typed, if that is all there is to know of the cell's value. */
  private static @Nullable String literalIn(Cell cell) {
    if (Symbols.areIn(cell)) {
      return null;
    }
    String text = cell.text();
    if (text.indexOf('<') < 0) {
      return text;
    }
    return text.contains("<span class=\"") ? null : TypedText.recover(text);
  }
}
