package dev.fixturegen.rows.internal.database;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** A connection together with the schema that describes it. One thread uses it at a time. */
public final class Database {
  private final Connection connection;
  private final Schema schema;
  private final Dialect dialect;
  private final Vendor vendor;
  private final JdbcValues values;
  private final Statements statements;
  private final ServerNames names;

  /** Work on the database that has a result. */
  @FunctionalInterface
  public interface Work<T extends @Nullable Object> {
    T run() throws SQLException;
  }

  public Database(Connection connection, Schema schema) throws SQLException {
    this.connection = connection;
    this.schema = schema;
    this.dialect = Dialect.of(connection);
    this.values = new JdbcValues(dialect);
    this.statements = new Statements(connection, values);
    this.names = new ServerNames(connection, dialect);
    this.vendor =
        switch (dialect) {
          case SQLSERVER -> new SqlServerVendor(statements);
          case POSTGRESQL -> new PostgresVendor(statements);
          case MYSQL -> new MySqlVendor(statements, connection.getMetaData());
          case H2 -> new H2Vendor(statements, schema.dialect());
        };
  }

  public Connection connection() {
    return connection;
  }

  public Schema schema() {
    return schema;
  }

  /** What the server speaks, which need not be what the schema is written in. */
  public Dialect dialect() {
    return dialect;
  }

  public Vendor vendor() {
    return vendor;
  }

  public Statements statements() {
    return statements;
  }

  /** The table as the server knows it. */
  public ServerTable target(Table table) {
    try {
      return names.target(table);
    } catch (SQLException e) {
      throw new FixtureException("Cannot look up " + table.name() + ": " + e.getMessage(), e);
    }
  }

  /** The table's quoted name, as the server spells it. */
  public String name(Table table) {
    return target(table).name();
  }

  /** The column's quoted name, as the server spells it. */
  public String name(Table table, Column column) {
    return target(table).name(column);
  }

  /** The placeholder for a value of the column, with any cast that the server needs. */
  public String parameter(Column column) {
    return vendor.parameter(column.type());
  }

  /** How to select the column so that {@link #read} understands it. */
  public String selection(Column column, String reference) {
    return vendor.selection(column.type(), reference);
  }

  /** A condition with one parameter, which also serves types that the server cannot compare. */
  public String equality(Column column, String reference) {
    return vendor.equality(column.type(), reference);
  }

  public void bind(PreparedStatement statement, int index, ColumnType type, @Nullable Object value)
      throws SQLException {
    values.bind(statement, index, type, value);
  }

  public @Nullable Object read(ResultSet result, int index, ColumnType type) throws SQLException {
    return values.read(result, index, type);
  }

  /** Does all of the work or none of it, inside the connection's transaction if it has one. */
  public <T extends @Nullable Object> T atomically(Work<T> work) throws SQLException {
    try (Transaction transaction = transaction()) {
      transaction.begin();
      T result = work.run();
      transaction.commit();
      return result;
    }
  }

  /** A transaction that has not yet begun. */
  public Transaction transaction() {
    return new Transaction(connection, dialect);
  }
}
