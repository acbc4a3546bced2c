package dev.fixturegen.rows.internal.database.postgresql;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.rows.internal.TextFiles;
import dev.fixturegen.rows.internal.database.Checkpoints;
import dev.fixturegen.rows.internal.database.PlainConnection;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;

/**
 * Triggers log every row that comes or goes, and {@code checkpoints.sql} plays the log back. {@code
 * counters.sql} sets the sequences back. This class keeps the triggers on every table while the
 * structure changes.
 */
final class PostgresCheckpoints implements Checkpoints {
  /** Not those of the server, an extension or the log. */
  static final String USERS_RELATIONS =
      """
      SELECT c.oid, c.relkind, c.relname, c.relfilenode, format('%I.%I', n.nspname, c.relname) AS name
      FROM pg_class c JOIN pg_namespace n ON n.oid = c.relnamespace
      WHERE c.relkind IN ('r', 'p', 'v', 'm', 'S') AND n.nspname !~ '^(pg_|information_schema$|fixturegen_reset$)'
        AND c.oid NOT IN (SELECT objid FROM pg_depend WHERE classid = CAST('pg_class' AS regclass) AND deptype = 'e')""";

  private static final String SURVEY =
      """
      SELECT c.oid, c.name,
        (SELECT string_agg(concat_ws(' ', attnum, atttypid, atttypmod), ',' ORDER BY attnum)
         FROM pg_attribute WHERE attrelid = c.oid AND attnum > 0 AND NOT attisdropped),
        concat((SELECT string_agg(concat_ws(' ', attname, attnotnull), ',' ORDER BY attnum) FROM pg_attribute WHERE attrelid = c.oid AND attnum > 0),
          (SELECT string_agg(conname, ',' ORDER BY conname) FROM pg_constraint WHERE conrelid = c.oid),
          (SELECT string_agg(concat(tgname, tgenabled), ',' ORDER BY tgname) FROM pg_trigger
           WHERE tgrelid = c.oid AND NOT tgisinternal AND tgname !~ '^fixturegen_')),
        CASE WHEN c.relkind = 'm' THEN c.relfilenode END,
        fixturegen_reset.watching(c.oid, c.relkind, c.name)
      FROM (%s) c"""
          .formatted(USERS_RELATIONS);

  private static final String HELD =
      """
      SELECT c.relname FROM pg_locks l JOIN (%s) c ON c.oid = l.relation
      WHERE l.database = (SELECT oid FROM pg_database WHERE datname = current_database())
        AND l.granted AND l.pid <> pg_backend_pid() AND c.relkind <> 'S' AND l.mode <> ?"""
          .formatted(USERS_RELATIONS);

  private static final String FORBIDDEN = "42501";
  private static final Set<String> HELD_UP = Set.of("55P03", "40P01");

  private final PlainConnection server;
  private final int lockSeconds;
  private final Deque<Map<String, Relation>> states = new ArrayDeque<>();

  private final SortedSet<String> altered = new TreeSet<>();

  /** By object number. The states share it for as long as the structure stays. */
  private Map<String, Relation> structure = Map.of();

  private boolean hearsOfChanges;
  private boolean mustSurvey = true;

  /**
   * A table, view or sequence.
   *
   * @param layout what a logged row must fit
   * @param rules all else that is compared
   * @param file of a materialized view, which gets another when it is refreshed
   * @param watching the statements after which its writes are logged; empty if they are
   */
  private record Relation(String name, String layout, String rules, String file, String watching) {}

  PostgresCheckpoints(PlainConnection server, int lockSeconds) throws SQLException {
    this.server = server;
    this.lockSeconds = lockSeconds;
    server.set(
        "SET lock_timeout = '%ds'; SET statement_timeout = 0; SET synchronous_commit = off; SET jit = off; SET fixturegen.resetting = on"
            .formatted(lockSeconds));
    server.run(
        "CREATE SCHEMA fixturegen_reset;" + script("counters.sql") + script("checkpoints.sql"));
    try {
      server.set("SET session_replication_role = replica");
    } catch (SQLException e) {
      allowForbidden(e);
    }
    try {
      server.run(
          "CREATE EVENT TRIGGER fixturegen_altered ON ddl_command_end EXECUTE FUNCTION fixturegen_reset.note_change();"
              + " ALTER EVENT TRIGGER fixturegen_altered ENABLE ALWAYS");
      hearsOfChanges = true;
    } catch (SQLException e) {
      allowForbidden(e);
    }
  }

  @Override
  public void push() throws SQLException {
    try {
      if (mayHaveChanged()) {
        follow(survey());
      }
      if (states.isEmpty()) {
        altered.clear();
      }
      server.rows(
          "SELECT fixturegen_reset.push(CAST(? AS int))", String.valueOf(states.size() + 1));
      states.push(structure);
    } catch (SQLException e) {
      throw explained(e);
    }
  }

