package dev.fixturegen.core.build;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.core.build.BuildState.SchemaState;
import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.schema.SchemaRequest;
import dev.fixturegen.core.schema.catalog.JdbcLogin;
import dev.fixturegen.rows.internal.BuildOutput;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Schema;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The schemas of the databases that the settings name beside the main one. */
final class NamedSchemas {
  private final String executionId;
  private final SortedMap<String, LazySchema> schemas = new TreeMap<>();

  NamedSchemas(GenerateRequest request, Map<String, SchemaState> before, Consumer<String> log) {
    this.executionId = request.executionId();
    for (String name : request.settings().databases()) {
      SchemaRequest own = requestFor(name, request.settings().ofDatabase(name), request.schema());
      schemas.put(name, new LazySchema(own, before.getOrDefault(name, SchemaState.UNUSED), log));
    }
  }

  Optional<Schema> get(String name) {
    return requireNonNull(schemas.get(name)).get();
  }

  boolean haveChanged() {
    return schemas.values().stream().anyMatch(LazySchema::hasChanged);
  }

  /** Their states, each with a copy for the tests. */
  Map<String, SchemaState> states(Output output) {
    Map<String, SchemaState> states = new TreeMap<>();
    schemas.forEach(
        (name, schema) ->
            states.put(
                name,
                schema.state(true, output, executionId + "." + name + BuildOutput.OTHER_SCHEMA)));
    return states;
  }

  static SchemaRequest requestFor(String name, Settings own, SchemaRequest main) {
    if (!name.matches("\\p{Alpha}\\w*")) {
      throw new BuildException(
          "'%s' cannot name a database. Use letters and digits.".formatted(name));
    }
    Path project = main.baseDirectory();
    // The main schema lies in the conventional places, so this one must not look there.
    Path home = project.resolve("src/test/fixturegen").resolve(name);
    return new SchemaRequest(
        home,
        list(own, "schemaScripts").stream().map(project::resolve).toList(),
        own.get("schemaSnapshot").map(project::resolve).orElse(home.resolve("schema.json")),
        own.get("jdbc.url")
            .map(
                url ->
                    new JdbcLogin(
                        url,
                        own.get("jdbc.user").orElse(null),
                        own.get("jdbc.password").orElse(null)))
            .orElse(null),
        own.get("dialect").map(NamedSchemas::dialect).orElse(null),
        main.placeholders(),
        list(own, "schemas"),
        main.driverClasspath());
  }

  private static Dialect dialect(String name) {
    try {
      return Dialect.named(name);
    } catch (IllegalArgumentException e) {
      throw new BuildException(String.valueOf(e.getMessage()), e);
    }
  }

  private static List<String> list(Settings settings, String name) {
    return settings.get(name).map(all -> List.of(all.split("\\s*,\\s*"))).orElse(List.of());
  }
}
