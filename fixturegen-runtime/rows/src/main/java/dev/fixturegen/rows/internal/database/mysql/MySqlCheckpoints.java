package dev.fixturegen.rows.internal.database.mysql;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.rows.internal.database.Checkpoints;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.PlainConnection;
import dev.fixturegen.rows.internal.database.standard.ShadowCheckpoints;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/**
 * Puts back the logged rows of a table with an integer key, and all rows of any other that was
 * written. A truncation is logged by nothing, and shows only in the rows that are missing.
 */
final class MySqlCheckpoints extends ShadowCheckpoints {
  private static final int MOST_KEYS = 20_000;
  private static final Set<Integer> HELD_UP = Set.of(1205, 1213);

  private final String database;
  private final String beside;
  private final int lockSeconds;
  private final MySqlWriteLog log;

  /** By quoted name, as of the last look at the log. */
  private final Map<String, MySqlTable> catalog = new HashMap<>();

  private final List<LiveTable> tables = new ArrayList<>();

  /** For each table where they tell all that was last found written. */
  private final Map<String, Set<String>> keys = new HashMap<>();

  private boolean isSettled = true;

  MySqlCheckpoints(PlainConnection server, String database, String beside, int lockSeconds)
      throws SQLException {
    super(server);
    this.database = database;
    this.beside = beside;
    this.lockSeconds = lockSeconds;
    server.set("SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ");
    server.set("SET " + MySqlWriteLog.RESETTING + " = 1");
    this.log = new MySqlWriteLog(server, database, beside);
  }

  @Override
  protected <T> T undisturbed(Database.Work<T> work) throws SQLException {
    try {
      T result = work.run();
      isSettled = true;
      return result;
    } catch (SQLException e) {
      throw HELD_UP.contains(e.getErrorCode())
          ? Checkpoints.heldUp(log.held(), lockSeconds)
          : MySqlRights.explained(e);
    }
  }

  @Override
  protected List<LiveTable> tables() {
    return tables;
  }

  @Override
  protected void findWritten(Collection<Shadow> before) throws SQLException {
    MySqlWriteLog.Entries entries = log.take();
    // After a failure the keys that it had taken are gone.
    boolean knowsKeys = isSettled;
    isSettled = false;
    entries.keys().keySet().forEach(table -> noteWritten(quote(table)));
    entries.unknown().forEach(table -> noteWritten(quote(table)));
    Set<String> unknown = survey();
    entries.unknown().forEach(table -> unknown.add(quote(table)));
    unknown.addAll(truncated(before));
    keys.clear();
    entries
        .keys()
        .forEach(
            (table, ids) -> {
              if (knowsKeys && ids.size() <= MOST_KEYS && !unknown.contains(quote(table))) {
                keys.put(quote(table), ids);
              }
            });
    unknown.forEach(this::noteWritten);
  }

  @Override
  protected Set<Counter> counters() throws SQLException {
    Set<Counter> counters = new HashSet<>();
    for (List<String> row :
        server.rows(
            "SELECT TABLE_NAME, TABLE_TYPE, COALESCE(AUTO_INCREMENT, 1) FROM INFORMATION_SCHEMA.TABLES WHERE TABLE_SCHEMA = ?",
            database)) {
      String name = quote(row.get(0));
      MySqlTable table = catalog.get(name);
      if (row.get(1).equals("SEQUENCE")) {
        counters.add(sequence(name));
      } else if (table != null && table.isCounted()) {
        counters.add(new Counter(name, "ALTER TABLE " + name + " AUTO_INCREMENT = " + row.get(2)));
      }
    }
    return counters;
  }

  @Override
  protected void set(Counter counter) throws SQLException {
    naming(counter.owner(), List.of(counter.setting()));
  }

  @Override
  protected String copy(LiveTable table, int number) throws SQLException {
    String name = beside + ".t" + number;
    server.run("CREATE TABLE " + name + " LIKE " + table.name());
    naming(
        table.name(),
        List.of(
            "INSERT INTO %1$s (%2$s) SELECT %2$s FROM %3$s"
                .formatted(name, table.columns(), table.name())));
    return name;
  }

