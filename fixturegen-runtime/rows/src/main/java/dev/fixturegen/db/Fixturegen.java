package dev.fixturegen.db;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.rows.internal.scope.Sessions;
import javax.sql.DataSource;

/**
 * The database that generated fixtures use, for the application and hand-written fixtures to share.
 *
 * <pre>{@code
 * new ClaimJob(Fixturegen.dataSource()).run();
 * }</pre>
 */
public final class Fixturegen {
  private Fixturegen() {}

  /**
   * The first of: the data source given to {@link #use}; that of a {@link
   * dev.fixturegen.db.spi.DataSourceProvider}; the database at {@code fixturegen.jdbc.url}; the one
   * at the plugin's {@code jdbcUrl}; an in-memory H2 built from the schema.
   *
   * <p>With {@code fixturegen.cleanup=rollback}, its connections join the running page's
   * transaction.
   */
  public static DataSource dataSource() {
    return Sessions.dataSource();
  }

  /** The same for the database that the settings {@code fixturegen.database.<name>.*} describe. */
  public static DataSource dataSource(String name) {
    return Sessions.dataSource(name);
  }

  /**
   * The URL of the database that tests use unless they are handed one, for an application that
   * makes its own connections. With {@code fixturegen.isolation=own} it is that of this JVM's copy.
   * Sign in as {@code fixturegen.jdbc.user}; the embedded database needs no user.
   *
   * <p>It holds a password if {@code fixturegen.jdbc.url} does, so do not print it.
   */
  public static String jdbcUrl() {
    return Sessions.jdbcUrl();
  }

  /**
   * Hands over the database. Call it before the first page runs, in the JVM that runs the fixtures.
   *
   * @throws IllegalStateException if the running page has already worked on another database
   */
  public static void use(DataSource dataSource) {
    Sessions.use(requireNonNull(dataSource));
  }
}
