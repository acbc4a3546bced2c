package dev.fixturegen.rows.internal.undo;

import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.GraphColumns;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.schema.UniqueKey;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells a row from others.
 *
 * @param unique false for a row with no usable key, which goes by all its values and may have twins
 */
record RowId(
    QualifiedName table, List<String> columns, List<@Nullable String> values, boolean unique) {

  /** By the first of its table's keys in which it holds no NULL, else by everything. */
  static RowId of(RowImage row) {
    for (List<String> key : keys(row.table())) {
      List<@Nullable String> values = values(row, key);
      if (!values.contains(null)) {
        return new RowId(row.table().name(), key, values, true);
      }
    }
    List<String> all =
        row.table().columns().stream().filter(Column::writable).map(Column::name).toList();
    return new RowId(row.table().name(), all, values(row, all), false);
  }

  /** The columns that must be read to identify any row of the table. */
  static List<Column> columnsOf(Table table) {
    return table.primaryKey() != null ? table.keyColumns() : table.columns();
  }

  /** Stands for the identity where a million must fit in memory. */
  long hash() {
    return hash(values) + columns.hashCode();
  }

  static long hash(Collection<@Nullable String> cells) {
    long hash = 0xCBF29CE484222325L;
    for (String cell : cells) {
      for (int i = 0; cell != null && i < cell.length(); i++) {
        hash = (hash ^ cell.charAt(i)) * 0x100000001B3L;
      }
      hash = (hash ^ (cell == null ? 0x10000 : 0x20000)) * 0x100000001B3L;
    }
    return new SplittableRandom(hash).nextLong();
  }

  /** The primary key, else the plain unique keys and the identity. */
  private static List<List<String>> keys(Table table) {
    UniqueKey primary = table.primaryKey();
    if (primary != null) {
      return List.of(primary.columns());
    }
    return Stream.concat(
            table.uniqueKeys().stream()
                .filter(key -> key.predicate() == null && key.expressions().isEmpty())
                .map(UniqueKey::columns),
            table.columns().stream()
                .filter(column -> column.isIdentity() || GraphColumns.isIdentifier(column))
                .map(column -> List.of(column.name())))
        .toList();
  }

  private static List<@Nullable String> values(RowImage row, List<String> columns) {
    List<@Nullable String> values = new ArrayList<>(columns.size());
    columns.forEach(column -> values.add(row.cells().get(column)));
    return values;
  }
}