  @Override
  public SortedSet<String> restore() throws SQLException {
    try {
      List<String> refreshes = List.of();
      if (mayHaveChanged()) {
        dropNewer();
        Map<String, Relation> now = survey();
        refreshes = refreshes(now);
        follow(now);
      }
      server.rows("SELECT fixturegen_reset.restore_rows()");
      server.rows(
          "SELECT fixturegen_reset.restore_counters(CAST(? AS int))",
          String.valueOf(states.size()));
      if (!refreshes.isEmpty()) {
        server.runAll(refreshes);
        follow(survey());
      }
    } catch (SQLException e) {
      throw explained(e);
    }
    states.pop();
    states.push(structure);
    SortedSet<String> found = new TreeSet<>(altered);
    altered.clear();
    return found;
  }

  @Override
  public void pop() throws SQLException {
    server.rows("SELECT fixturegen_reset.pop(CAST(? AS int))", String.valueOf(states.size()));
    Map<String, Relation> popped = states.pop();
    mustSurvey |= !states.isEmpty() && !popped.equals(states.element());
  }

  private boolean mayHaveChanged() throws SQLException {
    mustSurvey |=
        !server.column("SELECT 1 WHERE fixturegen_reset.take_altered()").isEmpty()
            || !hearsOfChanges;
    return mustSurvey;
  }

  private Map<String, Relation> survey() throws SQLException {
    Map<String, Relation> relations = new LinkedHashMap<>();
    for (List<String> row : server.rows(SURVEY + " ORDER BY 1")) {
      relations.put(
          row.get(0), new Relation(row.get(1), row.get(2), row.get(3), row.get(4), row.get(5)));
    }
    return relations;
  }

  /** One that has taken the place of another stays, since the other cannot come back. */
  private void dropNewer() throws SQLException {
    Map<String, Relation> wanted = states.element();
    Set<String> names = wanted.values().stream().map(Relation::name).collect(Collectors.toSet());
    for (String drop :
        server.rows(USERS_RELATIONS).stream()
            .filter(row -> !wanted.containsKey(row.get(0)) && !names.contains(row.get(4)))
            .map(row -> "DROP %s IF EXISTS %s CASCADE".formatted(kind(row.get(1)), row.get(4)))
            .toList()) {
      server.run(drop);
    }
  }

  private static String kind(String letter) {
    return switch (letter) {
      case "v" -> "VIEW";
      case "m" -> "MATERIALIZED VIEW";
      case "S" -> "SEQUENCE";
      default -> "TABLE";
    };
  }

  private List<String> refreshes(Map<String, Relation> now) {
    List<String> refreshes = new ArrayList<>();
    now.forEach(
        (id, relation) -> {
          if (!states.element().getOrDefault(id, relation).file.equals(relation.file)) {
            refreshes.add("REFRESH MATERIALIZED VIEW " + relation.name);
          }
        });
    return refreshes;
  }

  /** Notes what has changed, forgets the writes that cannot be played back, and watches all. */
  private void follow(Map<String, Relation> now) throws SQLException {
    Map<String, Relation> wanted = states.isEmpty() ? Map.of() : states.element();
    for (Map.Entry<String, Relation> entry : structure.entrySet()) {
      Relation before = entry.getValue();
      Relation after = now.get(entry.getKey());
      boolean isLost =
          after == null || !after.layout.equals(before.layout) || !after.watching.isEmpty();
      if (isLost) {
        server.rows("SELECT fixturegen_reset.forget(CAST(? AS oid))", entry.getKey());
      }
      if (wanted.containsKey(entry.getKey())
          && (after == null
              || isLost
              || !after.name.equals(before.name)
              || !after.rules.equals(before.rules))) {
        altered.add(before.name);
      }
    }
    Map<String, Relation> watched = new HashMap<>();
    for (Map.Entry<String, Relation> entry : now.entrySet()) {
      Relation relation = entry.getValue();
      if (!relation.watching.isEmpty()) {
        server.run(relation.watching);
      }
      watched.put(
          entry.getKey(),
          new Relation(relation.name, relation.layout, relation.rules, relation.file, ""));
    }
    server.rows("SELECT fixturegen_reset.doubt_counters()");
    structure = watched;
    mustSurvey = false;
  }

  /** Readers are in the way only of a change to a table's structure. */
  private SQLException explained(SQLException failure) throws SQLException {
    if (!HELD_UP.contains(String.valueOf(failure.getSQLState()))) {
      return failure;
    }
    List<String> written = server.column(HELD, "AccessShareLock");
    return Checkpoints.heldUp(written.isEmpty() ? server.column(HELD, "") : written, lockSeconds);
  }

  /** For what one can do without. */
  static void allowForbidden(SQLException failure) throws SQLException {
    if (!FORBIDDEN.equals(failure.getSQLState())) {
      throw failure;
    }
  }

  private static String script(String name) {
    try (InputStream in = requireNonNull(PostgresCheckpoints.class.getResourceAsStream(name))) {
      return TextFiles.decode(in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
