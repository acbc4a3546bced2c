package dev.fixturegen.rows.internal.database.mysql;

import dev.fixturegen.rows.internal.database.PlainConnection;
import dev.fixturegen.rows.internal.database.Transaction;
import java.nio.charset.StandardCharsets;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;

/**
 * Triggers that log which rows are written. No trigger can be switched off here, so the user's own
 * are made to stand aside, like ours, in a session that has set a variable.
 */
final class MySqlWriteLog {
  static final String RESETTING = "@fixturegen_resetting";

  private static final String OURS = "fixturegen_";
  private static final String GUARD = "IF " + RESETTING + " IS NULL THEN ";

  /** The server follows foreign keys without firing any trigger. */
  private static final String CASCADES =
      """
      SELECT REFERENCED_TABLE_NAME, TABLE_NAME, CONCAT(IF(DELETE_RULE IN ('CASCADE', 'SET NULL'), 'D', ''),
        IF(UPDATE_RULE IN ('CASCADE', 'SET NULL'), IF(UNIQUE_CONSTRAINT_NAME = 'PRIMARY', 'K', 'KU'), ''))
      FROM INFORMATION_SCHEMA.REFERENTIAL_CONSTRAINTS WHERE CONSTRAINT_SCHEMA = ?""";

  private final PlainConnection server;
  private final String database;
  private final String log;

  /** For tables that no rollback reaches, since it must not take their entries either. */
  private final String lastingLog;

  private final Map<String, String> tablesByToken = new HashMap<>();
  private boolean hasLastingLog;

  /**
   * What has been written since the log was last taken.
   *
   * @param keys the integer keys of the rows, by table
   * @param unknown the tables of which any row may have been written
   */
  record Entries(Map<String, Set<String>> keys, Set<String> unknown) {}

  MySqlWriteLog(PlainConnection server, String database, String beside) throws SQLException {
    this.server = server;
    this.database = database;
    this.log = beside + ".written";
    this.lastingLog = beside + ".written_for_good";
    createLog(log, "InnoDB");
  }

  /** Whether the table has all our triggers, and none that would fire in a reset. */
  static boolean isWatched(MySqlTable table, List<MySqlTrigger> triggers) {
    return triggers.stream().allMatch(trigger -> trigger.body().startsWith(GUARD))
        && triggers.stream().filter(trigger -> trigger.name().endsWith(token(table))).count() == 3;
  }

  static boolean isOurs(MySqlTrigger trigger) {
    return trigger.name().matches(OURS + "[A-Z]+_\\p{XDigit}{32}");
  }

  /**
   * Ours fire first, since a later one that fails leaves the row in a table without transactions.
   */
  void watch(MySqlTable table, List<MySqlTrigger> triggers) throws SQLException {
    if (!table.hasTransactions() && !hasLastingLog) {
      createLog(lastingLog, "MyISAM");
      hasLastingLog = true;
    }
    Map<MySqlTrigger, String> bodies = new LinkedHashMap<>();
    for (MySqlTrigger trigger : triggers) {
      if (!isOurs(trigger)) {
        bodies.put(trigger, trigger.exactBody(database, server));
      }
      server.run("DROP TRIGGER IF EXISTS " + MySqlDialect.INSTANCE.quote(trigger.name()));
    }
    String before = table.key().isEmpty() ? "NULL" : "OLD." + table.key();
    String after = table.key().isEmpty() ? "NULL" : "NEW." + table.key();
    create(table, "INSERT", "('%s', 'I', %s)".formatted(token(table), after));
    create(table, "DELETE", "('%s', 'D', %s)".formatted(token(table), before));
    create(
        table,
        "UPDATE",
        "('%1$s', IF(%2$s = %3$s, 'U', 'K'), %2$s), ('%1$s', 'I', %3$s)"
            .formatted(token(table), before, after));
    for (Map.Entry<MySqlTrigger, String> body : bodies.entrySet()) {
      body.getKey()
          .create(
              body.getValue().startsWith(GUARD) ? body.getValue() : guarded(body.getValue()),
              server);
    }
    tablesByToken.put(token(table), table.name());
  }

