package dev.fixturegen.rows.internal.database.mysql;

import dev.fixturegen.rows.internal.database.PlainConnection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A table as the catalog shows it.
 *
 * @param columns those that an insert may set, quoted and with commas between them
 * @param types of all its columns
 * @param key the quoted primary key if that is one integer, and otherwise empty
 */
record MySqlTable(
    String name,
    String columns,
    String types,
    String key,
    boolean isCounted,
    boolean isPartitioned,
    boolean hasTransactions) {
  private static final String TABLES =
      "SELECT TABLE_NAME, CREATE_OPTIONS, ENGINE FROM INFORMATION_SCHEMA.TABLES WHERE TABLE_SCHEMA = ? AND TABLE_TYPE IN ('BASE TABLE', 'SYSTEM VERSIONED')";
  private static final String COLUMNS =
      "SELECT TABLE_NAME, COLUMN_NAME, CONCAT(COLUMN_TYPE, ' ', IS_NULLABLE), GENERATION_EXPRESSION, COLUMN_KEY, EXTRA"
          + " FROM INFORMATION_SCHEMA.COLUMNS WHERE TABLE_SCHEMA = ? ORDER BY ORDINAL_POSITION";

  static List<MySqlTable> in(String database, PlainConnection server) throws SQLException {
    Map<String, List<List<String>>> columns =
        server.rows(COLUMNS, database).stream().collect(Collectors.groupingBy(row -> row.get(0)));
    return server.rows(TABLES, database).stream()
        .map(
            row ->
                of(row.get(0), row.get(1), row.get(2), columns.getOrDefault(row.get(0), List.of())))
        .toList();
  }

  String quoted() {
    return MySqlDialect.INSTANCE.quote(name);
  }

  private static MySqlTable of(
      String name, String options, String engine, List<List<String>> columns) {
    List<List<String>> key =
        columns.stream().filter(column -> column.get(4).equals("PRI")).toList();
    boolean isInteger =
        key.size() == 1 && key.get(0).get(2).matches("(tiny|small|medium|big)?int\\b.*");
    return new MySqlTable(
        name,
        columns.stream()
            .filter(column -> column.get(3).isEmpty())
            .map(column -> MySqlDialect.INSTANCE.quote(column.get(1)))
            .collect(Collectors.joining(", ")),
        columns.stream().map(column -> column.get(2)).collect(Collectors.joining(", ")),
        isInteger ? MySqlDialect.INSTANCE.quote(key.get(0).get(1)) : "",
        columns.stream().anyMatch(column -> column.get(5).contains("auto_increment")),
        options.contains("partitioned"),
        engine.matches("(?i)InnoDB|RocksDB"));
  }
}
