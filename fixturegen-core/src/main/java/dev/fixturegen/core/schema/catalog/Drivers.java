package dev.fixturegen.core.schema.catalog;

import dev.fixturegen.core.database.DatabasePart;
import dev.fixturegen.core.schema.migration.ProjectLoader;
import dev.fixturegen.rows.internal.database.DatabaseProduct;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.security.CodeSource;
import java.sql.Connection;
import java.sql.Driver;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;

/** Opens connections with the project's drivers, as its tests do, or else with the plugin's. */
public final class Drivers implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  private final URLClassLoader project;
  private final Duration patience;

  public Drivers(List<Path> projectClasspath) {
    this(projectClasspath, PATIENCE);
  }

  Drivers(List<Path> projectClasspath, Duration patience) {
    this.project = ProjectLoader.loader(projectClasspath);
    this.patience = patience;
  }

  /**
   * Connects within ten seconds, whatever the driver's own timeouts and retries are.
   *
   * @throws SQLException with no password in its message, and no cause that could hold one
   */
  public Connection connect(JdbcLogin login) throws SQLException {
    CompletableFuture<Connection> attempt = new CompletableFuture<>();
    Thread thread = new Thread(() -> open(login, attempt), "fixturegen-connect");
    thread.setDaemon(true);
    thread.start();
    try {
      return attempt.get(patience.toMillis(), TimeUnit.MILLISECONDS);
    } catch (ExecutionException e) {
      String cause = login.hide(Objects.requireNonNullElse(e.getCause(), e).getMessage());
      throw new SQLException(
          cause
              + DatabaseProduct.adviceOn(login.url(), cause)
                  .map(advice -> " " + advice)
                  .orElse(""));
    } catch (TimeoutException e) {
      throw new SQLException("There was no answer within " + patience.toSeconds() + " s");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new SQLException("The build was interrupted");
    } finally {
      attempt.cancel(false);
    }
  }

  /** Whether the project's own dependencies have a driver for the URL, as its tests need. */
  public boolean projectHasOneFor(String url) throws SQLException {
    return driverFor(url, project).isPresent();
  }

  /**
   * The URL as one of the plugin's own drivers takes it, which is then known to {@link
   * DriverManager}.
   */
  public static String forDriverManager(String url) throws SQLException {
    ClassLoader plugin = Drivers.class.getClassLoader();
    return driverFor(url, plugin).isPresent()
        ? url
        : DatabasePart.all(CatalogAccess.class).stream()
            .flatMap(access -> access.forOwnDriver(url).stream())
            .findFirst()
            .orElse(url);
  }

  @Override
  public void close() {
    try {
      project.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void open(JdbcLogin login, CompletableFuture<Connection> attempt) {
    try {
      Connection connection = open(login.url(), propertiesOf(login));
      if (!attempt.complete(connection)) {
        connection.close();
      }
    } catch (SQLException | RuntimeException | LinkageError e) {
      attempt.completeExceptionally(e);
    }
  }

  private Connection open(String url, Properties properties) throws SQLException {
    Optional<Driver> own = driverFor(url, Drivers.class.getClassLoader());
    // Loading the same jar a second time would only take longer.
    Optional<Driver> driver =
        own.filter(this::isAlsoTheProjects).isPresent()
            ? own
            : driverFor(url, project).or(() -> own);
    if (driver.isPresent()) {
      return driver.get().connect(url, properties);
    }
    for (CatalogAccess access : DatabasePart.all(CatalogAccess.class)) {
      Optional<String> other = access.forOwnDriver(url);
      if (other.isPresent()) {
        return open(other.get(), properties);
      }
    }
    throw new SQLException(
        "No JDBC driver accepts this URL. Correct it, or add its driver to the dependencies of the project or the plugin");
  }

  private boolean isAlsoTheProjects(Driver driver) {
    CodeSource source = driver.getClass().getProtectionDomain().getCodeSource();
    String jar = source == null ? "" : source.getLocation().getPath().replaceFirst(".*/", "/");
    return jar.endsWith(".jar")
        && Stream.of(project.getURLs()).anyMatch(url -> url.getPath().endsWith(jar));
  }

  /** One driver that cannot be loaded must not hide the others. */
  private static Optional<Driver> driverFor(String url, ClassLoader loader) throws SQLException {
    Iterator<Driver> services = ServiceLoader.load(Driver.class, loader).iterator();
    for (int failures = 0; failures < 10; ) {
      try {
        if (!services.hasNext()) {
          break;
        }
        Driver driver = services.next();
        if (driver.acceptsURL(url)) {
          return Optional.of(driver);
        }
      } catch (ServiceConfigurationError | LinkageError e) {
        failures++;
      }
    }
    return Optional.empty();
  }

  private static Properties propertiesOf(JdbcLogin login) {
    Properties properties = new Properties();
    Optional.ofNullable(login.user()).ifPresent(user -> properties.setProperty("user", user));
    Optional.ofNullable(login.password())
        .ifPresent(secret -> properties.setProperty("password", secret));
    return properties;
  }
}
