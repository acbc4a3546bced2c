package dev.fixturegen.core.database.standard;

import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.sample.copy.DatabaseIdentity;
import dev.fixturegen.core.sample.copy.SampleDialect;
import dev.fixturegen.core.sample.copy.ServerDdl;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.ServerTable;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.database.standard.StandardDialect;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Schema;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Samples by JDBC alone, which can read one but switch nothing off to write one. */
public class StandardSamples implements SampleDialect {
  @Override
  public Dialect dialect() {
    return StandardDialect.INSTANCE;
  }

  @Override
  public DatabaseIdentity identity(Connection connection) throws SQLException {
    return new DatabaseIdentity(dialect(), String.valueOf(connection.getMetaData().getURL()), "");
  }

  @Override
  public void beginSnapshot(Connection connection) throws SQLException {
    connection.setTransactionIsolation(Connection.TRANSACTION_SERIALIZABLE);
    begin(connection);
  }

  @Override
  public ServerDdl ddl(Schema schema) {
    throw new BuildException(
        "This database cannot take a sample. Use a file of the embedded database as the target.");
  }

  @Override
  public Map<String, String> switches(Database database, ServerTable table, Consumer<String> log)
      throws SQLException {
    return Map.of();
  }

  /** Begins a transaction with these statements. */
  protected static void begin(Connection connection, String... statements) throws SQLException {
    connection.setAutoCommit(false);
    try (Statement statement = connection.createStatement()) {
      for (String sql : statements) {
        statement.execute(sql);
      }
    }
  }

  /**
   * One column of a query. It is empty where the user may not ask, or the server has no such thing.
   */
  protected static List<String> ifPermitted(Connection connection, String query, String column)
      throws SQLException {
    List<String> values = new ArrayList<>();
    try (Statement statement = connection.createStatement();
        ResultSet rows = statement.executeQuery(query)) {
      while (rows.next()) {
        values.add(
            Objects.toString(column.isEmpty() ? rows.getString(1) : rows.getString(column), ""));
      }
    } catch (SQLException e) {
      if (String.valueOf(e.getSQLState()).startsWith("08")) {
        throw e;
      }
    }
    values.removeIf(String::isBlank);
    return values;
  }

  /** The same for a query's first column. */
  protected static List<String> ifPermitted(Connection connection, String query)
      throws SQLException {
    return ifPermitted(connection, query, "");
  }

  /** The rows of a query with two columns. */
  protected static Map<String, String> pairs(Database database, String query, String... arguments)
      throws SQLException {
    ColumnType text = ColumnType.of(ColumnType.Kind.TEXT, "nvarchar");
    Sql sql =
        new Sql(
            query,
            Stream.of(arguments).map(argument -> new Sql.Parameter(text, argument)).toList());
    Map<String, String> pairs = new LinkedHashMap<>();
    database
        .statements()
        .query(sql, List.of(text, text))
        .forEach(row -> pairs.put(String.valueOf(row.get(0)), String.valueOf(row.get(1))));
    return pairs;
  }
}
