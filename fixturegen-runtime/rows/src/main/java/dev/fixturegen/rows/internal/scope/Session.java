package dev.fixturegen.rows.internal.scope;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.schema.Schema;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * One run of tests on one thread and one connection: a Slim server's life, or one JUnit test. It
 * holds the current page and the suite around it.
 */
public final class Session {
  private static final ThreadLocal<@Nullable Session> CURRENT = new ThreadLocal<>();
  private static final Set<Session> OPEN = ConcurrentHashMap.newKeySet();

  static {
    // A forked Slim server that nothing tells where pages end still leaves no rows behind.
    Runtime.getRuntime().addShutdownHook(new Thread(() -> OPEN.forEach(Session::close)));
  }

  private @Nullable Settings settings;
  private @Nullable Database database;
  private @Nullable Scope suite;
  private @Nullable Scope page;

  private Session() {}

  /** This thread's session, which begins at first use. */
  public static Session current() {
    Session session = CURRENT.get();
    if (session == null || !OPEN.contains(session)) {
      session = new Session();
      CURRENT.set(session);
      OPEN.add(session);
    }
    return session;
  }

  /** The database for the application. In rollback mode it lends the running test's connection. */
  public static DataSource sharedDataSource() {
    Settings settings = Settings.load();
    DataSource real = Environment.dataSource(settings);
    if (CleanupMode.of(settings) != CleanupMode.ROLLBACK) {
      return real;
    }
    return new SimpleDataSource(
        () -> {
          Optional<Session> running = running();
          return running.isPresent() ? running.get().lend() : real.getConnection();
        });
  }

  /** The current page. Where nothing announced one, it begins now. */
  public synchronized Scope page() {
    return page != null ? page : beginPage("");
  }

  /** Begins a page or test, after ending one that was left open. */
  public synchronized Scope beginPage(String name) {
    endPage();
    page = new Scope(this, name, suite);
    return page;
  }

  /** Ends the page, and cleans up after it. */
  public synchronized void endPage() {
    Scope ending = page;
    page = null;
    if (ending != null) {
      ending.end();
    }
  }

  /** Ends the page, but keeps what it did until the suite ends. */
  public synchronized void keepPageForSuite() {
    if (page != null) {
      suite = page;
      page = null;
    }
  }

  /** The path of the page whose rows last for the suite, if there is one. */
  public synchronized Optional<String> suiteName() {
    return Optional.ofNullable(suite).map(Scope::name);
  }

  /** Ends the page and the suite. */
  public synchronized void endSuite() {
    try {
      endPage();
    } finally {
      if (suite != null) {
        page = suite;
        suite = page.outer();
        endSuite();
      }
    }
  }

  /** Ends all, and gives the connection back. */
  public synchronized void close() {
    OPEN.remove(this);
    Settings.withdrawPasswords();
    try {
      endSuite();
    } finally {
      disconnect();
    }
  }

  /** The settings as they stood when first needed. */
  public synchronized Settings settings() {
    if (settings == null) {
      settings = Settings.load();
    }
    return settings;
  }

  CleanupMode mode() {
    return CleanupMode.of(settings());
  }

  synchronized Database database() throws SQLException {
    if (database == null) {
      boolean commits = mode() != CleanupMode.ROLLBACK;
      Schema schema = Environment.schema();
      Connection connection = Environment.dataSource(settings()).getConnection();
      connection.setAutoCommit(commits);
      database = new Database(connection, schema);
    }
    return database;
  }

  /** This thread's session or, for a thread of the application, the only one there is. */
  private static Optional<Session> running() {
    List<Session> open = List.copyOf(OPEN);
    return Optional.ofNullable(CURRENT.get())
        .filter(open::contains)
        .or(() -> open.size() == 1 ? Optional.of(open.get(0)) : Optional.empty());
  }

  private Connection lend() {
    return page().run((database, rows) -> LentConnection.of(database.connection()));
  }

  private void disconnect() {
    Database closing = database;
    database = null;
    try {
      if (closing != null) {
        closing.connection().close();
      }
    } catch (SQLException e) {
      throw new FixtureException("Cannot close the connection: " + e.getMessage(), e);
    }
  }
}
