package dev.fixturegen.rows.internal.database.h2;

import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.PlainConnection;
import dev.fixturegen.rows.internal.database.standard.ShadowCheckpoints;
import java.sql.SQLException;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** H2 numbers each table's last modification, so it needs no log of writes. */
final class H2Checkpoints extends ShadowCheckpoints {
  private static final String SHADOWS = "fixturegen reset";

  static final String USERS_TABLES =
      "TABLE_TYPE = 'BASE TABLE' AND UPPER(TABLE_SCHEMA) NOT IN ('INFORMATION_SCHEMA', 'PG_CATALOG') AND TABLE_SCHEMA <> '"
          + SHADOWS
          + "'";

  private static final String TABLE = "QUOTE_IDENT(TABLE_SCHEMA) || '.' || QUOTE_IDENT(TABLE_NAME)";

  /** H2 would answer a repeated query from its cache, though a counter has moved. */
  private static final String AFRESH = "RAND() < 2";

  private static final String COLUMNS =
      """
      SELECT %s,
        LISTAGG(QUOTE_IDENT(COLUMN_NAME), ', ') WITHIN GROUP (ORDER BY ORDINAL_POSITION) FILTER (WHERE IS_GENERATED = 'NEVER'),
        LISTAGG(CONCAT_WS(' ', DATA_TYPE, CHARACTER_MAXIMUM_LENGTH, NUMERIC_SCALE, IS_NULLABLE)) WITHIN GROUP (ORDER BY ORDINAL_POSITION)
      FROM INFORMATION_SCHEMA.COLUMNS GROUP BY TABLE_SCHEMA, TABLE_NAME"""
          .formatted(TABLE);

  private static final String COUNTERS =
      """
      SELECT %1$s, CONCAT('ALTER TABLE ', %1$s, ' ALTER COLUMN ', QUOTE_IDENT(COLUMN_NAME), ' RESTART WITH ', COALESCE(IDENTITY_BASE, IDENTITY_MAXIMUM))
      FROM INFORMATION_SCHEMA.COLUMNS WHERE IS_IDENTITY = 'YES' AND %3$s
      UNION ALL
      SELECT %2$s, CONCAT('ALTER SEQUENCE ', %2$s, ' RESTART WITH ', COALESCE(BASE_VALUE, MAXIMUM_VALUE))
      FROM INFORMATION_SCHEMA.SEQUENCES"""
          .formatted(
              TABLE, "QUOTE_IDENT(SEQUENCE_SCHEMA) || '.' || QUOTE_IDENT(SEQUENCE_NAME)", AFRESH);

  private static final String HELD =
      """
      SELECT l.TABLE_NAME FROM INFORMATION_SCHEMA.LOCKS l JOIN INFORMATION_SCHEMA.SESSIONS s ON s.SESSION_ID = l.SESSION_ID
      WHERE s.CONTAINS_UNCOMMITTED AND s.SESSION_ID <> SESSION_ID() AND\s"""
          + AFRESH;

  private static final String TRIGGERS =
      "SELECT DISTINCT QUOTE_IDENT(TRIGGER_SCHEMA) || '.' || QUOTE_IDENT(TRIGGER_NAME),"
          + " QUOTE_IDENT(EVENT_OBJECT_SCHEMA) || '.' || QUOTE_IDENT(EVENT_OBJECT_TABLE) FROM INFORMATION_SCHEMA.TRIGGERS";

  private final int lockSeconds;

  H2Checkpoints(PlainConnection server, int lockSeconds) throws SQLException {
    super(server);
    this.lockSeconds = lockSeconds;
    server.run("CREATE SCHEMA " + H2Sql.quote(SHADOWS));
  }

  @Override
  protected List<LiveTable> tables() throws SQLException {
    Set<String> tables =
        Set.copyOf(
            server.column(
                "SELECT " + TABLE + " FROM INFORMATION_SCHEMA.TABLES WHERE " + USERS_TABLES));
    return LiveTable.of(server.rows(COLUMNS)).stream()
        .filter(table -> tables.contains(table.name()))
        .toList();
  }

  @Override
  protected Set<Counter> counters() throws SQLException {
    return server.rows(COUNTERS).stream()
        .map(row -> new Counter(row.get(0), row.get(1)))
        .collect(Collectors.toCollection(HashSet::new));
  }

  /** Other sessions pause meanwhile, since foreign keys are switched off for all of them. */
  @Override
  protected <T> T undisturbed(Database.Work<T> work) throws SQLException {
    while (true) {
      awaitNone(HELD, lockSeconds);
      server.run("SET EXCLUSIVE 1");
      try {
        if (server.column(HELD).isEmpty()) {
          return work.run();
        }
      } finally {
        server.run("SET EXCLUSIVE 0");
      }
    }
  }

  @Override
  protected void findWritten(Collection<Shadow> before) throws SQLException {
    compareStamps(
        server.pairs(
            "SELECT %s, LAST_MODIFICATION FROM INFORMATION_SCHEMA.TABLES WHERE %s AND %s"
                .formatted(TABLE, USERS_TABLES, AFRESH)));
  }

  @Override
  protected String copy(LiveTable table, int number) throws SQLException {
    String name = H2Sql.quote(SHADOWS) + ".T" + number;
    server.run(
        "CREATE TABLE %s AS SELECT %s FROM %s".formatted(name, table.columns(), table.name()));
    return name;
  }

  /** A trigger cannot be switched off, only dropped and made again. */
  @Override
  protected void putBack(List<Shadow> shadows, Set<Shadow> current) throws SQLException {
    Map<String, String> triggers = server.pairs(TRIGGERS);
    triggers.values().retainAll(shadows.stream().map(shadow -> shadow.table().name()).toList());
    List<String> definitions =
        triggers.isEmpty()
            ? List.of()
            : server
                .column("SCRIPT NODATA TABLE " + String.join(", ", Set.copyOf(triggers.values())))
                .stream()
                .filter(sql -> sql.startsWith("CREATE FORCE TRIGGER"))
                .toList();
    server.runAll(triggers.keySet().stream().map(name -> "DROP TRIGGER " + name).toList());
    server.run("SET REFERENTIAL_INTEGRITY FALSE");
    try {
      for (Shadow shadow : shadows) {
        server.run("DELETE FROM " + shadow.table().name());
        server.runAll(shadow.insert(" OVERRIDING SYSTEM VALUE", ""));
      }
    } finally {
      server.run("SET REFERENTIAL_INTEGRITY TRUE");
      server.runAll(definitions);
    }
    findWritten(shadows);
  }

  @Override
  protected void drop(List<String> tables) throws SQLException {
    server.run("DROP TABLE " + String.join(", ", tables) + " CASCADE");
  }
}
