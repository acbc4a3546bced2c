package dev.fixturegen.rows.internal.database.postgresql;

import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.Locks;
import dev.fixturegen.rows.internal.database.ServerTable;
import dev.fixturegen.rows.internal.database.Sql;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;

/** Locks on PostgreSQL. */
final class PostgresLocks extends Locks {
  /** An advisory lock belongs to one database. Its key spells "fixt", "uren". */
  private static final String TURN = "(1718188148, 1970431342)";

  /**
   * A session whose times this user may not see never looks idle. One that came and went is
   * counted.
   */
  private static final String ACTIVITY =
      """
    SELECT pid || ' ' || CASE WHEN state LIKE 'idle%' THEN state_change ELSE clock_timestamp() END
    FROM pg_stat_activity
    WHERE datname = current_database() AND pid <> pg_backend_pid() AND usesysid IS NOT NULL
    UNION ALL
    SELECT to_jsonb(d) ->> 'sessions' FROM pg_stat_database d WHERE datname = current_database()
    ORDER BY 1\
    """;

  PostgresLocks(Database database) {
    super(database);
  }

  /** The number of a database changes when it is made anew. */
  @Override
  public Optional<String> identity() throws SQLException {
    boolean mayAsk =
        ask("SELECT CAST(has_function_privilege('pg_control_system()', 'EXECUTE') AS text)")
            .equals("true");
    String server =
        mayAsk
            ? "(SELECT system_identifier FROM pg_control_system())"
            : "inet_server_addr(), inet_server_port()";
    return Optional.of(
        ask(
            "SELECT concat_ws(' ', %s, oid, datname) FROM pg_database WHERE datname = current_database()"
                .formatted(server)));
  }

  @Override
  public List<String> limitWaits(int seconds) throws SQLException {
    String before = ask("SHOW lock_timeout");
    run(limit(seconds + "s"));
    return List.of(limit(before));
  }

  @Override
  public boolean isTimeout(SQLException failure) {
    return "55P03".equals(failure.getSQLState());
  }

  @Override
  public boolean takeTurn(boolean waits) throws SQLException {
    if (!waits) {
      return ask("SELECT CAST(pg_try_advisory_lock" + TURN + " AS text)").equals("true");
    }
    try {
      database.atomically(() -> ask("SELECT pg_advisory_lock" + TURN));
      return true;
    } catch (SQLException e) {
      if (isTimeout(e)) {
        return false;
      }
      throw e;
    }
  }

  @Override
  public void endTurn() throws SQLException {
    ask("SELECT pg_advisory_unlock" + TURN);
  }

  @Override
  public String clause(Reading reading) {
    return reading == Reading.LOCKED ? " FOR UPDATE" : "";
  }

  @Override
  public int stableIsolation() {
    return Connection.TRANSACTION_REPEATABLE_READ;
  }

  /** TRUNCATE also takes the rows that the transaction cannot see. */
  @Override
  public void beforeTruncating(ServerTable table) throws SQLException {
    database.statements().execute(Sql.of("LOCK TABLE " + table.name() + " IN EXCLUSIVE MODE"));
  }

  /** This session reports its own arrival only after a while, which would look like another's. */
  @Override
  public Witness witness() throws SQLException {
    if (database.connection().getMetaData().getDatabaseMajorVersion() >= 15) {
      ask("SELECT pg_stat_force_next_flush()");
    }
    return witnessBy(ACTIVITY);
  }

  private static String limit(String time) {
    return "SET lock_timeout = '" + time + "'";
  }
}
