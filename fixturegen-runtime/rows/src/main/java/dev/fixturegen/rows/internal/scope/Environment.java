package dev.fixturegen.rows.internal.scope;

import dev.fixturegen.db.spi.DataSourceProvider;
import dev.fixturegen.rows.internal.BuildOutput;
import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.database.h2.EmbeddedDatabase;
import dev.fixturegen.rows.internal.query.JoinGraph;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Routine;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.SchemaJson;
import dev.fixturegen.rows.internal.schema.Sequence;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.value.Literals;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** What all tests of one JVM share: the schema that the build read, and the database. */
public final class Environment {
  private static @Nullable Schema schema;
  private static @Nullable JoinGraph relations;
  private static @Nullable DataSource handedOver;
  private static @Nullable DataSource embedded;
  private static @Nullable DataSource provided;

  private Environment() {}

  /** The schemas of all executions of the plugin, as one. */
  public static synchronized Schema schema() {
    if (schema == null) {
      schema =
          BuildOutput.read(BuildOutput.SCHEMA).stream()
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
  public static synchronized JoinGraph relations() {
    if (relations == null) {
      relations = new JoinGraph(schema());
    }
    return relations;
  }

  /** The table that a generated class names. */
  public static Table table(QualifiedName name) {
    return schema()
        .table(name)
        .orElseThrow(
            () ->
                new FixtureException(
                    "The schema has no " + name + ". Run mvn test-compile again."));
  }

  /** Makes this the database of tests that begin from now on. */
  public static synchronized void use(DataSource dataSource) {
    handedOver = dataSource;
  }

  /** The first of: the one handed over, a provider's, the one at the URL, the embedded one. */
  public static synchronized DataSource dataSource(Settings settings) {
    return Optional.ofNullable(handedOver)
        .or(Environment::provided)
        .orElseGet(
            () -> {
              DataSource own =
                  settings
                      .get("jdbc.url")
                      .map(url -> at(url, settings))
                      .orElseGet(() -> embedded(settings));
              return SimpleDataSource.inZone(own, Literals.zone(settings));
            });
  }

  private static Optional<DataSource> provided() {
    if (provided == null) {
      provided =
          ServiceLoader.load(DataSourceProvider.class, BuildOutput.classLoader())
              .findFirst()
              .map(DataSourceProvider::dataSource)
              .orElse(null);
    }
    return Optional.ofNullable(provided);
  }

  private static DataSource at(String url, Settings settings) {
    return SimpleDataSource.at(
        url, settings.get("jdbc.user").orElse(null), settings.get("jdbc.password").orElse(null));
  }

  private static DataSource embedded(Settings settings) {
    if (embedded == null) {
      embedded = EmbeddedDatabase.create(schema(), settings);
    }
    return embedded;
  }

  private static Schema merge(Schema a, Schema b) {
    return new Schema(
        a.dialect(),
        union(a.tables(), b.tables(), Table::name),
        union(a.sequences(), b.sequences(), Sequence::name),
        union(a.routines(), b.routines(), Routine::name));
  }

  private static <T> List<T> union(List<T> a, List<T> b, Function<T, QualifiedName> name) {
    Set<QualifiedName> taken = a.stream().map(name).collect(Collectors.toSet());
    return Stream.concat(a.stream(), b.stream().filter(t -> !taken.contains(name.apply(t))))
        .toList();
  }
}
