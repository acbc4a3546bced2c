package dev.fixturegen.core.build;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.core.build.BuildState.SchemaState;
import dev.fixturegen.core.schema.SchemaRequest;
import dev.fixturegen.rows.internal.BuildOutput;
import dev.fixturegen.rows.internal.schema.Schema;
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
      SchemaRequest own = request.schema().ofDatabase(name, request.settings().ofDatabase(name));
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
}
