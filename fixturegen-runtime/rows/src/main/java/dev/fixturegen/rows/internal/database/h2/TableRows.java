package dev.fixturegen.rows.internal.database.h2;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Table;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** All the rows of a table, on their way to a table of another shape. */
record TableRows(List<String> columns, List<List<@Nullable Object>> rows) {

  /**
   * Reads them for the other table.
   *
   * @param sources for each of that table's columns, the one that it takes its values from, or an
   *     empty name
   */
  static TableRows read(
      Connection connection, QualifiedName table, Table other, List<String> sources)
      throws SQLException {
    List<Integer> kept =
        IntStream.range(0, sources.size())
            .filter(i -> !sources.get(i).isEmpty() && other.columns().get(i).writable())
            .boxed()
            .toList();
    List<List<@Nullable Object>> rows = new ArrayList<>();
    String list =
        kept.isEmpty()
            ? "1"
            : kept.stream().map(sources::get).map(H2Sql::quote).collect(joining(", "));
    try (Statement statement = connection.createStatement();
        ResultSet result =
            statement.executeQuery("SELECT " + list + " FROM " + H2Sql.name(table))) {
      while (result.next()) {
        List<@Nullable Object> row = new ArrayList<>();
        for (int i = 1; i <= kept.size(); i++) {
          row.add(value(result, i));
        }
        rows.add(row);
      }
    }
    return new TableRows(kept.stream().map(i -> other.columns().get(i).name()).toList(), rows);
  }

  void write(Connection connection, Table table) throws SQLException {
    String values =
        columns.isEmpty()
            ? "DEFAULT VALUES"
            : H2Table.list(columns)
                + " VALUES ("
                + String.join(", ", Collections.nCopies(columns.size(), "?"))
                + ")";
    try (PreparedStatement insert =
        connection.prepareStatement("INSERT INTO " + H2Sql.name(table.name()) + " " + values)) {
      for (List<@Nullable Object> row : rows) {
        for (int i = 0; i < row.size(); i++) {
          insert.setObject(i + 1, row.get(i));
        }
        insert.executeUpdate();
      }
    }
  }

  /** The types of JDBC's own would pass through the JVM's zone, or die with their connection. */
  private static @Nullable Object value(ResultSet result, int index) throws SQLException {
    Object value =
        switch (result.getMetaData().getColumnType(index)) {
          case Types.DATE -> result.getObject(index, LocalDate.class);
          case Types.TIME -> result.getObject(index, LocalTime.class);
          case Types.TIMESTAMP -> result.getObject(index, LocalDateTime.class);
          default -> result.getObject(index);
        };
    return value instanceof java.sql.Array array ? array.getArray() : value;
  }
}
