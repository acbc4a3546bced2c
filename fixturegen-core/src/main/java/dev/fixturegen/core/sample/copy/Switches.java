package dev.fixturegen.core.sample.copy;

import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.ServerTable;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.Table;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Holds off foreign keys, since rows come children first, and triggers, which would change them.
 *
 * @param undo the statements that switch them on again
 */
record Switches(List<String> undo) {
  static final Switches NONE = new Switches(List.of());

  /** Each row is a statement that switches something off, and one that switches it on. */
  private static final String POSTGRESQL =
      """
      SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', t.id, conname),
          format('ALTER TABLE %s ADD CONSTRAINT %I %s', t.id, conname,
              regexp_replace(pg_get_constraintdef(c.oid), ' NOT VALID$', ''))
      FROM t JOIN pg_constraint c ON conrelid = t.id AND contype = 'f' AND conparentid = 0
      UNION ALL
      SELECT format('ALTER TABLE %s DISABLE TRIGGER %I', t.id, tgname),
          format('ALTER TABLE %s ENABLE TRIGGER %I', t.id, tgname)
      FROM t JOIN pg_trigger ON tgrelid = t.id AND NOT tgisinternal AND tgenabled = 'O'
      UNION ALL
      SELECT format('ALTER TABLE %s DISABLE RULE %I', t.id, rulename),
          format('ALTER TABLE %s ENABLE RULE %I', t.id, rulename)
      FROM t JOIN pg_rewrite ON ev_class = t.id AND ev_enabled = 'O'\
      """;

  private static final String SQLSERVER =
      """
      SELECT 'NOCHECK CONSTRAINT ' + QUOTENAME(k.name), 'WITH CHECK CHECK CONSTRAINT ' + QUOTENAME(k.name)
      FROM sys.foreign_keys AS k WHERE k.parent_object_id = OBJECT_ID(?) AND k.is_disabled = 0
      UNION ALL
      SELECT 'DISABLE TRIGGER ' + QUOTENAME(t.name), 'ENABLE TRIGGER ' + QUOTENAME(t.name)
      FROM sys.triggers AS t WHERE t.parent_id = OBJECT_ID(?) AND t.is_disabled = 0\
      """;

  /** A history table takes no insert or delete while its table is versioned. */
  private static final String SQLSERVER_VERSIONING =
      """
      SELECT QUOTENAME(SCHEMA_NAME(t.schema_id)) + '.' + QUOTENAME(t.name),
          QUOTENAME(SCHEMA_NAME(h.schema_id)) + '.' + QUOTENAME(h.name)
      FROM sys.tables AS t JOIN sys.tables AS h ON h.object_id = t.history_table_id
      WHERE t.temporal_type = 2 AND OBJECT_ID(?) IN (t.object_id, h.object_id)\
      """;

  private static final String MYSQL_TRIGGERS =
      "SELECT TRIGGER_NAME, EVENT_OBJECT_TABLE FROM information_schema.TRIGGERS WHERE"
          + " EVENT_MANIPULATION = 'INSERT' AND EVENT_OBJECT_SCHEMA = ? AND EVENT_OBJECT_TABLE = ?";

  private static final String ADVICE =
      " If the source has rows without their parents, leave them out by a condition, or mask the"
          + " key with null.";

