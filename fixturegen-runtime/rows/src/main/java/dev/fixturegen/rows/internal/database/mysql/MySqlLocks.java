package dev.fixturegen.rows.internal.database.mysql;

import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.Locks;
import dev.fixturegen.rows.internal.database.Sql;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Locks on MySQL and MariaDB. */
final class MySqlLocks extends Locks {
  private static final int TIMEOUT = 1205;

  /** A named lock belongs to the whole server, and its name has at most 64 characters. */
  private static final String TURN = "LEFT(CONCAT('fixturegen ', COALESCE(DATABASE(), '')), 64)";

  private static final String ROWS = "'Handler_delete', 'Handler_update', 'Handler_write'";
  private static final String STATEMENTS =
      "'Com_delete', 'Com_delete_multi', 'Com_insert', 'Com_insert_select', 'Com_load', 'Com_replace',"
          + " 'Com_replace_select', 'Com_truncate', 'Com_update', 'Com_update_multi'";

  MySqlLocks(Database database) {
    super(database);
  }

  @Override
  public Optional<String> identity() throws SQLException {
    return Optional.of(
        ask("SELECT CONCAT(@@hostname, ' ', @@port, ' ', @@datadir)")
            + " "
            + database.connection().getCatalog());
  }

  @Override
  public List<String> limitWaits(int seconds) throws SQLException {
    String rows = ask("SELECT @@SESSION.innodb_lock_wait_timeout");
    String tables = ask("SELECT @@SESSION.lock_wait_timeout");
    run(limit(seconds, seconds));
    return List.of(limit(Long.parseLong(rows), Long.parseLong(tables)));
  }

  @Override
  public boolean isTimeout(SQLException failure) {
    return failure.getErrorCode() == TIMEOUT;
  }

  @Override
  public boolean takeTurn(boolean waits) throws SQLException {
    return ask("SELECT GET_LOCK(%s, %s)"
            .formatted(TURN, waits ? "@@SESSION.lock_wait_timeout" : "0"))
        .equals("1");
  }

  @Override
  public void endTurn() throws SQLException {
    ask("SELECT RELEASE_LOCK(" + TURN + ")");
  }

  /** A write sees the latest rows whatever the isolation, so only locks make a reading stable. */
  @Override
  public String clause(Reading reading) {
    return switch (reading) {
      case PLAIN -> "";
      case LATEST, STABLE -> " LOCK IN SHARE MODE";
      case LOCKED -> " FOR UPDATE";
    };
  }

  @Override
  public int stableIsolation() {
    return Connection.TRANSACTION_REPEATABLE_READ;
  }

  /**
   * Either the server has counted no writing statements but this session's, or this session's count
   * of rows explains every difference. Asking may count as writing rows, so what it costs is
   * measured first.
   */
  @Override
  public Witness witness() throws SQLException {
    long[] others = othersStatements();
    long[] trial = counters("SESSION", ROWS);
    long[] start = counters("SESSION", ROWS);
    long[] asking = since(trial, start);
    return (created, updated, deleted) ->
        Arrays.equals(
                since(asking, since(start, counters("SESSION", ROWS))),
                new long[] {deleted, updated, created})
            || Arrays.equals(others, othersStatements());
  }

  private long[] othersStatements() throws SQLException {
    return since(counters("SESSION", STATEMENTS), counters("GLOBAL", STATEMENTS));
  }

  /** In the order of their names. */
  private long[] counters(String scope, String names) throws SQLException {
    return database
        .statements()
        .texts(Sql.of("SHOW " + scope + " STATUS WHERE Variable_name IN (" + names + ")"), 2)
        .stream()
        .sorted(Comparator.comparing(row -> row.get(0)))
        .mapToLong(row -> Long.parseLong(row.get(1)))
        .toArray();
  }

  private static long[] since(long[] before, long[] now) {
    return IntStream.range(0, now.length).mapToLong(i -> now[i] - before[i]).toArray();
  }

  private static String limit(long rows, long tables) {
    return "SET SESSION innodb_lock_wait_timeout = " + rows + ", lock_wait_timeout = " + tables;
  }
}
