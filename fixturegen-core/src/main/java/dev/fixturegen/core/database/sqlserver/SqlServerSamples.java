package dev.fixturegen.core.database.sqlserver;

import dev.fixturegen.core.database.standard.StandardSamples;
import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.sample.copy.DatabaseIdentity;
import dev.fixturegen.core.sample.copy.Replication;
import dev.fixturegen.core.sample.copy.ServerDdl;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.ServerTable;
import dev.fixturegen.rows.internal.database.sqlserver.SqlServerDialect;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Schema;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Samples on SQL Server. */
public final class SqlServerSamples extends StandardSamples {
  /** On Azure, {@code DB_ID()} need not be the database's number in this view. */
  private static final String SNAPSHOT_STATE =
      "SELECT snapshot_isolation_state, is_read_only FROM sys.databases WHERE name = DB_NAME()";

  private static final String AVAILABILITY_GROUP =
      "SELECT CAST(group_database_id AS nvarchar(36)) FROM sys.databases WHERE name = DB_NAME()";

  private static final String MIRROR =
      "SELECT CAST(mirroring_guid AS nvarchar(36)) FROM sys.database_mirroring WHERE database_id = (SELECT d.database_id FROM sys.databases AS d WHERE d.name = DB_NAME())";

  private static final String ORIGINAL =
      "SELECT CAST(SERVERPROPERTY('ServerName') AS nvarchar(128)) + '/' + CAST(%s AS nvarchar(11)) FROM sys.databases WHERE name = DB_NAME()";

  private static final String SWITCHES =
      """
      SELECT 'NOCHECK CONSTRAINT ' + QUOTENAME(k.name), 'WITH CHECK CHECK CONSTRAINT ' + QUOTENAME(k.name)
      FROM sys.foreign_keys AS k WHERE k.parent_object_id = OBJECT_ID(?) AND k.is_disabled = 0
      UNION ALL
      SELECT 'DISABLE TRIGGER ' + QUOTENAME(t.name), 'ENABLE TRIGGER ' + QUOTENAME(t.name)
      FROM sys.triggers AS t WHERE t.parent_id = OBJECT_ID(?) AND t.is_disabled = 0\
      """;

  /** A history table takes no insert or delete while its table is versioned. */
  private static final String VERSIONING =
      """
      SELECT QUOTENAME(SCHEMA_NAME(t.schema_id)) + '.' + QUOTENAME(t.name),
          QUOTENAME(SCHEMA_NAME(h.schema_id)) + '.' + QUOTENAME(h.name)
      FROM sys.tables AS t JOIN sys.tables AS h ON h.object_id = t.history_table_id
      WHERE t.temporal_type = 2 AND OBJECT_ID(?) IN (t.object_id, h.object_id)\
      """;

  @Override
  public Dialect dialect() {
    return SqlServerDialect.INSTANCE;
  }

  /**
   * All copies in an availability group or a mirror share an id, and a snapshot names its original.
   */
  @Override
  public Replication replication(Connection connection, boolean isSource) throws SQLException {
    List<String> shared = new ArrayList<>(ifPermitted(connection, AVAILABILITY_GROUP));
    shared.addAll(ifPermitted(connection, MIRROR));
    return Replication.of(shared, shared, true)
        .and(
            Replication.of(
                ifPermitted(connection, ORIGINAL.formatted("database_id")),
                ifPermitted(connection, ORIGINAL.formatted("source_database_id")),
                true));
  }

  @Override
  public DatabaseIdentity identity(Connection connection) throws SQLException {
    return DatabaseIdentity.of(
        dialect(),
        connection,
        "SELECT CAST(SERVERPROPERTY('ServerName') AS nvarchar(128)), DB_NAME()");
  }

  /** Any other consistent level would lock the production tables for the whole run. */
  @Override
  public void beginSnapshot(Connection connection) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      boolean allowed;
      try (ResultSet state = statement.executeQuery(SNAPSHOT_STATE)) {
        state.next();
        allowed = state.getInt(1) == 1;
        if (!allowed && !state.getBoolean(2)) {
          throw new BuildException(
              "The source allows no snapshot isolation, so it cannot be read consistently. Have ALLOW_SNAPSHOT_ISOLATION set ON, or read a database snapshot or a read-only copy.");
        }
      }
      if (allowed) {
        // The level cannot change to this one once a transaction has begun.
        statement.execute("SET TRANSACTION ISOLATION LEVEL SNAPSHOT");
      }
    }
    begin(connection);
  }

  @Override
  public ServerDdl ddl(Schema schema) {
    return new SqlServerDdl(schema);
  }

  @Override
  public Map<String, String> switches(Database database, ServerTable table, Consumer<String> log)
      throws SQLException {
    Map<String, String> switches = new LinkedHashMap<>();
    String alter = "ALTER TABLE " + table.name() + " ";
    pairs(database, SWITCHES, table.name(), table.name())
        .forEach((off, on) -> switches.put(alter + off, alter + on));
    pairs(database, VERSIONING, table.name())
        .forEach(
            (current, history) ->
                switches.put(
                    "ALTER TABLE %s SET (SYSTEM_VERSIONING = OFF)".formatted(current),
                    "ALTER TABLE %s SET (SYSTEM_VERSIONING = ON (HISTORY_TABLE = %s, DATA_CONSISTENCY_CHECK = OFF))"
                        .formatted(current, history)));
    return switches;
  }

  @Override
  public boolean switchesInTransaction() {
    return true;
  }

  @Override
  public boolean isSystemTable(QualifiedName table) {
    return table.schema().equals("sys") || super.isSystemTable(table);
  }
}
