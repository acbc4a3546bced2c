package dev.fixturegen.rows.internal.store;

import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.ServerTable;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Table;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds rows by their canonical values. */
public final class RowStore {

  /** Rows alike in some values, among which a new one can still be found. */
  public static final int LOOKALIKES = 100_000;

  private final Database database;

  public RowStore(Database database) {
    this.database = database;
  }

  /** Up to so many rows that have these values. */
  public List<Row> find(Table table, Map<String, @Nullable Object> values, int limit)
      throws SQLException {
    return select(table, condition(table, values), limit);
  }

  public List<Row> select(Table table, Sql condition, int limit) throws SQLException {
    ServerTable target = database.target(table);
    String select = "SELECT " + database.selections(target, "");
    Sql query = condition.between(select + " FROM " + target.name() + " WHERE ", "");
    return rows(table, table.columns(), database.first(limit, query));
  }

  /** The row as it is now, if it is still there. */
  public Optional<Row> reread(Row row) throws SQLException {
    return find(row.table(), row.only(RowKey.of(row).columns()), 1).stream().findFirst();
  }

  /** What sets these columns in an update. */
  public Sql assignments(Table table, Map<String, @Nullable Object> values) {
    List<Sql> parts = new ArrayList<>();
    values.forEach(
        (name, value) -> {
          Column column = table.column(name);
          parts.add(
              Sql.of(
                  database.name(table, column) + " = " + database.parameter(column),
                  new Sql.Parameter(column.type(), value)));
        });
    return Sql.join(", ", parts);
  }

  /** The rows of the second list beyond those of the first. */
  public static List<Row> added(List<Row> before, List<Row> after) {
    Map<Map<String, @Nullable Object>, Integer> counts = new HashMap<>();
    before.forEach(row -> counts.merge(row.values(), 1, Integer::sum));
    return after.stream().filter(row -> counts.merge(row.values(), -1, Integer::sum) < 0).toList();
  }

  public Sql condition(Table table, Map<String, @Nullable Object> values) {
    List<Sql> parts = new ArrayList<>();
    values.forEach((name, value) -> parts.add(equality(table, table.column(name), value)));
    return parts.isEmpty() ? Sql.of("1 = 1") : Sql.join(" AND ", parts);
  }

  public List<Row> rows(Table table, List<Column> columns, Sql query) throws SQLException {
    List<Row> rows = new ArrayList<>();
    for (List<@Nullable Object> values : database.statements().query(query, types(columns))) {
      rows.add(row(table, columns, values));
    }
    return rows;
  }

  private Sql equality(Table table, Column column, @Nullable Object value) {
    String reference = database.name(table, column);
    return value == null
        ? Sql.of(reference + " IS NULL")
        : Sql.of(database.equality(column, reference), new Sql.Parameter(column.type(), value));
  }

  private static List<ColumnType> types(List<Column> columns) {
    List<ColumnType> types = new ArrayList<>(columns.size());
    columns.forEach(column -> types.add(column.type()));
    return types;
  }

  private static Row row(Table table, List<Column> columns, List<@Nullable Object> values) {
    Map<String, @Nullable Object> named = new LinkedHashMap<>();
    for (int i = 0; i < columns.size(); i++) {
      named.put(columns.get(i).name(), values.get(i));
    }
    return new Row(table, named);
  }
}
