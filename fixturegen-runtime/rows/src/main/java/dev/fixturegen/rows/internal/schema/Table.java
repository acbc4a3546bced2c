package dev.fixturegen.rows.internal.schema;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A table or a view.
 *
 * @param columns in declared order; empty for a view whose definition does not reveal them
 * @param viewQuery the SELECT behind a view, in the schema's dialect; null for a table
 */
public record Table(
    QualifiedName name,
    List<Column> columns,
    @Nullable UniqueKey primaryKey,
    List<UniqueKey> uniqueKeys,
    List<ForeignKey> foreignKeys,
    List<Check> checks,
    @Nullable String viewQuery) {

  public Table {
    columns = List.copyOf(columns);
    uniqueKeys = List.copyOf(uniqueKeys);
    foreignKeys = List.copyOf(foreignKeys);
    checks = List.copyOf(checks);
  }

  public boolean isView() {
    return viewQuery != null;
  }

  /** The column of exactly this name. */
  public Optional<Column> findColumn(String columnName) {
    for (Column column : columns) {
      if (column.name().equals(columnName)) {
        return Optional.of(column);
      }
    }
    return Optional.empty();
  }

  /** The column of exactly this name, which must exist. */
  public Column column(String columnName) {
    return findColumn(columnName)
        .orElseThrow(() -> new IllegalArgumentException(name + " has no column " + columnName));
  }

  /** The primary key's columns, or none. */
  public List<Column> keyColumns() {
    return primaryKey == null
        ? List.of()
        : primaryKey.columns().stream().map(this::column).toList();
  }
}
