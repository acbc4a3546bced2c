package dev.fixturegen.rows.internal.database;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A connection in auto-commit mode for work that needs no schema, such as managing databases. */
public final class PlainConnection implements AutoCloseable {
  private static final int PING_SECONDS = 10;

  private final Login login;
  private final List<String> settings = new ArrayList<>();
  private Connection connection;

  public PlainConnection(Login login) throws SQLException {
    this.login = login;
    this.connection = login.connect();
  }

  public Connection jdbc() {
    return connection;
  }

  /** Runs a statement whose effect lasts for the session, and again in each later session. */
  public void set(String setting) throws SQLException {
    run(setting);
    settings.add(setting);
  }

  /** Connects anew if the connection has been lost. */
  public void revive() throws SQLException {
    if (!connection.isValid(PING_SECONDS)) {
      connection.close();
      connection = login.connect();
      try {
        runAll(settings);
      } catch (SQLException e) {
        connection.close();
        throw e;
      }
    }
  }

  /** Sends the text as it is. */
  public void run(String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.setEscapeProcessing(false);
      // Some drivers raise a later error, or even finish the work, only as the results are read.
      boolean isResult = statement.execute(sql);
      while (isResult || statement.getUpdateCount() != -1) {
        isResult = statement.getMoreResults();
      }
    }
  }

  public void runAll(List<String> statements) throws SQLException {
    for (String sql : statements) {
      run(sql);
    }
  }

  /** Runs all the statements, or none. */
  public void runAtomically(List<String> statements) throws SQLException {
    try (Transaction transaction = new Transaction(connection, false)) {
      transaction.begin();
      runAll(statements);
      transaction.commit();
    }
  }

  /** The query's rows as text, with NULL as an empty one. */
  public List<List<String>> rows(String query, String... parameters) throws SQLException {
    try (PreparedStatement statement = connection.prepareStatement(query)) {
      for (int i = 0; i < parameters.length; i++) {
        statement.setString(i + 1, parameters[i]);
      }
      try (ResultSet result = statement.executeQuery()) {
        List<List<String>> rows = new ArrayList<>();
        while (result.next()) {
          List<String> row = new ArrayList<>();
          while (row.size() < result.getMetaData().getColumnCount()) {
            row.add(Objects.toString(result.getString(row.size() + 1), ""));
          }
          rows.add(row);
        }
        return rows;
      }
    }
  }

  /** The first value of each row. */
  public List<String> column(String query, String... parameters) throws SQLException {
    return rows(query, parameters).stream().map(row -> row.get(0)).toList();
  }

  /** The second value of each row, by its first. */
  public Map<String, String> pairs(String query, String... parameters) throws SQLException {
    Map<String, String> pairs = new LinkedHashMap<>();
    rows(query, parameters).forEach(row -> pairs.put(row.get(0), row.get(1)));
    return pairs;
  }

  /** The query's first value, or an empty text. */
  public String value(String query, String... parameters) throws SQLException {
    return column(query, parameters).stream().findFirst().orElse("");
  }

  @Override
  public void close() throws SQLException {
    connection.close();
  }
}
