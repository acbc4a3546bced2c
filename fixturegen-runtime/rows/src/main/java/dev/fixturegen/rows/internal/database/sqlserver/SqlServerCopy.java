package dev.fixturegen.rows.internal.database.sqlserver;

import dev.fixturegen.rows.internal.database.Checkpoints;
import dev.fixturegen.rows.internal.database.DatabaseCopy;
import dev.fixturegen.rows.internal.database.Login;
import dev.fixturegen.rows.internal.database.PlainConnection;
import dev.fixturegen.rows.internal.database.ServerMessages;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/**
 * A copy on SQL Server 2017 and later, restored from a backup that leaves the original's chain of
 * backups alone. Its mark is an extended property, and its run is dead when no session is in it.
 * Written from the reference, and never run against a server.
 */
record SqlServerCopy(Request request, String original, Login login, PlainConnection keeper)
    implements DatabaseCopy {
  private static final Pattern DATABASE =
      Pattern.compile("(?i);\\s*database(Name)?\\s*=\\s*(\\{(?:[^}]|}})*+}|[^;]*)");
  private static final int IN_USE = 3702;

  private static final String MISSING_RIGHTS =
      """
      SELECT r.name FROM (VALUES ('BACKUP DATABASE', HAS_PERMS_BY_NAME(QUOTENAME(DB_NAME()), 'DATABASE', 'BACKUP DATABASE')),
        ('VIEW DEFINITION', HAS_PERMS_BY_NAME(QUOTENAME(DB_NAME()), 'DATABASE', 'VIEW DEFINITION')),
        ('CREATE ANY DATABASE', HAS_PERMS_BY_NAME(NULL, NULL, 'CREATE ANY DATABASE')),
        ('VIEW SERVER STATE', HAS_PERMS_BY_NAME(NULL, NULL, 'VIEW SERVER STATE'))) AS r (name, held)
      WHERE r.held = 0""";

  private static final String NAMING_IT =
      """
      SELECT OBJECT_NAME(d.referencing_id) FROM sys.sql_expression_dependencies AS d
      WHERE d.referenced_database_name = DB_NAME() AND d.referenced_server_name IS NULL
      UNION SELECT s.name FROM sys.synonyms AS s WHERE PARSENAME(s.base_object_name, 3) = DB_NAME()""";

  private static final String UNUSED =
      """
      SELECT d.name FROM sys.databases AS d
      WHERE d.name LIKE 'fixturegen[_]own[_]%' AND d.state = 0 AND d.owner_sid = SUSER_SID()
        AND NOT EXISTS (SELECT 1 FROM sys.dm_exec_sessions AS s WHERE s.database_id = d.database_id AND s.is_user_process = 1)""";

  static SqlServerCopy make(Request request) throws SQLException {
    Login login =
        request
            .original()
            .at(
                DATABASE.matcher(request.original().url()).replaceAll("").replaceFirst(";*$", "")
                    + ";databaseName="
                    + request.name());
    try (PlainConnection server = new PlainConnection(request.original())) {
      String original = server.value("SELECT DB_NAME()");
      requireCopyable(server);
      Map<String, String> files =
          server.pairs("SELECT f.name, f.file_id FROM sys.database_files AS f");
      server.run("USE master");
      dropAbandoned(server);
      restore(server, original, files, request.name());
      PlainConnection keeper = new PlainConnection(login);
      keeper.run(
          "IF EXISTS (SELECT 1 FROM sys.extended_properties WHERE class = 0 AND name = 'fixturegen_own') EXEC sys.sp_dropextendedproperty @name = N'fixturegen_own'");
      if (!request.kept()) {
        keeper.run(
            "EXEC sys.sp_addextendedproperty @name = N'fixturegen_own', @value = N'"
                + request.name()
                + "'");
      }
      return new SqlServerCopy(request, original, login, keeper);
    }
  }

  @Override
  public Optional<String> originalName() {
    return Optional.of(original);
  }

  @Override
  public boolean isEmpty() throws SQLException {
    return keeper
        .column("SELECT TOP (1) t.name FROM sys.tables AS t WHERE t.is_ms_shipped = 0")
        .isEmpty();
  }

  @Override
  public boolean isBehind(Connection connection) throws SQLException {
    return request.name().equals(connection.getCatalog());
  }

  @Override
  public Checkpoints checkpoints() throws SQLException {
    return new SqlServerCheckpoints(keeper, request.lockSeconds());
  }

  @Override
  public void drop() throws SQLException {
    try (keeper) {
      keeper.revive();
      keeper.run(
          "ALTER DATABASE %1$s SET SINGLE_USER WITH ROLLBACK IMMEDIATE; USE master; DROP DATABASE %1$s;"
              .formatted(request.name()));
    }
  }

  private static void requireCopyable(PlainConnection server) throws SQLException {
    List<String> missing = server.column(MISSING_RIGHTS);
    if (!missing.isEmpty()) {
      throw new SQLException(
          "The login lacks the right " + String.join(" and ", missing) + ". Have it granted.");
    }
    List<String> naming = server.column(NAMING_IT);
    if (!naming.isEmpty()) {
      throw new SQLException(
          "Its name stands in %s, which would write it from the copy too. Leave the database out of those names."
              .formatted(String.join(", ", naming)));
    }
  }

  /** The server refuses where someone has connected since. */
  private static void dropAbandoned(PlainConnection server) throws SQLException {
    for (String name : server.column(UNUSED)) {
      String mark =
          "SELECT p.name FROM %s.sys.extended_properties AS p WHERE p.class = 0 AND p.name = 'fixturegen_own'";
      try {
        if (DatabaseCopy.isNameOfOne(name) && !server.column(mark.formatted(name)).isEmpty()) {
          server.run("DROP DATABASE IF EXISTS " + name);
        }
      } catch (SQLException e) {
        if (e.getErrorCode() != IN_USE) {
          throw e;
        }
      }
    }
  }

  private static void restore(
      PlainConnection server, String original, Map<String, String> files, String name)
      throws SQLException {
    String path =
        server.value("SELECT CAST(SERVERPROPERTY('InstanceDefaultDataPath') AS nvarchar(260))")
            + name;
    String backup = literal(path + ".bak");
    server.run(
        "BACKUP DATABASE %s TO DISK = %s WITH COPY_ONLY"
            .formatted(SqlServerDialect.INSTANCE.quote(original), backup));
    try {
      StringJoiner moves = new StringJoiner(", ");
      files.forEach(
          (file, id) ->
              moves.add("MOVE %s TO %s".formatted(literal(file), literal(path + "_" + id))));
      server.run("RESTORE DATABASE %s FROM DISK = %s WITH %s".formatted(name, backup, moves));
      server.run(
          "ALTER DATABASE %1$s SET READ_WRITE; ALTER DATABASE %1$s SET RECOVERY SIMPLE;"
              .formatted(name));
    } finally {
      delete(server, backup);
    }
  }

  private static void delete(PlainConnection server, String backup) {
    try {
      server.run("EXEC master.sys.xp_delete_file 0, " + backup);
    } catch (SQLException e) {
      System.getLogger(SqlServerCopy.class.getName())
          .log(
              System.Logger.Level.WARNING,
              "The backup %s stays on the server: %s".formatted(backup, ServerMessages.plain(e)));
    }
  }

  static String literal(String text) {
    return "N'" + text.replace("'", "''") + "'";
  }
}
