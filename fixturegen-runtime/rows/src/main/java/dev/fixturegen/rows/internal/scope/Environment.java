package dev.fixturegen.rows.internal.scope;

import dev.fixturegen.db.spi.DataSourceProvider;
import dev.fixturegen.rows.internal.BuildOutput;
import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.database.DatabaseProduct;
import dev.fixturegen.rows.internal.database.InMemoryDatabase;
import dev.fixturegen.rows.internal.database.Login;
import dev.fixturegen.rows.internal.isolation.Copies;
import dev.fixturegen.rows.internal.isolation.Isolation;
import dev.fixturegen.rows.internal.isolation.Migrations;
import dev.fixturegen.rows.internal.isolation.OwnDatabase;
import dev.fixturegen.rows.internal.name.Catalog;
import dev.fixturegen.rows.internal.query.JoinGraph;
import dev.fixturegen.rows.internal.sample.SampleValues;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Routine;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.SchemaJson;
import dev.fixturegen.rows.internal.schema.Sequence;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.undo.RunSnapshots;
import dev.fixturegen.rows.internal.value.Literals;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** What all tests of one JVM share: the schema that the build read, and the database. */
public final class Environment {
  private final ReadWriteLock turns = new ReentrantReadWriteLock(true);
  private final Set<String> typedPasswords = ConcurrentHashMap.newKeySet();
  private final SampleValues.Pools samplePools = new SampleValues.Pools();
  private final Turn turn = new Turn();
  private final OwnDatabase own = new OwnDatabase();
  private RunSnapshots runSnapshots = new RunSnapshots();
  private int snapshotsOf;
  private @Nullable Schema schema;
  private @Nullable JoinGraph relations;
  private final Deque<DataSource> borrowed = new ArrayDeque<>();
  private @Nullable DataSource handedOver;
  private @Nullable InMemoryDatabase embedded;
  private @Nullable DataSource provided;
  private int handovers;
  private final Map<String, Environment> named = new HashMap<>();
  private String database = Settings.MAIN_DATABASE;

  /** With the schema that the build left on the test classpath, read when it is first needed. */
  public Environment() {}

  /** With this schema, and the database that the settings lead to. */
  public Environment(Schema schema) {
    this.schema = schema;
  }

  /** With this schema and database. */
  public Environment(Schema schema, DataSource dataSource) {
    this.schema = schema;
    this.handedOver = dataSource;
  }

  /** For the database that pages call so, with the schema that the build left for it. */
  public static Environment of(String database) {
    Environment environment = new Environment();
    environment.database = database;
    return environment;
  }

  /** What tests share of a named database. Only the settings say where that is. */
  synchronized Environment named(String name) {
    return named.computeIfAbsent(name, Environment::of);
  }

  /** Tests with private data share it. One that is not so confined must have the database alone. */
  public ReadWriteLock turns() {
    return turns;
  }

  /** The texts that pages have typed into password fields, which no result may show. */
  public Set<String> typedPasswords() {
    return typedPasswords;
  }

  Turn turn() {
    return turn;
  }

  /** They are forgotten when another database is handed over. */
  synchronized RunSnapshots runSnapshots() {
    if (snapshotsOf != handovers) {
      snapshotsOf = handovers;
      runSnapshots = new RunSnapshots();
    }
    return runSnapshots;
  }

  SampleValues.Pools samplePools() {
    return samplePools;
  }

  /** The schemas of all executions of the plugin, as one. */
  public synchronized Schema schema() {
    if (schema == null) {
      schema =
          BuildOutput.read(
                  isMain() ? BuildOutput.SCHEMA : "." + database + BuildOutput.OTHER_SCHEMA)
              .stream()
              .distinct()
              .map(SchemaJson::read)
              .reduce(Environment::merge)
              .orElseThrow(
                  () ->
                      new FixtureException(
                          "The test classpath holds no schema. Run mvn test-compile, and check"
                              + " that target/test-classes is on the classpath."));
    }
    return schema;
  }

  /** The schema's foreign keys. */
  public synchronized JoinGraph relations() {
    if (relations == null) {
      relations = new JoinGraph(schema());
    }
    return relations;
  }

  /** The table that a generated class names, maybe as another database spells it. */
  public Table table(QualifiedName name) {
    return schema()
        .table(name)
        .or(
            () ->
                Optional.of(Catalog.tablesOf(schema()).findAlike(name))
                    .filter(found -> found.size() == 1)
                    .map(found -> found.get(0)))
        .orElseThrow(
            () ->
                new FixtureException(
                    "The schema has no " + name + ". Run mvn test-compile again."));
  }