  /** Empties the log. Locking it waits for every transaction that has written. */
  Entries take() throws SQLException {
    List<List<String>> rows;
    try (Transaction transaction = new Transaction(server.jdbc(), false)) {
      transaction.begin();
      rows = server.rows("SELECT DISTINCT token, verb, id FROM " + log + " FOR UPDATE");
      server.run("DELETE FROM " + log);
      transaction.commit();
    }
    String last = hasLastingLog ? server.value("SELECT MAX(n) FROM " + lastingLog) : "";
    if (!last.isEmpty()) {
      rows.addAll(server.rows("SELECT DISTINCT token, verb, id FROM " + lastingLog));
      server.run("DELETE FROM " + lastingLog + " WHERE n <= " + last);
    }
    Entries entries = new Entries(new HashMap<>(), new HashSet<>());
    Set<List<String>> causes = new HashSet<>();
    for (List<String> row : rows) {
      String table = tablesByToken.getOrDefault(row.get(0), "");
      if (row.get(2).isEmpty()) {
        entries.unknown.add(table);
      } else {
        entries.keys.computeIfAbsent(table, name -> new HashSet<>()).add(row.get(2));
      }
      if (!row.get(1).equals("I")) {
        causes.add(List.of(table, row.get(1)));
      }
    }
    entries.unknown.addAll(reachedFrom(causes));
    return entries;
  }

  /** The tables that an open transaction has written. */
  List<String> held() throws SQLException {
    String counts = "SELECT token, COUNT(*) FROM " + log + " GROUP BY token";
    Map<String, String> committed = server.pairs(counts);
    server.run("SET TRANSACTION ISOLATION LEVEL READ UNCOMMITTED");
    Map<String, String> all = server.pairs(counts);
    all.entrySet().removeAll(committed.entrySet());
    return all.keySet().stream().map(token -> tablesByToken.getOrDefault(token, token)).toList();
  }

  private Set<String> reachedFrom(Set<List<String>> causes) throws SQLException {
    List<List<String>> cascades = causes.isEmpty() ? List.of() : server.rows(CASCADES, database);
    Set<String> reached = new HashSet<>();
    for (Deque<List<String>> open = new ArrayDeque<>(causes); !open.isEmpty(); ) {
      List<String> cause = open.remove();
      for (List<String> key : cascades) {
        if (key.get(0).equalsIgnoreCase(cause.get(0))
            && key.get(2).contains(cause.get(1))
            && reached.add(key.get(1))) {
          open.addAll(List.of(List.of(key.get(1), "D"), List.of(key.get(1), "K")));
        }
      }
    }
    return reached;
  }

  /** A verb is Insert, Delete, Update, or an update that may have changed the Key. */
  private void createLog(String name, String engine) throws SQLException {
    server.run(
        "CREATE TABLE %s (n bigint AUTO_INCREMENT PRIMARY KEY, token char(32), verb char(1), id decimal(20)) ENGINE = %s"
            .formatted(name, engine));
  }

  /** A renamed table may still have the trigger of this name. */
  private void create(MySqlTable table, String verb, String values) throws SQLException {
    String name = OURS + verb + "_" + token(table);
    server.run("DROP TRIGGER IF EXISTS " + name);
    server.run(
        "CREATE TRIGGER %s AFTER %s ON %s FOR EACH ROW %s"
            .formatted(
                name,
                verb,
                table.quoted(),
                guarded(
                    "INSERT INTO "
                        + (table.hasTransactions() ? log : lastingLog)
                        + " (token, verb, id) VALUES "
                        + values)));
  }

  private static String guarded(String body) {
    return GUARD + body + "\n; END IF";
  }

  /**
   * Stands for the table's name, which may be too long for a trigger's, and for how it is logged.
   */
  private static String token(MySqlTable table) {
    return UUID.nameUUIDFromBytes(
            (table.quoted() + table.key() + table.hasTransactions())
                .getBytes(StandardCharsets.UTF_8))
        .toString()
        .replace("-", "");
  }
}
