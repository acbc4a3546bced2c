package dev.fixturegen.rows.internal.database;

import dev.fixturegen.rows.internal.Secrets;
import dev.fixturegen.rows.internal.Settings;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.SQLException;
import java.sql.SQLTimeoutException;
import java.util.List;
import java.util.Optional;

/**
 * How a session keeps clear of the others on its server. The methods here give the standard form.
 */
public class Locks {
  private static final int USUAL_WAIT_SECONDS = 20;
  private static final int USUAL_TURN_SECONDS = 1800;

  protected final Database database;

  /** What a query demands of other sessions. */
  public enum Reading {
    /** Nothing. */
    PLAIN,
    /** It sees all that they have committed, also since its transaction began. */
    LATEST,
    /** The same, and they cannot change its rows until its transaction ends. */
    LOCKED,
    /** At {@link #stableIsolation}, it will see no write of theirs until its transaction ends. */
    STABLE
  }

  /** Looks back on a time in which this session committed as it went. */
  public interface Witness {
    /** Whether so many new, changed and missing rows are surely this session's doing alone. */
    boolean wasAlone(long created, long updated, long deleted) throws SQLException;
  }

  public Locks(Database database) {
    this.database = database;
  }

  /** How long to wait for a lock. */
  public static int waitSeconds(Settings settings) {
    return settings.seconds("lockTimeout", USUAL_WAIT_SECONDS);
  }

  /** How long to wait while other tests have the database. */
  public static int turnSeconds(Settings settings) {
    return settings.seconds("turnTimeout", USUAL_TURN_SECONDS);
  }

  /** Tells this database from all others, whatever the URL. Empty if it ends with this JVM. */
  public Optional<String> identity() throws SQLException {
    DatabaseMetaData server = database.connection().getMetaData();
    return Optional.of(Secrets.removeFrom(server.getURL()) + " " + server.getUserName());
  }

  /** Limits every wait for a lock, and gives the settings that {@link #run} sets it back by. */
  public List<String> limitWaits(int seconds) throws SQLException {
    database.statements().limit(seconds);
    return List.of();
  }

  public boolean isTimeout(SQLException failure) {
    return failure instanceof SQLTimeoutException;
  }

  /** Takes the lock by which runs take turns, waiting no longer than for any other. */
  public boolean takeTurn(boolean waits) throws SQLException {
    return true;
  }

  public void endTurn() throws SQLException {}

  /** The table, with any alias, as a query's source. */
  public String source(String table, Reading reading) {
    return table;
  }

  /** What ends the query. */
  public String clause(Reading reading) {
    return "";
  }

  /** The weakest level at which {@link Reading#STABLE} holds. */
  public int stableIsolation() {
    return Connection.TRANSACTION_SERIALIZABLE;
  }

  /** Keeps writers out of a table that is about to be truncated, if a stable reading does not. */
  public void beforeTruncating(ServerTable table) throws SQLException {}

  /**
   * Begins to watch whether other sessions write. A server that does not tell vouches for nothing.
   */
  public Witness witness() throws SQLException {
    return (created, updated, deleted) -> false;
  }

  /** A witness by a query that gives the same rows as long as no other session does anything. */
  protected final Witness witnessBy(String activity) throws SQLException {
    List<List<String>> before = database.statements().texts(Sql.of(activity), 1);
    return (created, updated, deleted) ->
        before.equals(database.statements().texts(Sql.of(activity), 1));
  }

  /** Changes a setting of the session. What a prepared statement sets may end with it. */
  public final void run(String setting) throws SQLException {
    Statements.run(database.connection(), setting);
  }

  /** The first value that the query gives, as text. */
  protected final String ask(String query) throws SQLException {
    List<List<String>> rows = database.statements().texts(Sql.of(query), 1);
    return rows.isEmpty() ? "" : rows.get(0).get(0);
  }
}
