package dev.fixturegen.rows.internal.database.mysql;

import dev.fixturegen.rows.internal.database.Checkpoints;
import dev.fixturegen.rows.internal.database.DatabaseCopy;
import dev.fixturegen.rows.internal.database.Login;
import dev.fixturegen.rows.internal.database.PlainConnection;
import java.net.URL;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A copy on MySQL or MariaDB. A second database beside it holds its mark and its checkpoints, out
 * of the application's sight. Its run is dead when nobody holds the lock of its name.
 */
record MySqlCopy(Request request, String original, Login login, PlainConnection keeper)
    implements DatabaseCopy {
  private static final String BESIDE = "_reset";
  private static final Pattern URL = Pattern.compile("(?s)([^?]*?//[^/?]*)/([^?]+)(.*)");
  private static final int UNKNOWN_THREAD = 1094;

  private static final String MARKED =
      "SELECT TABLE_SCHEMA FROM INFORMATION_SCHEMA.TABLES WHERE TABLE_SCHEMA LIKE 'fixturegen!_own!_%!_reset' ESCAPE '!'"
          + " AND TABLE_NAME = 'fixturegen_mark'";

  /** A session in which whatever the server once stored can be stored again. */
  static final String LENIENT = "SET sql_mode = 'NO_AUTO_VALUE_ON_ZERO,ALLOW_INVALID_DATES'";

  static MySqlCopy make(Request request) throws SQLException {
    Matcher url = URL.matcher(request.original().url());
    if (!url.matches() || request.original().url().matches("(?is).*[?&(,](database|dbname)=.*")) {
      throw new SQLException("Name the database in the URL's path alone.");
    }
    MySqlCopy copy =
        new MySqlCopy(
            request,
            URLDecoder.decode(url.group(2), StandardCharsets.UTF_8),
            request.original().at(url.group(1) + "/" + request.name() + url.group(3)),
            new PlainConnection(request.original()));
    try {
      copy.fill();
      return copy;
    } catch (SQLException e) {
      try {
        copy.drop();
      } catch (SQLException alsoRefused) {
        e.addSuppressed(alsoRefused);
      }
      throw MySqlRights.explained(e);
    }
  }

  @Override
  public Optional<String> originalName() {
    return Optional.of(original);
  }

  @Override
  public boolean isEmpty() throws SQLException {
    return keeper
        .column(
            "SELECT 1 FROM INFORMATION_SCHEMA.TABLES WHERE TABLE_SCHEMA = ? LIMIT 1",
            request.name())
        .isEmpty();
  }

  @Override
  public boolean isBehind(Connection connection) throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet result = statement.executeQuery("SELECT DATABASE()")) {
      return result.next() && request.name().equals(result.getString(1));
    }
  }

  @Override
  public Checkpoints checkpoints() throws SQLException {
    return new MySqlCheckpoints(
        keeper, request.name(), request.name() + BESIDE, request.lockSeconds());
  }

  /** A session with an open transaction would hold up the drop. */
  @Override
  public void drop() throws SQLException {
    try (keeper) {
      keeper.revive();
      for (String session :
          keeper.column(
              "SELECT ID FROM INFORMATION_SCHEMA.PROCESSLIST WHERE DB = ? AND ID <> CONNECTION_ID()",
              request.name())) {
        end(session);
      }
      drop(request.name());
    }
  }

  private void fill() throws SQLException {
    String name = request.name();

    MySqlRights.requireReading(keeper, original);
    keeper.set(LENIENT);
    keeper.set(
        "SET foreign_key_checks = 0, time_zone = '+00:00', sql_quote_show_create = 1, sql_safe_updates = 0, wait_timeout = 2000000,"
            + " lock_wait_timeout = %1$d, innodb_lock_wait_timeout = %1$d"
                .formatted(request.lockSeconds()));
    if (!keeper.column("SHOW VARIABLES LIKE 'information_schema_stats_expiry'").isEmpty()) {
      keeper.set("SET information_schema_stats_expiry = 0");
    }
    dropAbandoned();
    keeper.set("DO GET_LOCK('" + name + "', 0)");
    if (!request.kept()) {
      keeper.run("CREATE DATABASE " + name + BESIDE);
      keeper.run("CREATE TABLE " + name + BESIDE + ".fixturegen_mark (id int PRIMARY KEY)");
    }
    keeper.run(
        "CREATE DATABASE %s COLLATE %s"
            .formatted(
                name,
                keeper.value(
                    "SELECT DEFAULT_COLLATION_NAME FROM INFORMATION_SCHEMA.SCHEMATA WHERE SCHEMA_NAME = DATABASE()")));
    keeper.set("USE " + name);
    new MySqlTransfer(keeper, original, name).run();
  }

  /** A copy that someone is looking at can wait for another run. */
  private void dropAbandoned() throws SQLException {
    for (String marked : keeper.column(MARKED)) {
      String name = marked.substring(0, marked.length() - BESIDE.length());
      if (DatabaseCopy.isNameOfOne(name)
          && keeper.value("SELECT GET_LOCK(?, 0)", name).equals("1")) {
        if (keeper
            .column("SELECT 1 FROM INFORMATION_SCHEMA.PROCESSLIST WHERE DB = ?", name)
            .isEmpty()) {
          drop(name);
        }
        keeper.rows("SELECT RELEASE_LOCK(?)", name);
      }
    }
  }

  /** The mark goes last, so that the next run finishes an interrupted drop. */
  private void drop(String name) throws SQLException {
    keeper.run("DROP DATABASE IF EXISTS " + name);
    keeper.run("DROP DATABASE IF EXISTS " + name + BESIDE);
  }

  private void end(String session) throws SQLException {
    try {
      keeper.run("KILL " + session);
    } catch (SQLException e) {
      if (e.getErrorCode() != UNKNOWN_THREAD) {
        throw e;
      }
    }
  }
}
