package dev.fixturegen.rows.internal.isolation;

import dev.fixturegen.rows.internal.BuildOutput;
import dev.fixturegen.rows.internal.database.Login;
import java.sql.SQLException;
import java.util.Map;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.FlywayException;

/** Runs the project's own Flyway. It is loaded only where there is one. */
final class FlywayMigrations {
  private FlywayMigrations() {}

  static void apply(Map<String, String> settings, Login login) throws SQLException {
    try {
      Flyway.configure(BuildOutput.classLoader())
          .configuration(settings)
          .dataSource(login.url(), login.user(), login.password())
          .load()
          .migrate();
    } catch (FlywayException e) {
      throw new SQLException("Flyway says: " + e.getMessage(), e);
    }
  }
}
