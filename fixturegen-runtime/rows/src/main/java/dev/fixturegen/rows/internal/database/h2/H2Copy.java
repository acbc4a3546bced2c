package dev.fixturegen.rows.internal.database.h2;

import dev.fixturegen.rows.internal.ProjectFolder;
import dev.fixturegen.rows.internal.database.Checkpoints;
import dev.fixturegen.rows.internal.database.DatabaseCopy;
import dev.fixturegen.rows.internal.database.Login;
import dev.fixturegen.rows.internal.database.PlainConnection;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.h2.api.ErrorCode;

/** A copy in memory, which needs no mark since it ends with the JVM. One to be kept is a file. */
record H2Copy(Request request, Login login, PlainConnection keeper) implements DatabaseCopy {
  /** The settings that tell how to read SQL, and not how to open a file. */
  private static final Pattern DIALECT =
      Pattern.compile(
          "(?i);(MODE|DATABASE_TO_\\w+|CASE_INSENSITIVE_IDENTIFIERS|NON_KEYWORDS|DEFAULT_NULL_ORDERING|OPTIMIZE_OR|IGNORECASE|LOCK_TIMEOUT|USER|PASSWORD)=[^;]*");

  private static final Pattern SCHEMA = Pattern.compile("(?i);SCHEMA=[^;]*");

  static H2Copy make(Request request) throws SQLException {
    Login original = request.original();
    if (original.url().startsWith(EmbeddedDatabase.URL) && !request.kept()) {
      return new H2Copy(request, original, new PlainConnection(original));
    }
    String url =
        (request.kept()
                ? "jdbc:h2:file:" + ProjectFolder.get().resolve("target").resolve(request.name())
                : "jdbc:h2:mem:" + request.name() + ";DB_CLOSE_ON_EXIT=FALSE")
            + all(DIALECT, original.url());
    PlainConnection keeper = new PlainConnection(original.at(url));
    try (PlainConnection source =
        new PlainConnection(original.at(new H2Product().forReading(original.url())))) {
      keeper.runAll(source.column("SCRIPT"));
    } catch (SQLException e) {
      // H2 would have made an empty database of a file that is missing.
      if (!String.valueOf(ErrorCode.DATABASE_NOT_FOUND_WITH_IF_EXISTS_1).equals(e.getSQLState())) {
        keeper.close();
        throw e;
      }
    }
    return new H2Copy(request, original.at(url + all(SCHEMA, original.url())), keeper);
  }

  @Override
  public boolean isEmpty() throws SQLException {
    return keeper
        .column("SELECT 1 FROM INFORMATION_SCHEMA.TABLES WHERE " + H2Checkpoints.USERS_TABLES)
        .isEmpty();
  }

  @Override
  public boolean isBehind(Connection connection) throws SQLException {
    return keeper.jdbc().getMetaData().getURL().equals(connection.getMetaData().getURL());
  }

  @Override
  public Checkpoints checkpoints() throws SQLException {
    return new H2Checkpoints(keeper, request.lockSeconds());
  }

  /** The embedded database may be closing already, as the JVM ends. */
  @Override
  public void drop() throws SQLException {
    try (keeper) {
      if (!login.url().startsWith(EmbeddedDatabase.URL)) {
        try (Statement statement = keeper.jdbc().createStatement()) {
          statement.execute("SHUTDOWN");
        }
      }
    }
  }

  private static String all(Pattern setting, String url) {
    return setting.matcher(url).results().map(MatchResult::group).collect(Collectors.joining());
  }
}
