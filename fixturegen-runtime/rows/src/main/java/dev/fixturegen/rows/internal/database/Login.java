package dev.fixturegen.rows.internal.database;

import dev.fixturegen.rows.internal.Secrets;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Where a database is, and who signs in. */
public record Login(String url, @Nullable String user, @Nullable String password) {
  /** The same user at another URL. */
  public Login at(String other) {
    return new Login(other, user, password);
  }

  /** Connects through {@link DriverManager}. No failure shows the password. */
  public Connection connect() throws SQLException {
    try {
      return DriverManager.getConnection(url, user, password);
    } catch (SQLException e) {
      String cause = hide(e.getMessage());
      String advice =
          cause.startsWith("No suitable driver")
              ? "Add its JDBC driver to the test dependencies."
              : DatabaseProduct.adviceOn(url, cause)
                  .orElse("Check fixturegen.jdbc.url, .user and .password.");
      throw new SQLException(
          "Cannot connect to %s: %s %s".formatted(this, cause, advice), e.getSQLState());
    }
  }

  /** The message without the password. */
  public String hide(@Nullable String message) {
    return Secrets.hide(message, url, password);
  }

  /** The URL without any password. */
  @Override
  public String toString() {
    return Secrets.removeFrom(url);
  }
}