  /** Rows that are still missing after the logged ones are back went with a truncation. */
  @Override
  protected void putBack(List<Shadow> shadows, Set<Shadow> current) throws SQLException {

    for (Shadow shadow : shadows) {
      String name = shadow.table().name();
      Set<String> ids = current.contains(shadow) ? keys.get(name) : null;
      if (ids != null) {
        putBack(
            shadow,
            " WHERE %s IN (%s)"
                .formatted(requireNonNull(catalog.get(name)).key(), String.join(", ", ids)));
      }
      if (ids == null
          || Long.parseLong(server.value("SELECT COUNT(*) FROM " + name)) != shadow.rows()) {
        putBack(shadow, "");
      }
    }
  }

  @Override
  protected void drop(List<String> added) throws SQLException {
    server.run("DROP TABLE " + String.join(", ", added));
  }

  private void putBack(Shadow shadow, String condition) throws SQLException {
    String name = shadow.table().name();
    naming(name, List.of("DELETE FROM " + name + condition));
    naming(name, shadow.insert("", condition));
  }

  /** Reads the catalog, and gives the tables whose writes were not logged until now. */
  private Set<String> survey() throws SQLException {
    Map<String, List<MySqlTrigger>> triggers =
        MySqlTrigger.in(database, server).stream()
            .collect(Collectors.groupingBy(MySqlTrigger::table));
    Set<String> unwatched = new HashSet<>();
    catalog.clear();
    tables.clear();
    for (MySqlTable table : MySqlTable.in(database, server)) {
      List<MySqlTrigger> its = triggers.getOrDefault(table.name(), List.of());
      if (!MySqlWriteLog.isWatched(table, its)) {
        noteWritten(table.quoted());
        unwatched.add(table.quoted());
        log.watch(table, its);
      }
      List<String> users =
          its.stream()
              .filter(trigger -> !MySqlWriteLog.isOurs(trigger))
              .map(MySqlTrigger::name)
              .sorted()
              .toList();
      catalog.put(table.quoted(), table);
      tables.add(new LiveTable(table.quoted(), table.columns(), table.types() + users));
    }
    return unwatched;
  }

  /** One partition may be truncated and another not. */
  private List<String> truncated(Collection<Shadow> before) throws SQLException {
    List<String> names = new ArrayList<>();
    StringJoiner query = new StringJoiner(" UNION ALL ");
    for (Shadow shadow : before) {
      String name = shadow.table().name();
      MySqlTable table = catalog.get(name);
      if (table != null && shadow.rows() > 0) {
        query.add(
            "SELECT %d FROM DUAL WHERE NOT EXISTS (SELECT 1 FROM %s)".formatted(names.size(), name)
                + (table.isPartitioned()
                    ? " OR (SELECT COUNT(*) FROM %s) <> %d".formatted(name, shadow.rows())
                    : ""));
        names.add(name);
      }
    }
    return names.isEmpty()
        ? names
        : server.column(query.toString()).stream()
            .map(index -> names.get(Integer.parseInt(index)))
            .toList();
  }

  /** With a cache, the sequence would not show each number that is drawn. */
  private Counter sequence(String name) throws SQLException {
    if (!server.value("SELECT cache_size > 1 FROM " + name).equals("0")) {
      server.run("ALTER SEQUENCE " + name + " NOCACHE");
    }
    return new Counter(
        name,
        "ALTER SEQUENCE "
            + name
            + " RESTART WITH "
            + server.value("SELECT next_not_cached_value FROM " + name));
  }

  /** A transaction that has only read or locked is in no log. */
  private void naming(String table, List<String> statements) throws SQLException {
    try {
      server.runAll(statements);
    } catch (SQLException e) {
      throw HELD_UP.contains(e.getErrorCode())
          ? Checkpoints.heldUp(List.of(table), lockSeconds)
          : e;
    }
  }

  private static String quote(String name) {
    return MySqlDialect.INSTANCE.quote(name);
  }
}
