package dev.fixturegen.core.sample.copy;

import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.Table;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;

/** A query whose rows arrive a few at a time. */
record RowCursor(Statement statement, ResultSet rows) implements AutoCloseable {
  private static final int MANY = 2000;
  private static final int FEW = 100;

  /** A query without parameters is not prepared, since a user's condition may hold a {@code ?}. */
  static RowCursor open(Database database, Sql sql, Table table) throws SQLException {
    Connection connection = database.connection();
    Statement statement =
        sql.parameters().isEmpty()
            ? connection.createStatement()
            : connection.prepareStatement(sql.text());
    try {
      statement.setFetchSize(
          SampleDialect.of(connection).fetchSize(connection, mayBeLarge(table) ? FEW : MANY));
      if (sql.parameters().isEmpty()) {
        return new RowCursor(statement, statement.executeQuery(sql.text()));
      }
      PreparedStatement prepared = (PreparedStatement) statement;
      int index = 1;
      for (Sql.Parameter parameter : sql.parameters()) {
        database.values().bind(prepared, index++, parameter.type(), parameter.value());
      }
      return new RowCursor(statement, prepared.executeQuery());
    } catch (SQLException e) {
      statement.close();
      throw e;
    }
  }

  @Override
  public void close() throws SQLException {
    statement.close();
  }

  private static boolean mayBeLarge(Table table) {
    return table.columns().stream()
        .map(Column::type)
        .anyMatch(
            type ->
                switch (type.kind()) {
                  case TEXT, BINARY, JSON, XML -> type.size() == 0 || type.size() > 8000;
                  default -> false;
                });
  }
}
