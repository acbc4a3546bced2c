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
  private static final String REFUSAL =
      "fixturegen.forks needs a database for each JVM, or pages would see and remove each other's rows."
          + " Set %sisolation=own, or run without forks.";

  private Forks() {}

  /** Why forks cannot run, and what to do, if the settings name a database for all JVMs. */
  public static Optional<String> refusal(Settings settings) {
    return refusal(settings, wouldShare(settings));
  }

  /** Fails where tests would use a shared database, also one that an application handed over. */
  public static void refuseSharing(Settings settings, Optional<DataSource> given) {
    boolean sharesMain =
        given.isEmpty()
            ? wouldShare(settings)
            : !Isolation.isOwn(settings) && isShared(urlOf(given.get()));
    Optional<String> refusal = refusal(settings, sharesMain);
    if (refusal.isPresent()) {
      throw new FixtureException(refusal.get());
    }
  }

  private static Optional<String> refusal(Settings settings, boolean sharesMain) {
    return sharesMain
        ? Optional.of(REFUSAL.formatted(Settings.PREFIX))
        : settings.databases().stream()
            .filter(name -> wouldShare(settings.ofDatabase(name)))
            .findFirst()
            .map(name -> REFUSAL.formatted(Settings.prefixOf(name)));
  }

  private static boolean wouldShare(Settings settings) {
    return !Isolation.isOwn(settings)
        && settings.get("jdbc.url").filter(Forks::isShared).isPresent();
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
