package dev.fixturegen.spring.internal;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.isolation.Isolation;
import dev.fixturegen.rows.internal.scope.CleanupMode;
import dev.fixturegen.rows.internal.scope.Sessions;
import dev.fixturegen.rows.internal.value.Literals;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.AutowireCapableBeanFactory;
import org.springframework.cache.Cache;
import org.springframework.cache.CacheManager;
import org.springframework.context.ApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;

/** A context whose database, address and clock are fixturegen's, until it is released. */
final class RunningApplication {
  private static final System.Logger LOG = System.getLogger(RunningApplication.class.getName());

  /** With lazy initialisation these would first run in mid-page, and could drop its rows. */
  private static final List<String> SCHEMA_BUILDERS =
      List.of(
          "flywayInitializer",
          "liquibase",
          "dataSourceScriptDatabaseInitializer",
          "entityManagerFactory");

  private final ApplicationContext context;
  private final Settings settings = Settings.load();
  private final @Nullable DataSource database;
  private final Deque<Runnable> releases = new ArrayDeque<>();

  RunningApplication(ApplicationContext context) {
    this.context = context;
    SCHEMA_BUILDERS.stream().filter(context::containsBean).forEach(context::getBean);
    this.database = context.getBeanProvider(DataSource.class).getIfUnique();
    lendDatabase();
    lendAddress();
    lendTime();
  }

  boolean runsIn(ApplicationContext other) {
    return context.equals(other);
  }

  AutowireCapableBeanFactory beans() {
    return context.getAutowireCapableBeanFactory();
  }

  /** Has the engine work inside the running test's transaction, if it has one on this database. */
  Optional<DataSource> joinTransaction() {
    Optional<DataSource> joined =
        database != null && Libraries.JDBC ? JoinedTransaction.on(database) : Optional.empty();
    if (joined.isEmpty() && lendsDatabase() && CleanupMode.of(settings) == CleanupMode.ROLLBACK) {
      throw new FixtureException(
          "With fixturegen.cleanup=rollback the application would not see a test's rows. Annotate the test or its suiteBaseClass with @Transactional instead.");
    }
    joined.ifPresent(Sessions.environment()::borrow);
    return joined;
  }

  /**
   * Rows come and go behind the application's back, so no test may see what another left cached.
   */
  void forgetCachedRows() {
    if (context instanceof ConfigurableApplicationContext closable && !closable.isActive()) {
      return;
    }
    for (CacheManager caches : context.getBeansOfType(CacheManager.class).values()) {
      caches.getCacheNames().stream()
          .map(caches::getCache)
          .filter(Objects::nonNull)
          .forEach(Cache::invalidate);
    }
    if (Libraries.JPA) {
      Entities.evictAll(context);
    }
  }

  void release() {
    releases.forEach(Runnable::run);
  }

  /** Not where the context has its database from fixturegen in the first place. */
  private boolean lendsDatabase() {
    return database != null && !SpringTests.isOurs(database.getClass());
  }

  private void lendDatabase() {
    boolean hasUrl = settings.get("jdbc.url").isPresent();
    if (database != null && lendsDatabase()) {
      DataSource lent = database;
      Sessions.environment().borrow(lent);
      releases.push(() -> Sessions.environment().giveBack(lent));
      if (hasUrl
          && !Isolation.isOwn(settings)
          && !settings.get("jdbc.url").equals(property("spring.datasource.url"))) {
        LOG.log(
            System.Logger.Level.WARNING,
            "Tests use the Spring context's DataSource, not fixturegen.jdbc.url. Choose their database with spring.datasource.url.");
      }
    } else if (database == null
        && !hasUrl
        && context.getBeanNamesForType(DataSource.class).length > 1
        && Sessions.environment().given().isEmpty()) {
      throw new FixtureException(
          "The context has several data sources: %s. Mark one as @Primary, or set fixturegen.jdbc.url."
              .formatted(String.join(", ", context.getBeanNamesForType(DataSource.class))));
    }
  }

  /** An address that the settings give as a path alone lies below the application's. */
  private void lendAddress() {
    Optional<String> port = property("local.server.port");
    String root =
        property("server.servlet.context-path")
            .or(() -> property("spring.webflux.base-path"))
            .orElse("");
    for (String name : List.of("baseUrl", "rest.url")) {
      String given = settings.get(name).orElse("");
      if (port.isPresent() && (given.isEmpty() || given.startsWith("/"))) {
        set(name, "http://localhost:" + port.get() + root.replaceFirst("/$", "") + given);
      }
    }
  }

  /** Simulated time begins where the application's clock stands, unless that is the real time. */
  private void lendTime() {
    Clock clock = Libraries.WEB ? context.getBeanProvider(Clock.class).getIfUnique() : null;
    Instant now = clock == null ? null : clock.instant();
    if (now != null
        && settings.get("clock").isEmpty()
        && Duration.between(now, Instant.now()).toMinutes() != 0) {
      set("clock", LocalDateTime.ofInstant(now, Literals.zone(settings)).toString());
    }
  }

  private Optional<String> property(String name) {
    return Optional.ofNullable(context.getEnvironment().getProperty(name));
  }

  private void set(String setting, String value) {
    String name = Settings.PREFIX + setting;
    String before = System.setProperty(name, value);
    releases.push(
        before == null ? () -> System.clearProperty(name) : () -> System.setProperty(name, before));
  }
}
