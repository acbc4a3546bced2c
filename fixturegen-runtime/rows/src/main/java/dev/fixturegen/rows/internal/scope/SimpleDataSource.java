package dev.fixturegen.rows.internal.scope;

import dev.fixturegen.rows.internal.database.DatabaseProduct;
import dev.fixturegen.rows.internal.database.Login;
import java.io.PrintWriter;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.time.ZoneId;
import java.util.Objects;
import java.util.logging.Logger;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** A data source that is no more than a way to get a connection. */
public final class SimpleDataSource implements DataSource {
  private final Connector connector;

  /** Opens or lends a connection. */
  interface Connector {
    Connection connect() throws SQLException;
  }

  SimpleDataSource(Connector connector) {
    this.connector = connector;
  }

  /** Connects through {@link DriverManager}. No failure shows the password. */
  public static DataSource at(String url, @Nullable String user, @Nullable String password) {
    return new SimpleDataSource(new Login(url, user, password)::connect);
  }

  /** The same database, whose sessions tell the time in this zone and not in the JVM's. */
  static DataSource inZone(DataSource source, ZoneId zone) {
    return new SimpleDataSource(
        () -> {
          Connection connection = source.getConnection();
          try {
            DatabaseProduct.of(connection).setZone(connection, zone);
            return connection;
          } catch (SQLException e) {
            connection.close();
            throw e;
          }
        });
  }

  @Override
  public Connection getConnection() throws SQLException {
    return connector.connect();
  }

  /** A pool may repeat the login. Another one would not take effect. */
  @Override
  public Connection getConnection(@Nullable String user, @Nullable String password)
      throws SQLException {
    Connection connection = getConnection();
    String own = Objects.toString(connection.getMetaData().getUserName(), "");
    if (user != null
        && !user.isEmpty()
        && !own.isEmpty()
        && !own.equalsIgnoreCase(user)
        && !own.startsWith(user + "@")) {
      connection.close();
      throw new SQLFeatureNotSupportedException(
          "This data source cannot sign in as %s. Set fixturegen.jdbc.user.".formatted(user));
    }
    return connection;
  }

  @Override
  public @Nullable PrintWriter getLogWriter() {
    return null;
  }

  @Override
  public void setLogWriter(PrintWriter out) {
    // It logs nothing, but pools set this on whatever they wrap.
  }

  @Override
  public int getLoginTimeout() {
    return 0;
  }

  @Override
  public void setLoginTimeout(int seconds) {
    // The URL decides, but pools set this on whatever they wrap.
  }

  @Override
  public Logger getParentLogger() throws SQLFeatureNotSupportedException {
    throw new SQLFeatureNotSupportedException();
  }

  @Override
  public <T> T unwrap(Class<T> type) throws SQLException {
    if (!isWrapperFor(type)) {
      throw new SQLException("Not a wrapper for " + type.getName());
    }
    return type.cast(this);
  }

  @Override
  public boolean isWrapperFor(Class<?> type) {
    return type.isInstance(this);
  }
}