  static Switches off(Database database, Collection<ServerTable> tables, Consumer<String> log)
      throws SQLException {
    Map<String, String> switches = new LinkedHashMap<>();
    for (ServerTable table : tables) {
      switch (database.dialect()) {
        case POSTGRESQL ->
            switches.putAll(
                pairs(
                    database,
                    "WITH t (id) AS (SELECT CAST(? AS regclass)) " + POSTGRESQL,
                    table.name()));
        case SQLSERVER -> switches.putAll(onSqlServer(database, table));
        case MYSQL -> {
          // Without this mode a key of 0 would be numbered, and an old zero date refused.
          switches.put(
              "SET foreign_key_checks = 0, sql_mode = 'STRICT_ALL_TABLES,NO_AUTO_VALUE_ON_ZERO'",
              "SET foreign_key_checks = 1");
          pairs(database, MYSQL_TRIGGERS, table.spelling().schema(), table.spelling().name())
              .forEach(
                  (trigger, owner) ->
                      log.accept(
                          "The trigger %s on %s cannot be switched off, and may change the sample"
                              .formatted(trigger, owner)));
        }
        case H2 ->
            switches.put("SET REFERENTIAL_INTEGRITY FALSE", "SET REFERENTIAL_INTEGRITY TRUE");
      }
    }
    for (String off : switches.keySet()) {
      run(database, off);
    }
    return new Switches(List.copyOf(switches.values()));
  }

  /** MySQL and H2 do not look at the rows that came meanwhile, so we do. */
  void on(Database database, List<Table> written) throws SQLException {
    for (String on : undo) {
      try {
        run(database, on);
      } catch (SQLException e) {
        throw new BuildException(
            "Cannot switch the target's constraints on. " + Failures.describe(e, written) + ADVICE);
      }
    }
    if (isUnchecked(database)) {
      for (Table table : written) {
        for (ForeignKey key : table.foreignKeys()) {
          requireParents(database, table, key);
        }
      }
    }
  }

  /** After a failure, switches on what no rollback does. */
  void abandon(Database database) throws SQLException {
    for (String on : isUnchecked(database) ? undo : List.<String>of()) {
      run(database, on);
    }
  }

  private static Map<String, String> onSqlServer(Database database, ServerTable table)
      throws SQLException {
    Map<String, String> switches = new LinkedHashMap<>();
    String alter = "ALTER TABLE " + table.name() + " ";
    pairs(database, SQLSERVER, table.name(), table.name())
        .forEach((off, on) -> switches.put(alter + off, alter + on));
    pairs(database, SQLSERVER_VERSIONING, table.name())
        .forEach(
            (current, history) ->
                switches.put(
                    "ALTER TABLE %s SET (SYSTEM_VERSIONING = OFF)".formatted(current),
                    "ALTER TABLE %s SET (SYSTEM_VERSIONING = ON (HISTORY_TABLE = %s, DATA_CONSISTENCY_CHECK = OFF))"
                        .formatted(current, history)));
    return switches;
  }

  private static boolean isUnchecked(Database database) {
    return database.dialect() == Dialect.MYSQL || database.dialect() == Dialect.H2;
  }

  private static void requireParents(Database database, Table child, ForeignKey key)
      throws SQLException {
    Table parent = database.schema().table(key.parent()).orElse(null);
    if (parent == null) {
      return;
    }
    StringJoiner given = new StringJoiner(" AND ");
    StringJoiner same = new StringJoiner(" AND ");
    for (int i = 0; i < key.columns().size(); i++) {
      String own = "c." + database.name(child, child.column(key.columns().get(i)));
      given.add(own + " IS NOT NULL");
      same.add(own + " = p." + database.name(parent, parent.column(key.parentColumns().get(i))));
    }
    String query =
        "SELECT COUNT(*) FROM %s c WHERE %s AND NOT EXISTS (SELECT 1 FROM %s p WHERE %s)"
            .formatted(database.name(child), given, database.name(parent), same);
    BigDecimal orphans = database.statements().number(Sql.of(query)).orElseThrow();
    if (orphans.signum() > 0) {
      throw new BuildException(
          "Cannot switch the target's constraints on. %s is broken by %s of the rows of %s.%s"
              .formatted(key.name(), orphans, child.name(), ADVICE));
    }
  }

  private static Map<String, String> pairs(Database database, String query, String... arguments)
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

  private static void run(Database database, String sql) throws SQLException {
    try (Statement statement = database.connection().createStatement()) {
      statement.execute(sql);
    }
  }
}
