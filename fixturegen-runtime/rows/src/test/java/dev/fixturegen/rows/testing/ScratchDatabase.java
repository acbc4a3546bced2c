package dev.fixturegen.rows.testing;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** A database that belongs to one test, and is dropped when closed. */
public final class ScratchDatabase implements AutoCloseable {
  private final String url;
  private final String serverUrl;
  private final String drop;

  ScratchDatabase(String url, String serverUrl, String drop) {
    this.url = url;
    this.serverUrl = serverUrl;
    this.drop = drop;
  }

  /** The JDBC URL, credentials included. */
  public String url() {
    return url;
  }

  public Connection connect() throws SQLException {
    return DriverManager.getConnection(url);
  }

  /** Runs the statements in order. */
  public void run(String... statements) throws SQLException {
    execute(url, statements);
  }

  /** The query's rows, each as its values joined by {@code |}. */
  public List<String> rows(String query) throws SQLException {
    try (Connection connection = connect();
        Statement statement = connection.createStatement();
        ResultSet result = statement.executeQuery(query)) {
      List<String> rows = new ArrayList<>();
      while (result.next()) {
        StringJoiner row = new StringJoiner("|");
        for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
          row.add(result.getString(i));
        }
        rows.add(row.toString());
      }
      return rows;
    }
  }

  @Override
  public void close() throws SQLException {
    execute(serverUrl, drop);
  }

  static void execute(String url, String... statements) throws SQLException {
    try (Connection connection = DriverManager.getConnection(url);
        Statement statement = connection.createStatement()) {
      for (String sql : statements) {
        statement.execute(sql);
      }
    }
  }
}
