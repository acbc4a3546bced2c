package dev.fixturegen.core.plan;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.wiki.Cell;
import dev.fixturegen.db.internal.slim.SlimCells;
import dev.fixturegen.db.internal.slim.TypedText;
import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.value.Limits;
import dev.fixturegen.rows.internal.value.Literals;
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
      if (text != null && !text.isEmpty()) {
        literals.value(column, text);
      }
    } catch (FixtureException e) {
      refuse(cell, e);
    }
  }

  /** Checks a cell that expects a value. One that is only too large fails when the page runs. */
  void expectation(Cell cell, Column column) {
    String text = PlainValues.fit(cell, column.type()) ? null : literalIn(cell);
    if (text == null || text.isEmpty() || isComparison(cell.text())) {
      return;
    }
    try {
      Object value = literals.operand(column, text);
      Optional<String> misfit =
          value == null ? Optional.empty() : Limits.misfit(column.type(), value);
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

  private void refuse(Cell cell, FixtureException cause) {
    diagnostics.add(Diagnostic.error(cell.position(), cause.getMessage()));
  }

  private static boolean isComparison(String text) {
    return SlimCells.isComparison(text)
        || (text.indexOf(':') >= 0 && CUSTOM_COMPARISON.matcher(text).matches());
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
