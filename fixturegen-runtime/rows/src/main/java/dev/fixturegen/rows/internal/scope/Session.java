package dev.fixturegen.rows.internal.scope;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.schema.Schema;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One run of tests on one thread and one connection: a Slim server's life, or one JUnit test. It
 * holds the current page and the suite around it.
 */
public final class Session {
  private final Environment environment;
  private final Supplier<Settings> source;
  private final Consumer<Session> onClose;
  private int handovers;

  private @Nullable Settings settings;
  private @Nullable Database database;
  private @Nullable Scope suite;
  private @Nullable Scope page;

  /** It reads its settings and connects only once it needs to. */
  public Session(Environment environment, Supplier<Settings> source, Consumer<Session> onClose) {
    this.environment = environment;
    this.source = source;
    this.onClose = onClose;
  }

  public Environment environment() {
    return environment;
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
    onClose.accept(this);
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
      settings = source.get();
    }
    return settings;
  }

  CleanupMode mode() {
    return CleanupMode.of(settings());
  }

  synchronized Database database() throws SQLException {
    if (handovers != environment.handovers() && !isAtWork()) {
      handovers = environment.handovers();
      disconnect();
    }
    if (database == null) {
      boolean commits = mode() != CleanupMode.ROLLBACK;
      Schema schema = environment.schema();
      Connection connection = environment.dataSource(settings()).getConnection();
      connection.setAutoCommit(commits);
      database = Database.on(connection, schema);
    }
    return database;
  }

  /** Whether the page or a suite around it has used the database. */
  synchronized boolean isAtWork() {
    return Stream.of(page, suite).anyMatch(scope -> scope != null && scope.isAtWork());
  }

  Connection lend() {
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
