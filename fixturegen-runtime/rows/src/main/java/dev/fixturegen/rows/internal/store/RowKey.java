package dev.fixturegen.rows.internal.store;

import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.schema.UniqueKey;
import dev.fixturegen.rows.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells a row from others, in a form that is equal for equal values.
 *
 * @param unique false for a row with no usable key, which goes by all its values and may have twins
 */
public record RowKey(
    QualifiedName table, List<String> columns, List<@Nullable Object> values, boolean unique) {

  /** By the primary key, else by a unique key that holds no NULL, else by everything. */
  public static RowKey of(Row row) {
    Table table = row.table();
    if (table.primaryKey() != null) {
      return of(row, table.primaryKey().columns());
    }
    for (UniqueKey key : table.uniqueKeys()) {
      boolean plain = key.predicate() == null && key.expressions().isEmpty();
      if (plain && !row.only(key.columns()).containsValue(null)) {
        return of(row, key.columns());
      }
    }
    List<String> all = table.columns().stream().filter(Column::writable).map(Column::name).toList();
    return new RowKey(table.name(), all, identities(row, all), false);
  }

  public static RowKey of(Row row, List<String> columns) {
    return new RowKey(row.table().name(), columns, identities(row, columns), true);
  }

  private static List<@Nullable Object> identities(Row row, List<String> columns) {
    List<@Nullable Object> values = new ArrayList<>(columns.size());
    for (String column : columns) {
      values.add(Values.identity(row.table().column(column).type(), row.values().get(column)));
    }
    return values;
  }
}
