package dev.fixturegen.core.sample.rule;

import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.schema.UniqueKey;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A column of a table. Places are equal by their names, which is quicker than by their models. */
public record Place(Table table, Column column) {
  /** The column of exactly this name. */
  public static Place of(Table table, String column) {
    return new Place(table, table.column(column));
  }

  public ColumnType type() {
    return column.type();
  }

  /** Whether a unique key holds the column, alone or with others. */
  public boolean isInKey() {
    return keys().anyMatch(key -> key.columns().contains(column.name()));
  }

  /** Whether no two rows may have the same value here. */
  boolean isUnique() {
    return keys()
        .anyMatch(key -> key.predicate() == null && key.columns().equals(List.of(column.name())));
  }

  private Stream<UniqueKey> keys() {
    return Stream.concat(Stream.ofNullable(table.primaryKey()), table.uniqueKeys().stream());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Place that
        && table.name().equals(that.table.name())
        && column.name().equals(that.column.name());
  }

  @Override
  public int hashCode() {
    return Objects.hash(table.name(), column.name());
  }

  @Override
  public String toString() {
    return table.name().name() + "." + column.name();
  }
}
