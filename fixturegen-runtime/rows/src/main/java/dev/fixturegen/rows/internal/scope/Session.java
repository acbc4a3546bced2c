package dev.fixturegen.rows.internal.scope;

import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.database.Locks;
import dev.fixturegen.rows.internal.isolation.Isolation;
import dev.fixturegen.rows.internal.isolation.OwnDatabase;
import java.sql.Connection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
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
  private final Map<String, Session> named = new HashMap<>();
  private int handovers;

  private @Nullable Settings settings;
  private @Nullable Map<OwnDatabase, Integer> ownDatabases;
  private @Nullable ServerConnection server;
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
    Scope begun = new Scope(this, name, suite);
    page = begun;
    // A reset would wait for the test framework's transaction, which undoes the test itself.
    if (!environment.isInTestTransaction()) {
      ownDatabases().forEach(begun::visit);
    }
    return begun;
  }

  /** Ends the page, and cleans up after it. */
  public synchronized void endPage() {
    try {
      if (page != null) {
        page.end();
      }
    } finally {
      page = null;
    }
  }

  /** Ends the page, but keeps what it did until the suite ends. */
  public synchronized void keepPageForSuite() {
    if (page != null) {
      suite = page;
      page = null;
      suite.keepForSuite();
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
      try {
        disconnect();
      } finally {
        named.values().forEach(Session::close);
      }
    }
  }

  /** The settings as they stood when first needed. */
  public synchronized Settings settings() {
    if (settings == null) {
      settings = source.get();
    }
    return settings;
  }

  /** A test that is inside its framework's transaction can do nothing but roll back. */
  synchronized CleanupMode mode() {
    if (server().isBorrowed()) {
      return CleanupMode.ROLLBACK;
    }
    CleanupMode mode = CleanupMode.of(settings());
    // The setting came only after the page had begun.
    return mode == CleanupMode.RESET && !environment.own().isVisited() ? CleanupMode.DELETE : mode;
  }

  /** A test that is at work keeps its database, whatever has been handed over since. */
  synchronized ServerConnection server() {
    if (handovers != environment.handovers() && !isAtWork()) {
      handovers = environment.handovers();
      disconnect();
    }
    if (server == null) {
      server = new ServerConnection(environment, settings());
    }
    return server;
  }

  /** Whether the page or a suite around it has used the database. */
  synchronized boolean isAtWork() {
    return Stream.of(page, suite).anyMatch(scope -> scope != null && scope.isAtWork());
  }

  /** The connection and settings for a named database. Its tests are parts of this one's. */
  synchronized Session named(String database) {
    return named.computeIfAbsent(
        database,
        name ->
            new Session(environment.named(name), () -> settings().ofDatabase(name), closed -> {}));
  }

  synchronized boolean hasPage() {
    return page != null;
  }

  public Connection lend(String databaseName) {
    return page().on(databaseName).run((database, rows) -> LentConnection.of(database));
  }

  /**
   * Those that are reset, each with the seconds to wait for it. A page may yet change other
   * settings.
   */
  private Map<OwnDatabase, Integer> ownDatabases() {
    if (ownDatabases == null) {
      Settings main = source.get();
      Map<Environment, Settings> all = new LinkedHashMap<>(Map.of(environment, main));
      main.databases().forEach(name -> all.put(environment.named(name), main.ofDatabase(name)));
      Map<OwnDatabase, Integer> found = new LinkedHashMap<>();
      all.forEach(
          (place, itsSettings) -> {
            if (Isolation.isOwn(itsSettings) && CleanupMode.of(itsSettings) == CleanupMode.RESET) {
              found.put(place.own(), Locks.turnSeconds(itsSettings));
            }
          });
      ownDatabases = found;
    }
    return ownDatabases;
  }

  private void disconnect() {
    ServerConnection closing = server;
    server = null;
    if (closing != null) {
      closing.close();
    }
  }
}
