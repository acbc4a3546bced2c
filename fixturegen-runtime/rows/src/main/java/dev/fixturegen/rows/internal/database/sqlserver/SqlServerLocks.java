package dev.fixturegen.rows.internal.database.sqlserver;

import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.Locks;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;

/** By table hints. A higher isolation level would break procedures that use READPAST. */
final class SqlServerLocks extends Locks {
  private static final int TIMEOUT = 1222;
  private static final String TURN = "@Resource = N'fixturegen', @LockOwner = 'Session'";

  /** Without the right to see other sessions, the server never looks idle. */
  private static final String ACTIVITY =
      """
    SELECT CONCAT(s.session_id, ' ', CONVERT(nvarchar(30), s.last_request_start_time, 126), ' ',
      CASE WHEN s.status <> 'sleeping' THEN NEWID() END)
    FROM sys.dm_exec_sessions AS s
    WHERE s.is_user_process = 1 AND s.database_id = DB_ID() AND s.session_id <> @@SPID
    UNION ALL
    SELECT CAST(NEWID() AS nvarchar(36))
    WHERE CASE WHEN SERVERPROPERTY('EngineEdition') = 5
      THEN HAS_PERMS_BY_NAME(DB_NAME(), 'DATABASE', 'VIEW DATABASE STATE')
      ELSE HAS_PERMS_BY_NAME(NULL, NULL, 'VIEW SERVER STATE') END = 0
    ORDER BY 1\
    """;

  SqlServerLocks(Database database) {
    super(database);
  }

  @Override
  public Optional<String> identity() throws SQLException {
    return Optional.of(
        ask(
            "SELECT CONCAT(@@SERVERNAME, ' ', d.name, ' ', CONVERT(nvarchar(30), d.create_date, 126))"
                + " FROM sys.databases AS d WHERE d.name = DB_NAME()"));
  }

  @Override
  public List<String> limitWaits(int seconds) throws SQLException {
    String before = ask("SELECT @@LOCK_TIMEOUT");
    run("SET LOCK_TIMEOUT " + seconds * 1000);
    return List.of("SET LOCK_TIMEOUT " + before);
  }

  @Override
  public boolean isTimeout(SQLException failure) {
    return failure.getErrorCode() == TIMEOUT;
  }

  /** Its wait is by default that of any lock. */
  @Override
  public boolean takeTurn(boolean waits) throws SQLException {
    return !ask("DECLARE @result int; EXEC @result = sys.sp_getapplock %s, @LockMode = 'Exclusive'%s; SELECT @result;"
            .formatted(TURN, waits ? "" : ", @LockTimeout = 0"))
        .startsWith("-");
  }

  @Override
  public void endTurn() throws SQLException {
    ask("EXEC sys.sp_releaseapplock " + TURN + ";");
  }

  @Override
  public String source(String table, Reading reading) {
    return table
        + switch (reading) {
          case PLAIN -> "";
          case LATEST -> " WITH (READCOMMITTEDLOCK)";
          case LOCKED -> " WITH (XLOCK, ROWLOCK)";
          case STABLE -> " WITH (TABLOCKX, HOLDLOCK)";
        };
  }

  @Override
  public int stableIsolation() {
    return Connection.TRANSACTION_READ_COMMITTED;
  }

  @Override
  public Witness witness() throws SQLException {
    return witnessBy(ACTIVITY);
  }
}
