package dev.fixturegen.rows.internal.sql;

import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.Table;
import java.util.Locale;
import java.util.Optional;

/** Finds the column that a name in an expression stands for. */
public final class ColumnNames {
  private ColumnNames() {}

  /** A quoted name prefers its exact spelling, and a bare one the spelling that it folds to. */
  public static Optional<Column> find(Table table, SqlToken token) {
    if (!token.isName()) {
      return Optional.empty();
    }
    String preferred =
        token.kind() == SqlToken.Kind.QUOTED_NAME ? token.value() : token.lowerCase();
    return table
        .findColumn(preferred)
        .or(() -> table.findColumn(token.value().toUpperCase(Locale.ROOT)))
        .or(
            () ->
                table.columns().stream()
                    .filter(column -> column.name().equalsIgnoreCase(token.value()))
                    .findFirst());
  }
}
