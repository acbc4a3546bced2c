package dev.fixturegen.core.sample.page;

import dev.fixturegen.core.diagnostic.Position;
import dev.fixturegen.core.wiki.Cell;
import dev.fixturegen.core.wiki.WikiTable;
import dev.fixturegen.db.internal.slim.DecisionCursor;
import dev.fixturegen.db.internal.slim.SlimCells;
import dev.fixturegen.rows.internal.name.Columns;
import dev.fixturegen.rows.internal.name.Names;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.Table;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * An insert table with a header and no rows.
 *
 * @param symbols the names that its pages set already, which new rows must not take
 */
public record EmptyTable(WikiTable wiki, Table table, Set<String> symbols) {
  public Position position() {
    return wiki.firstCell().position();
  }

  List<Cell> headers() {
    return wiki.rows().get(1);
  }

  /** The column that the header gives a value, if it does. */
  Optional<Column> input(Cell header) {
    return SlimCells.isComment(header.text()) || SlimCells.isOutput(header.text())
        ? Optional.empty()
        : Optional.of(Columns.oneOrKey(table, DecisionCursor.nameIn(header.text())));
  }

  List<Column> inputs() {
    return headers().stream().flatMap(header -> input(header).stream()).toList();
  }

  /** The first header that returns the primary key. An output that names no column is one. */
  Optional<Cell> keyOutput() {
    return headers().stream()
        .filter(
            header ->
                table.primaryKey() != null
                    && !SlimCells.isComment(header.text())
                    && SlimCells.isOutput(header.text()))
        .filter(
            header -> {
              String name = DecisionCursor.nameIn(header.text());
              List<Column> named = Columns.find(table, name);
              named =
                  named.isEmpty() ? Columns.find(table, name.replaceFirst("(?i)^get", "")) : named;
              return named.isEmpty() || named.equals(table.keyColumns());
            })
        .findFirst();
  }

  /** What the key's symbols start with: {@code merchantPaymentId} for {@code MERCHANT_PAYMENT}. */
  String symbolStem() {
    StringBuilder stem = new StringBuilder();
    for (String word : Names.words(table.name().name())) {
      String small = word.toLowerCase(Locale.ROOT).replaceAll("[^\\w\\p{L}]", "");
      stem.append(
          stem.isEmpty() || small.isEmpty()
              ? small
              : Character.toUpperCase(small.charAt(0)) + small.substring(1));
    }
    return (stem.isEmpty() || !Character.isLetter(stem.charAt(0)) ? "row" : "") + stem + "Id";
  }
}
