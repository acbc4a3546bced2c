package dev.fixturegen.rows.internal.scope;

import dev.fixturegen.rows.internal.Settings;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/**
 * The state behind {@link dev.fixturegen.db.Fixturegen}, and the engine's only static state. Slim
 * and JUnit make their objects without arguments, so each adapter finds its session here once, and
 * passes it on.
 */
public final class Sessions {
  private static final Environment ENVIRONMENT = new Environment();
  private static final ThreadLocal<@Nullable Session> CURRENT = new ThreadLocal<>();
  private static final Set<Session> OPEN = ConcurrentHashMap.newKeySet();

  static {
    // A forked Slim server that nothing tells where pages end still leaves no rows behind.
    Runtime.getRuntime().addShutdownHook(new Thread(Sessions::closeAll));
  }

  private Sessions() {}

  /** What all sessions of this JVM share. */
  public static Environment environment() {
    return ENVIRONMENT;
  }

  /** This thread's session, which begins at first use. */
  public static Session current() {
    Session session = CURRENT.get();
    if (session == null || !OPEN.contains(session)) {
      session = new Session(ENVIRONMENT, Settings::load, OPEN::remove);
      CURRENT.set(session);
      OPEN.add(session);
    }
    return session;
  }

  /**
   * Makes this the database of all tests. Refused where a running test already works on another.
   */
  public static void use(DataSource dataSource) {
    if (!ENVIRONMENT.uses(dataSource) && running().filter(Session::isAtWork).isPresent()) {
      throw new IllegalStateException(
          "Fixturegen.use came too late: this page or its SuiteSetUp has already worked on another database. Call it before the first table, or name a DataSourceProvider.");
    }
    ENVIRONMENT.use(dataSource);
  }

  /** The database for the application. In rollback mode it lends the running test's connection. */
  public static DataSource dataSource() {
    return dataSource(Settings.MAIN_DATABASE);
  }

  /** The same for the database of this name. */
  public static DataSource dataSource(String written) {
    Settings general = Settings.load();
    String name = general.databaseCalled(written);
    boolean isMain = name.equals(Settings.MAIN_DATABASE);
    Settings settings = isMain ? general : general.ofDatabase(name);
    DataSource real = (isMain ? ENVIRONMENT : ENVIRONMENT.named(name)).dataSource(settings);
    if (CleanupMode.of(settings) != CleanupMode.ROLLBACK) {
      return real;
    }
    return new SimpleDataSource(
        () -> {
          Optional<Session> running = running();
          return running.isPresent() ? running.get().lend(name) : real.getConnection();
        });
  }

  /** The URL of the database that the settings lead to. */
  public static String jdbcUrl() {
    return ENVIRONMENT.jdbcUrl(Settings.load());
  }

  /** The page or test that is running. With none, nothing would clean up in time. */
  public static Scope runningTest() {
    Optional<Session> session = running().filter(Session::hasPage);
    // Without our plugin, FitNesse does not tell where a page begins.
    if (session.isEmpty()
        && StackWalker.getInstance()
            .walk(
                calls ->
                    calls.noneMatch(call -> call.getClassName().startsWith("fitnesse.slim.")))) {
      throw new IllegalStateException(
          "No test is running on this thread, so nothing would clean its rows up. Annotate the class with @CleanRows, and make rows in a test or in @BeforeEach.");
    }
    return session.orElseGet(Sessions::current).page();
  }

  /** This thread's session or, for a thread of the application, the only one there is. */
  private static Optional<Session> running() {
    List<Session> open = List.copyOf(OPEN);
    return Optional.ofNullable(CURRENT.get())
        .filter(open::contains)
        .or(() -> open.size() == 1 ? Optional.of(open.get(0)) : Optional.empty());
  }

  private static void closeAll() {
    try {
      OPEN.forEach(Session::close);
    } finally {
      ENVIRONMENT.close();
    }
  }
}
