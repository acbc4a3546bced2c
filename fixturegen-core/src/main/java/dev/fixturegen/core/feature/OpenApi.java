package dev.fixturegen.core.feature;

import static dev.fixturegen.core.feature.JsonSchemas.type;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fixturegen.rest.internal.http.Reply;
import dev.fixturegen.rest.internal.json.FeatureException;
import dev.fixturegen.rest.internal.json.Json;
import dev.fixturegen.rest.internal.mock.ListFormat;
import dev.fixturegen.rest.internal.model.Clause;
import dev.fixturegen.rest.internal.model.Dataset;
import dev.fixturegen.rest.internal.model.Feature;
import dev.fixturegen.rest.internal.model.ListQuery;
import dev.fixturegen.rest.internal.model.Operation;
import dev.fixturegen.rest.internal.model.Route;
import dev.fixturegen.rest.internal.model.ServicePaths;
import dev.fixturegen.rest.internal.state.CallState;
import dev.fixturegen.rest.internal.state.KnownIds;
import dev.fixturegen.rest.internal.state.Store;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Describes a feature's service in OpenAPI 3.0. */
final class OpenApi {
  private static final String SCHEMAS = "#/components/schemas/";

  private final ServicePaths layout;
  private final ObjectNode paths = Json.object();
  private final Map<String, Route> byShape = new HashMap<>();
  private final Map<String, List<JsonNode>> items = new HashMap<>();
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
    schemas.set("ProblemDetails", JsonSchemas.of(List.of(Reply.problemDetails(400, ""))));
    return Json.pretty(document);
  }

  private void addOperation(Operation operation) {
    Route route = Route.of(operation.uri());
    ObjectNode entry = entry(operation.verb(), route, operation.name());
    entry.putIfAbsent("tags", Json.array().add(operation.actor()));
    addQuery(entry, operation, route);
    if (operation.body() != null) {
      ObjectNode content =
          entry
              .withObjectProperty("requestBody")
              .put("required", true)
              .withObjectProperty("content")
              .withObjectProperty("application/json");
      Optional<JsonNode> example = example(operation).filter(value -> !operation.refuses());
      if (!content.has("example")) {
        content.set("schema", bodySchema(operation, example.orElseGet(Json::object)));
      }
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
          .forEach(
              (variable, owner) ->
                  path.withArrayProperty("parameters")
                      .addObject()
                      .put("name", variable)
                      .put("in", "path")
                      .put("required", true)
                      .set(
                          "schema",
                          layout
                              .datasetAt(owner)
                              .map(dataset -> JsonSchemas.ofField(dataset.rows(), dataset.key()))
                              .filter(schema -> !schema.isEmpty())
                              .orElse(type("string"))));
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
      boolean isList = verb.equals("GET") && layout.listedAt(route).isPresent();
      response
          .putObject("content")
          .putObject("application/json")
          .set("schema", isList ? listSchema(route, subject.get()) : item);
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

  /** No parameter is required, since the examples cannot show that one is. */
  private void addQuery(ObjectNode entry, Operation operation, Route route) {
    List<Operation> alike =
        layout.feature().operations().stream()
            .filter(
                other ->
                    !other.refuses()
                        && other.verb().equals(operation.verb())
                        && Route.of(other.uri()).shape().equals(route.shape()))
            .toList();
    for (String name : Route.queryOf(operation.uri()).keySet()) {
      ArrayNode parameters = entry.withArrayProperty("parameters");
      if (!parameters.findValuesAsText("name").contains(name)) {
        Stream<JsonNode> stored =
            layout.listedAt(route).stream()
                .flatMap(
                    dataset ->
                        dataset.field(name).stream()
                            .flatMap(field -> dataset.rows().stream().map(row -> row.path(field))));
        Stream<JsonNode> asked =
            alike.stream()
                .flatMap(other -> Stream.ofNullable(other.query().get(name)))
                .map(Json::scalar);
        ObjectNode schema =
            JsonSchemas.of(Stream.concat(stored, asked).filter(JsonNode::isValueNode).toList());
        parameters
            .addObject()
            .put("name", name)
            .put("in", "query")
            .set("schema", schema.isEmpty() ? type("string") : schema);
      }
    }
  }

  /** A field has the type that it has in the collection, whatever this example's value is. */
  private ObjectNode bodySchema(Operation operation, JsonNode example) {
    List<JsonNode> alike = new ArrayList<>(List.of(example));
    if (example.isObject()) {
      List<String> fields = example.propertyStream().map(Map.Entry::getKey).toList();
      operation.steps(Clause.Kind.CONTAIN).stream()
          .limit(1)
          .flatMap(step -> itemsOf(layout.feature().dataset(step.subject())).stream())
          .forEach(item -> alike.add(item.<ObjectNode>deepCopy().retain(fields)));
    }
    return JsonSchemas.of(alike);
  }

  private ObjectNode listSchema(Route route, Dataset dataset) {
    ListFormat format = ListFormat.of(layout, route, dataset);
    ObjectNode list = type("array").set("items", reference(dataset.name()));
    if (format.itemsAt().isEmpty()) {
      return list;
    }
    ObjectNode schema =
        JsonSchemas.of(List.of(format.answer(List.of(), ListQuery.of(dataset, Map.of()))));
    JsonNode array = schema;
    for (String name : format.itemsAt().split("\\.", -1)) {
      array = array.path("properties").path(name);
    }
    ((ObjectNode) array).setAll(list);
    return schema;
  }

  /** The Background's items, and the bodies of the examples that save one. */
  private List<JsonNode> itemsOf(Dataset dataset) {
    return items.computeIfAbsent(
        dataset.name(),
        name ->
            Stream.concat(
                    dataset.rows().stream(),
                    layout.feature().operations().stream()
                        .filter(
                            operation ->
                                operation.steps(Clause.Kind.CONTAIN).stream()
                                    .limit(1)
                                    .anyMatch(step -> step.subject().equals(name)))
                        .flatMap(operation -> example(operation).stream())
                        .filter(JsonNode::isObject))
                .toList());
  }

  private ObjectNode schema(Dataset dataset) {
    ObjectNode schema = type("object");
    ObjectNode properties = schema.putObject("properties");
    dataset
        .fields()
        .keySet()
        .forEach(field -> properties.set(field, JsonSchemas.ofField(itemsOf(dataset), field)));
    properties.set(
        "_links",
        type("object")
            .put("readOnly", true)
            .set(
                "additionalProperties",
                JsonSchemas.of(List.of(Json.object().put("href", "").put("method", "")))));
    return schema;
  }

  private static ObjectNode reference(String schema) {
    return Json.object().put("$ref", SCHEMAS + schema);
  }
}
