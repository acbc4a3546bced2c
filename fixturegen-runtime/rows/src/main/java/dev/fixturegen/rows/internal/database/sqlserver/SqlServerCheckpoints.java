package dev.fixturegen.rows.internal.database.sqlserver;

import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.PlainConnection;
import dev.fixturegen.rows.internal.database.standard.ShadowCheckpoints;
import java.math.BigInteger;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Learns from the server's statistics which tables were written, since a trigger of ours would make
 * the application's OUTPUT clauses fail, and reverting to a snapshot would close its connections.
 * Written from the reference, and never run against a server.
 */
final class SqlServerCheckpoints extends ShadowCheckpoints {
  private static final String NAME =
      "QUOTENAME(SCHEMA_NAME(t.schema_id)) + '.' + QUOTENAME(t.name)";
  private static final String USERS =
      "t.is_ms_shipped = 0 AND SCHEMA_NAME(t.schema_id) <> 'fixturegen_reset'";

  /** No statement can set a rowversion, which is type 189. */
  private static final String TABLES =
      """
      SELECT %s,
        STRING_AGG(CASE WHEN c.is_computed = 0 AND c.system_type_id <> 189 AND c.is_column_set = 0 AND c.graph_type IS NULL
          THEN CAST(QUOTENAME(c.name) AS nvarchar(max)) END, ', ') WITHIN GROUP (ORDER BY c.column_id),
        STRING_AGG(CAST(CONCAT(c.user_type_id, ' ', c.max_length, ' ', c.scale, ' ', c.is_nullable) AS nvarchar(max)), ', ') WITHIN GROUP (ORDER BY c.column_id)
      FROM sys.tables AS t JOIN sys.columns AS c ON c.object_id = t.object_id
      WHERE %s GROUP BY t.schema_id, t.name"""
          .formatted(NAME, USERS);

  /** A truncation counts as no update, and a table in memory has no such statistics. */
  private static final String STAMPS =
      """
      SELECT %s, CONCAT(t.object_id, ' ', u.updates, ' ', p.total, ' ', CASE WHEN t.is_memory_optimized = 1 THEN NEWID() END)
      FROM sys.tables AS t
      LEFT JOIN (SELECT object_id, SUM(user_updates) AS updates FROM sys.dm_db_index_usage_stats WHERE database_id = DB_ID() GROUP BY object_id) AS u ON u.object_id = t.object_id
      LEFT JOIN (SELECT object_id, SUM([rows]) AS total FROM sys.partitions WHERE index_id < 2 GROUP BY object_id) AS p ON p.object_id = t.object_id
      WHERE %s"""
          .formatted(NAME, USERS);

  /** The owner, the next number, the step, and whether it is an identity. */
  private static final String COUNTERS =
      """
      SELECT %s, COALESCE(CAST(i.last_value AS decimal(38, 0)) + CAST(i.increment_value AS decimal(38, 0)), CAST(i.seed_value AS decimal(38, 0))),
        CAST(i.increment_value AS decimal(38, 0)), 1
      FROM sys.tables AS t JOIN sys.identity_columns AS i ON i.object_id = t.object_id WHERE %s
      UNION ALL
      SELECT %1$s, CAST(t.current_value AS decimal(38, 0)) + CASE WHEN t.last_used_value IS NULL THEN 0 ELSE CAST(t.increment AS decimal(38, 0)) END, 0, 0
      FROM sys.sequences AS t"""
          .formatted(NAME, USERS);

  /**
   * A table that has never had a row takes the given number itself next, and any other the one
   * after.
   */
  private static final String RESEED =
      "IF EXISTS (SELECT 1 FROM sys.identity_columns WHERE object_id = OBJECT_ID(%1$s) AND last_value IS NULL)"
          + " DBCC CHECKIDENT (%1$s, RESEED, %2$s) WITH NO_INFOMSGS ELSE DBCC CHECKIDENT (%1$s, RESEED, %3$s) WITH NO_INFOMSGS";

  private static final String HELD =
      """
      SELECT DISTINCT t.name FROM sys.dm_tran_locks AS l JOIN sys.tables AS t ON t.object_id = l.resource_associated_entity_id
      WHERE l.resource_type = 'OBJECT' AND l.resource_database_id = DB_ID() AND l.request_session_id <> @@SPID
        AND l.request_mode IN ('IX', 'SIX', 'X', 'Sch-M')""";

