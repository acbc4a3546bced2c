package dev.fixturegen.core.sample;

import dev.fixturegen.core.database.DatabasePart;
import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.sample.copy.SampleDialect;
import dev.fixturegen.core.schema.catalog.Drivers;
import dev.fixturegen.core.schema.catalog.JdbcLogin;
import dev.fixturegen.rows.internal.sample.SampleDatabase;
import java.sql.Connection;
import java.sql.SQLException;

/** Connects to the databases of a run, and names the one that fails. */
final class Connections {
  private Connections() {}

  static Connection toRead(Drivers drivers, JdbcLogin login, String role) {
    return connect(
        drivers,
        new JdbcLogin(SampleDatabase.readOnly(login.url()), login.user(), login.password()),
        role,
        login);
  }

  static Connection toWrite(Drivers drivers, JdbcLogin login, String role) {
    String url = login.url();
    for (SampleDialect dialect : DatabasePart.all(SampleDialect.class)) {
      url = dialect.forWriting(url);
    }
    return connect(drivers, new JdbcLogin(url, login.user(), login.password()), role, login);
  }

  private static Connection connect(
      Drivers drivers, JdbcLogin login, String role, JdbcLogin shown) {
    try {
      return drivers.connect(login);
    } catch (SQLException e) {
      throw new BuildException(
          "Cannot connect to the %s %s. %s".formatted(role, shown, e.getMessage()));
    }
  }
}
