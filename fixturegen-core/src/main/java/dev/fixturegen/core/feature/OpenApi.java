package dev.fixturegen.core.feature;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fixturegen.rest.internal.http.Reply;
import dev.fixturegen.rest.internal.json.FeatureException;
import dev.fixturegen.rest.internal.json.Json;
import dev.fixturegen.rest.internal.model.Clause;
import dev.fixturegen.rest.internal.model.Dataset;
import dev.fixturegen.rest.internal.model.Feature;
import dev.fixturegen.rest.internal.model.FieldType;
import dev.fixturegen.rest.internal.model.Operation;
import dev.fixturegen.rest.internal.model.Route;
import dev.fixturegen.rest.internal.model.ServicePaths;
import dev.fixturegen.rest.internal.state.CallState;
import dev.fixturegen.rest.internal.state.KnownIds;
import dev.fixturegen.rest.internal.state.Store;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Describes a feature's service in OpenAPI 3.0. */
final class OpenApi {
  private static final String SCHEMAS = "#/components/schemas/";

  private final ServicePaths layout;
  private final ObjectNode paths = Json.object();
  private final Map<String, Route> byShape = new HashMap<>();
  private final Set<String> operationIds = new HashSet<>();

  private OpenApi(Feature feature) {
    this.layout = new ServicePaths(feature);
  }

  static String of(Feature feature) {
    OpenApi api = new OpenApi(feature);
    feature.operations().forEach(api::addOperation);
    feature.datasets().forEach(api::addReads);
    ObjectNode document = Json.object().put("openapi", "3.0.3");
    document.putObject("info").put("title", feature.name()).put("version", "1");
    document.set("paths", api.paths);
    ObjectNode schemas = document.putObject("components").putObject("schemas");
    feature.datasets().forEach(dataset -> schemas.set(dataset.name(), api.schema(dataset)));
    schemas.set("ProblemDetails", schemaOf(Reply.problemDetails(400, "")));
    return Json.pretty(document);
  }

  private void addOperation(Operation operation) {
    Route route = Route.of(operation.uri());
    ObjectNode entry = entry(operation.verb(), route, operation.name());
    entry.putIfAbsent("tags", Json.array().add(operation.actor()));
    if (operation.body() != null) {
      ObjectNode content =
          entry
              .withObjectProperty("requestBody")
              .put("required", true)
              .withObjectProperty("content")
              .withObjectProperty("application/json");
      Optional<JsonNode> example = example(operation).filter(value -> !operation.refuses());
      content.putIfAbsent("schema", schemaOf(example.orElseGet(Json::object)));
      example.ifPresent(value -> content.putIfAbsent("example", value));
      problem(entry, 400, "The body is not valid.");
    }
    for (Clause guard : operation.steps(Clause.Kind.GUARD)) {
      problem(entry, 409, "'%s' is not %s.".formatted(guard.subject(), guard.value()));
    }
    if (operation.refuses()) {
      problem(entry, operation.status(), "The request is turned down.");
      return;
    }
    ObjectNode response =
        success(
            entry,
            operation.status() > 0 ? String.valueOf(operation.status()) : "2XX",
            route,
            operation.verb());
    if (operation.status() == 201 || !operation.steps(Clause.Kind.LOCATION).isEmpty()) {
      response
          .withObjectProperty("headers")
          .withObjectProperty("Location")
          .set("schema", type("string"));
    }
  }

  private void addReads(Dataset dataset) {
    Route home = layout.home(dataset);
    success(entry("GET", home, "list" + dataset.name()), "200", home, "GET");
    success(
        entry("GET", layout.itemRoute(dataset), "getOneOf" + dataset.name()),
        "200",
        layout.itemRoute(dataset),
        "GET");
  }

  /** OpenAPI allows one path for each shape, so the first spelling of its variables serves all. */
  private ObjectNode entry(String verb, Route spelled, String name) {
    Route route = byShape.computeIfAbsent(spelled.shape(), shape -> spelled);
    ObjectNode path = paths.withObjectProperty(route.toString());
    if (path.isEmpty()) {
      route
          .owners()
          .keySet()
          .forEach(
              variable ->
                  path.withArrayProperty("parameters")
                      .addObject()
                      .put("name", variable)
                      .put("in", "path")
                      .put("required", true)
                      .set("schema", type("string")));
    }
    ObjectNode entry = path.withObjectProperty(verb.toLowerCase(Locale.ROOT));
    if (entry.isEmpty()) {
      entry.put(
          "operationId",
          operationIds.add(name) ? name : name + verb + Features.camelCase(route.toString()));
      if (!route.owners().isEmpty()) {
        problem(entry, 404, "There is no such item.");
      }
    }
    return entry;
  }

  private ObjectNode success(ObjectNode entry, String status, Route route, String verb) {
    ObjectNode response =
        entry
            .withObjectProperty("responses")
            .withObjectProperty(status)
            .put("description", "Success.");
    Optional<Dataset> subject =
        route.segments().stream()
            .flatMap(segment -> layout.datasetAt(segment).stream())
            .reduce((outer, inner) -> inner);
    if (subject.isPresent() && !status.equals("204")) {
      ObjectNode item = reference(subject.get().name());
      boolean isList = verb.equals("GET") && layout.datasetAt(route.last()).isPresent();
      response
          .putObject("content")
          .putObject("application/json")
          .set("schema", isList ? type("array").set("items", item) : item);
    }
    return response;
  }

  private static void problem(ObjectNode entry, int status, String description) {
    ObjectNode response = Json.object().put("description", description);
    response
        .putObject("content")
        .putObject("application/problem+json")
        .set("schema", reference("ProblemDetails"));
    entry.withObjectProperty("responses").putIfAbsent(String.valueOf(status), response);
  }

  private Optional<JsonNode> example(Operation operation) {
    try {
      CallState action = new CallState(layout, new Store(layout));
      new KnownIds(layout).bind(action, operation.uri(), operation.arguments());
      return Optional.ofNullable(operation.body()).map(action::variable);
    } catch (FeatureException e) {
      // It needs what an earlier call of a chain makes.
      return Optional.empty();
    }
  }

  private ObjectNode schema(Dataset dataset) {
    ObjectNode schema = type("object");
    ObjectNode properties = schema.putObject("properties");
    dataset.fields().forEach((field, kind) -> properties.set(field, schemaOf(kind)));
    properties.set(
        "_links",
        type("object")
            .put("readOnly", true)
            .set(
                "additionalProperties", schemaOf(Json.object().put("href", "").put("method", ""))));
    return schema;
  }

  private static ObjectNode schemaOf(JsonNode example) {
    ObjectNode schema = schemaOf(FieldType.of(List.of(example)));
    example.forEachEntry(
        (field, value) -> schema.withObjectProperty("properties").set(field, schemaOf(value)));
    return schema;
  }

  private static ObjectNode schemaOf(FieldType kind) {
    return switch (kind) {
      case ANY -> Json.object();
      case ARRAY -> type("array").set("items", Json.object());
      default -> type(kind.word());
    };
  }

  private static ObjectNode type(String name) {
    return Json.object().put("type", name);
  }

  private static ObjectNode reference(String schema) {
    return Json.object().put("$ref", SCHEMAS + schema);
  }
}
