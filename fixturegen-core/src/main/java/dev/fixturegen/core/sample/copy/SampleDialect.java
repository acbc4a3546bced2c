package dev.fixturegen.core.sample.copy;

import dev.fixturegen.core.database.DatabasePart;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.DatabaseProduct;
import dev.fixturegen.rows.internal.database.ServerTable;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Schema;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * What copying a sample from or to one database takes. Each default is what most databases need.
 */
public interface SampleDialect extends DatabasePart {
  static SampleDialect of(Connection connection) throws SQLException {
    return DatabasePart.of(SampleDialect.class, DatabaseProduct.of(connection).dialect());
  }

  /** Which database the connection has reached. */
  DatabaseIdentity identity(Connection connection) throws SQLException;

  /**
   * What the user may see of the server's replication, beyond what its identity shows.
   *
   * @param isSource whether to count what it has ever received. A target may be a restored backup
   *     of the source, which is no replica
   */
  default Replication replication(Connection connection, boolean isSource) throws SQLException {
    return Replication.NONE;
  }

  /** Begins a transaction that sees all tables as they stood at one moment, and writes nothing. */
  void beginSnapshot(Connection connection) throws SQLException;

  /** The definitions that make the schema's tables in this database. */
  ServerDdl ddl(Schema schema);

  /**
   * For each of the table's foreign keys and triggers, a statement that switches it off and one
   * that switches it on.
   */
  Map<String, String> switches(Database database, ServerTable table, Consumer<String> log)
      throws SQLException;

  /**
   * Whether a rollback undoes those switches, and switching a key on checks the rows that came
   * meanwhile.
   */
  default boolean switchesInTransaction() {
    return false;
  }

  /** Whether it can hold the sample of any other kind of database. */
  default boolean standsInForOthers() {
    return false;
  }

  /** Whether a name with a schema may lead to any database of the server. */
  default boolean namesCrossDatabases() {
    return false;
  }

  /**
   * The type whose text carries any value to another server of this kind unchanged, if there is
   * one.
   */
  default Optional<String> losslessText() {
    return Optional.empty();
  }

  /** The fetch size that makes the driver stream so many rows at a time. */
  default int fetchSize(Connection connection, int rows) throws SQLException {
    return rows;
  }

  /** Whether the table comes with the server or one of its extensions. */
  default boolean isSystemTable(QualifiedName table) {
    return table.schema().equalsIgnoreCase("information_schema");
  }

  /** The URL, changed if it is this database's so that rows which a run replaces leave no trace. */
  default String forWriting(String url) {
    return url;
  }

  /** Keeps the driver from logging errors, which may quote a row's values. */
  default void silenceDriver() {}
}