  /** For the table that is its parameter: what lifts each obstacle, and what lowers it again. */
  private static final String OBSTACLES =
      """
      DECLARE @id int = OBJECT_ID(?);
      SELECT CONCAT('ALTER TABLE ', %1$s, ' ', o.lifting), CONCAT('ALTER TABLE ', %1$s, ' ', o.lowering)
      FROM (
        SELECT parent_id, 1, 'DISABLE TRIGGER ' + QUOTENAME(name), 'ENABLE TRIGGER ' + QUOTENAME(name)
        FROM sys.triggers WHERE parent_id = @id AND is_disabled = 0
        UNION ALL
        SELECT parent_object_id, 1, 'NOCHECK CONSTRAINT ' + QUOTENAME(name), IIF(is_not_trusted = 1, '', 'WITH CHECK ') + 'CHECK CONSTRAINT ' + QUOTENAME(name)
        FROM sys.foreign_keys WHERE @id IN (parent_object_id, referenced_object_id) AND is_disabled = 0
        UNION ALL
        SELECT parent_object_id, 1, 'NOCHECK CONSTRAINT ' + QUOTENAME(name), 'CHECK CONSTRAINT ' + QUOTENAME(name)
        FROM sys.check_constraints WHERE parent_object_id = @id AND is_disabled = 0 AND is_not_trusted = 1
        UNION ALL
        SELECT object_id, 1, 'SET (SYSTEM_VERSIONING = OFF)', CONCAT('SET (SYSTEM_VERSIONING = ON (HISTORY_TABLE = ',
          QUOTENAME(OBJECT_SCHEMA_NAME(history_table_id)), '.', QUOTENAME(OBJECT_NAME(history_table_id)), ', DATA_CONSISTENCY_CHECK = OFF))')
        FROM sys.tables WHERE @id IN (object_id, history_table_id) AND temporal_type = 2
        UNION ALL
        SELECT object_id, 2, 'DROP PERIOD FOR SYSTEM_TIME', CONCAT('ADD PERIOD FOR SYSTEM_TIME (',
          QUOTENAME(COL_NAME(object_id, start_column_id)), ', ', QUOTENAME(COL_NAME(object_id, end_column_id)), ')')
        FROM sys.periods WHERE object_id = @id

      ) AS o (id, step, lifting, lowering) JOIN sys.tables AS t ON t.object_id = o.id ORDER BY o.step;"""
          .formatted(NAME);

  private final int lockSeconds;

  SqlServerCheckpoints(PlainConnection server, int lockSeconds) throws SQLException {
    super(server);
    this.lockSeconds = lockSeconds;
    server.set("SET LOCK_TIMEOUT " + lockSeconds * 1000);
    server.run("CREATE SCHEMA fixturegen_reset");
  }

  @Override
  protected List<LiveTable> tables() throws SQLException {
    return LiveTable.of(server.rows(TABLES));
  }

  @Override
  protected Set<Counter> counters() throws SQLException {
    Set<Counter> counters = new HashSet<>();
    for (List<String> row : server.rows(COUNTERS)) {
      String name = row.get(0);
      BigInteger next = new BigInteger(row.get(1));
      counters.add(
          new Counter(
              name,
              row.get(3).equals("1")
                  ? RESEED.formatted(
                      SqlServerCopy.literal(name), next, next.subtract(new BigInteger(row.get(2))))
                  : "ALTER SEQUENCE " + name + " RESTART WITH " + next));
    }
    return counters;
  }

  @Override
  protected <T> T undisturbed(Database.Work<T> work) throws SQLException {
    awaitNone(HELD, lockSeconds);
    return work.run();
  }

  @Override
  protected void findWritten(Collection<Shadow> before) throws SQLException {
    compareStamps(server.pairs(STAMPS));
  }

  @Override
  protected String copy(LiveTable table, int number) throws SQLException {
    String name = "fixturegen_reset.t" + number;
    server.run("SELECT %s INTO %s FROM %s".formatted(table.columns(), name, table.name()));
    return name;
  }

  @Override
  protected void putBack(List<Shadow> shadows, Set<Shadow> current) throws SQLException {
    Map<String, String> obstacles = new LinkedHashMap<>();
    List<String> rows = new ArrayList<>();
    for (Shadow shadow : shadows) {
      String name = shadow.table().name();
      obstacles.putAll(server.pairs(OBSTACLES, name));
      String identity =
          "IF OBJECTPROPERTY(OBJECT_ID(%s), 'TableHasIdentity') = 1 SET IDENTITY_INSERT %s "
              .formatted(SqlServerCopy.literal(name), name);
      rows.add("DELETE FROM " + name);
      shadow
          .insert("", "")
          .forEach(insert -> rows.addAll(List.of(identity + "ON", insert, identity + "OFF")));
    }
    List<String> lowerings = new ArrayList<>(obstacles.values());
    Collections.reverse(lowerings);
    server.runAtomically(
        Stream.of(obstacles.keySet(), rows, lowerings).flatMap(Collection::stream).toList());
    findWritten(shadows);
  }

  /** They may refer to each other. */
  @Override
  protected void drop(List<String> tables) throws SQLException {
    for (String table : tables) {
      for (String key :
          server.column(
              "SELECT QUOTENAME(k.name) FROM sys.foreign_keys AS k WHERE k.parent_object_id = OBJECT_ID(?)",
              table)) {
        server.run("ALTER TABLE " + table + " DROP CONSTRAINT " + key);
      }
    }
    server.run("DROP TABLE " + String.join(", ", tables));
  }
}
