package dev.fixturegen.db.internal.suite;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.isolation.Isolation;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import javax.sql.DataSource;

/** The rule that JVMs side by side may not share a database. */
public final class Forks {
  /** Why, and what to do. */
  public static final String REFUSAL =
      "fixturegen.forks needs a database for each JVM, or pages would see and remove each other's rows."
          + " Set fixturegen.isolation=own, or run without forks.";

  private Forks() {}

  /** Whether the settings name one database for all JVMs. */
  public static boolean wouldShare(Settings settings) {
    return !Isolation.isOwn(settings)
        && settings.get("jdbc.url").filter(Forks::isShared).isPresent();
  }

  /** Fails where tests would use a shared database, also one that an application handed over. */
  public static void refuseSharing(Settings settings, Optional<DataSource> given) {
    if (given.isEmpty()
        ? wouldShare(settings)
        : !Isolation.isOwn(settings) && isShared(urlOf(given.get()))) {
      throw new FixtureException(REFUSAL);
    }
  }

  /** Whether other JVMs reach the same database by this URL. */
  public static boolean isShared(String url) {
    return !url.matches("(?s)jdbc:\\w+:mem(?:ory)?:.*");
  }

  private static String urlOf(DataSource database) {
    try (Connection connection = database.getConnection()) {
      return String.valueOf(connection.getMetaData().getURL());
    } catch (SQLException e) {
      throw new FixtureException(String.valueOf(e.getMessage()), e);
    }
  }
}