  /** The overloads of the routine that a generated class names. */
  public List<Routine> routines(QualifiedName name) {
    return Catalog.routinesOf(schema()).findAlike(name);
  }

  /** Makes this the database of tests that begin from now on. */
  public synchronized void use(DataSource dataSource) {
    handovers += uses(dataSource) ? 0 : 1;
    handedOver = dataSource;
    if (!dataSource.equals(borrowed.peek())) {
      borrowed.clear();
    }
  }

  /** Puts an application's database ahead of any other, until it is given back. */
  public synchronized void borrow(DataSource dataSource) {
    handovers += uses(dataSource) ? 0 : 1;
    borrowed.push(dataSource);
  }

  public synchronized void giveBack(DataSource dataSource) {
    borrowed.remove(dataSource);
    handovers += uses(dataSource) ? 0 : 1;
  }

  /** Whether tests now work inside a {@link TestTransaction}. */
  public synchronized boolean isInTestTransaction() {
    return borrowed.peek() instanceof TestTransaction;
  }

  /** The database that an application or a provider gave, as opposed to one from the settings. */
  public synchronized Optional<DataSource> given() {
    return Optional.ofNullable(borrowed.peek())
        .or(() -> Optional.ofNullable(handedOver))
        .or(this::provided);
  }

  /** Whether this is the database that was handed over or provided. */
  synchronized boolean uses(DataSource dataSource) {
    return dataSource.equals(
        !borrowed.isEmpty() ? borrowed.peek() : handedOver != null ? handedOver : provided);
  }

  /** How often a database has been handed over, so that a session knows when to connect anew. */
  synchronized int handovers() {
    return handovers;
  }

  /** The first of: the one that was given, the one at the URL, the embedded one. */
  public synchronized DataSource dataSource(Settings settings) {
    return given()
        .orElseGet(
            () -> {
              boolean isEmbedded = settings.get("jdbc.url").isEmpty() && !Isolation.isOwn(settings);
              DataSource source =
                  isEmbedded ? embedded(settings) : new SimpleDataSource(login(settings)::connect);
              return SimpleDataSource.inZone(source, Literals.zone(settings));
            });
  }

  /** Where the settings lead, whatever has been given. */
  public synchronized String jdbcUrl(Settings settings) {
    return login(settings).url();
  }

  OwnDatabase own() {
    return own;
  }

  /** Drops the databases that this JVM made for itself. */
  public synchronized void close() {
    try {
      own.close();
    } finally {
      named.values().forEach(Environment::close);
    }
  }

  private boolean isMain() {
    return database.equals(Settings.MAIN_DATABASE);
  }

  private Optional<DataSource> provided() {
    if (provided == null && isMain()) {
      provided =
          ServiceLoader.load(DataSourceProvider.class, BuildOutput.classLoader())
              .findFirst()
              .map(DataSourceProvider::dataSource)
              .orElse(null);
    }
    return Optional.ofNullable(provided);
  }

  /** The run's own copy, or else the original. */
  private Login login(Settings settings) {
    return Isolation.isOwn(settings)
        ? own.login(
            () ->
                Copies.make(
                    original(settings),
                    () -> Migrations.of(database, settings),
                    settings,
                    CleanupMode.of(settings) == CleanupMode.KEEP))
        : original(settings);
  }

  private Login original(Settings settings) {
    return settings
        .get("jdbc.url")
        .map(
            url ->
                new Login(
                    url,
                    settings.get("jdbc.user").orElse(null),
                    settings.get("jdbc.password").orElse(null)))
        .orElseGet(() -> new Login(embedded(settings).url(), "", ""));
  }

  private InMemoryDatabase embedded(Settings settings) {
    if (embedded == null) {
      embedded =
          DatabaseProduct.ALL.stream()
              .flatMap(product -> product.embedded(schema(), settings).stream())
              .findFirst()
              .orElseThrow();
    }
    return embedded;
  }

  private static Schema merge(Schema a, Schema b) {
    return new Schema(
        a.dialect(),
        union(a.tables(), b.tables(), Table::name),
        union(a.sequences(), b.sequences(), Sequence::name),
        union(a.routines(), b.routines(), Routine::name),
        a.rows().statements().isEmpty() ? b.rows() : a.rows());
  }

  private static <T> List<T> union(List<T> a, List<T> b, Function<T, QualifiedName> name) {
    Set<QualifiedName> taken = a.stream().map(name).collect(Collectors.toSet());
    return Stream.concat(a.stream(), b.stream().filter(t -> !taken.contains(name.apply(t))))
        .toList();
  }
}
