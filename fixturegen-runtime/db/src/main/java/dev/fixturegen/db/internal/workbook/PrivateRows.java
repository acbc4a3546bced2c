package dev.fixturegen.db.internal.workbook;

import dev.fixturegen.rows.internal.change.BeforePicture;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.query.Condition;
import dev.fixturegen.rows.internal.query.Operator;
import dev.fixturegen.rows.internal.query.Query;
import dev.fixturegen.rows.internal.query.QueryColumn;
import dev.fixturegen.rows.internal.query.Select;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.store.Row;
import dev.fixturegen.rows.internal.value.Values;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a table that hold one test's values. A row stays among them once it has been seen, so
 * one that processing hands to another parent is not taken for deleted.
 */
final class PrivateRows implements BeforePicture.Source {
  private final Database database;
  private final Table table;
  private final Map<String, List<Object>> values;
  private final Set<Map<String, @Nullable Object>> known = new LinkedHashSet<>();

  /** For the rows in which any of these columns has any of its values. */
  PrivateRows(Database database, Table table, Map<String, List<Object>> values) {
    this.database = database;
    this.table = table;
    this.values = values;
  }

  /** Whether one of these columns of the row has one of its values. */
  static boolean holds(Row row, Map<String, List<Object>> values, Collection<String> columns) {
    for (String name : columns) {
      ColumnType type = row.table().column(name).type();
      if (values.getOrDefault(name, List.of()).stream()
          .anyMatch(value -> Values.same(type, value, row.values().get(name)))) {
        return true;
      }
    }
    return false;
  }

  @Override
  public void stream(Predicate<List<@Nullable Object>> reader) throws SQLException {
    Set<Map<String, @Nullable Object>> missing = new LinkedHashSet<>(known);
    List<String> done = new ArrayList<>();
    for (String column : values.keySet()) {
      Select.stream(
          database,
          holding(column),
          cells -> {
            Row row = Select.asRow(table, cells);
            missing.remove(key(row));
            known.add(key(row));
            return holds(row, values, done) || reader.test(cells);
          });
      done.add(column);
    }
    for (Map<String, @Nullable Object> key : missing) {
      if (!key.isEmpty()) {
        Select.stream(database, Query.rowsOf(table, key), reader);
      }
    }
  }

  private Query holding(String column) {
    Query.Filter among =
        new Query.Filter(
            QueryColumn.of(table, table.column(column)),
            new Condition(Operator.IN, false),
            new ArrayList<>(values.getOrDefault(column, List.of())));
    return new Query(
        table, List.of(), Query.rowsOf(table, Map.of()).shown(), List.of(among), List.of());
  }

  private Map<String, @Nullable Object> key(Row row) {
    Map<String, @Nullable Object> key = new LinkedHashMap<>();
    table.keyColumns().forEach(column -> key.put(column.name(), row.values().get(column.name())));
    return key;
  }
}
