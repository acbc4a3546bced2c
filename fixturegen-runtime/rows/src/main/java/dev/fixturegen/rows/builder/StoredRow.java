package dev.fixturegen.rows.builder;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.rows.internal.name.Columns;
import dev.fixturegen.rows.internal.store.Row;
import dev.fixturegen.rows.internal.value.JavaValues;
import org.jspecify.annotations.Nullable;

/**
 * A row as the database stored it, with its defaults and keys. The build generates a subclass with
 * a getter for each column. Rows of one table are equal if all their values are.
 */
public abstract class StoredRow {
  private @Nullable Row row;

  protected StoredRow() {}

  /** The column's value in its Java type. */
  protected final <T> @Nullable T get(String column, Class<T> type) {
    Object value = canonical(column);
    return value == null ? null : JavaValues.natural(row().table().column(column), value, type);
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof StoredRow that
        && getClass() == that.getClass()
        && row().values().equals(that.row().values());
  }

  @Override
  public final int hashCode() {
    return row().values().hashCode();
  }

  @Override
  public final String toString() {
    return row().table().name()
        + " ("
        + row().describe(Columns.names(row().table().columns()))
        + ")";
  }

  final void hold(Row stored) {
    row = stored;
  }

  final @Nullable Object canonical(String column) {
    return row().values().get(column);
  }

  private Row row() {
    return requireNonNull(row);
  }
}
