package dev.fixturegen.rest.internal.mock;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fixturegen.rest.internal.expression.Lookups;
import dev.fixturegen.rest.internal.http.Reply;
import dev.fixturegen.rest.internal.http.Request;
import dev.fixturegen.rest.internal.json.Difference;
import dev.fixturegen.rest.internal.json.FeatureException;
import dev.fixturegen.rest.internal.json.Json;
import dev.fixturegen.rest.internal.model.Clause;
import dev.fixturegen.rest.internal.model.Clause.Kind;
import dev.fixturegen.rest.internal.model.Dataset;
import dev.fixturegen.rest.internal.model.Operation;
import dev.fixturegen.rest.internal.model.Route;
import dev.fixturegen.rest.internal.model.ServicePaths;
import dev.fixturegen.rest.internal.state.CallState;
import dev.fixturegen.rest.internal.state.Store;
import dev.fixturegen.rest.internal.state.StoredItem;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One request, taken as one example row. Nothing changes until it is run. */
final class ExampleMatch {
  private final ServicePaths layout;
  private final Links links;
  private final Store store;
  private final Operation operation;
  private final Request request;
  private final Route route;
  private final CallState action;
  private boolean hasSameIds = true;
  private boolean hasSameBody = true;
  private final boolean hasSameQuery;
  private final boolean hasSameActor;
  private @Nullable Reply obstacle;

  ExampleMatch(
      ServicePaths layout, Links links, Store store, Operation operation, Request request) {
    this.layout = layout;
    this.links = links;
    this.store = store;
    this.operation = operation;
    this.request = request;
    this.route = Route.of(operation.uri());
    this.action = new CallState(layout, store);
    this.hasSameQuery = operation.query().equals(request.query());
    this.hasSameActor = operation.actor().equals(request.actor());
    try {
      prepare();
    } catch (Lookups.NoSuchItem e) {
      obstacle = Reply.problem(404, e.getMessage());
    } catch (FeatureException e) {
      obstacle = Reply.problem(400, e.getMessage());
    }
  }

  /**
   * An example of a refusal stands only for its own request, and a 401 or 403 not for another
   * actor's.
   */
  boolean applies() {
    boolean isForAnother = operation.deniesActor() && !hasSameActor && !request.actor().isEmpty();
    return !operation.refuses() || (hasSameIds && hasSameBody && hasSameQuery && !isForAnother);
  }

  /** Whether the example turns down the actor of this request. */
  boolean deniesCaller() {
    return operation.deniesActor() && hasSameActor;
  }

  /** Whether the example shows that the actor of this request gets further than a 401 or 403. */
  boolean admitsCaller() {
    return !operation.deniesActor() && hasSameActor;
  }

  boolean isOpen() {
    return obstacle == null;
  }

  int likeness() {
    return (hasSameBody ? 16 : 0)
        + (hasSameIds ? 8 : 0)
        + (hasSameQuery ? 4 : 0)
        + (hasSameActor ? 2 : 0)
        + (operation.refuses() ? 0 : 1);
  }

  Reply run() {
    if (obstacle != null && !operation.refuses()) {
      return obstacle;
    }
    try {
      Reply reply = operation.refuses() ? refusal() : success();
      store.commit();
      return reply;
    } catch (FeatureException e) {
      return Reply.problem(operation.body() != null ? 400 : 409, e.getMessage());
    } finally {
      store.rollBack();
    }
  }

  private void prepare() {
    Map<String, String> inPath = route.match(Route.segmentsOf(request.uri())).orElseThrow();
    Optional<Lookups.NoSuchItem> lacking = action.address(route, inPath);
    inPath.forEach(
        (name, value) -> {
          String example = operation.arguments().get(name);
          hasSameIds &=
              example == null || Difference.isNone(action.value(example), Json.scalar(value));
        });
    if (lacking.isPresent()) {
      throw lacking.get();
    }
    Map<String, String> inQuery = new HashMap<>();
    Map<String, String> asked = request.query();
    Route.queryOf(operation.uri())
        .forEach(
            (parameter, variable) ->
                Optional.ofNullable(asked.get(parameter))
                    .ifPresent(value -> inQuery.put(variable, value)));
    operation
        .arguments()
        .forEach(
            (name, example) -> {
              if (name.equals(operation.body())) {
                action.let(name, body(example));
              } else if (!inPath.containsKey(name)) {
                String given = inQuery.get("{" + name + "}");
                action.let(name, given != null ? Json.scalar(given) : action.example(example));
              }
            });
    operation.before().stream().filter(step -> step.kind() == Kind.LET).forEach(this::perform);
    obstacle =
        Guards.shut(operation, action).map(reason -> Reply.problem(409, reason)).orElse(null);
  }

  private JsonNode body(String example) {
    hasSameBody = false;
    JsonNode sent = Json.parse(request.body());
    boolean takesArray = example.startsWith("[");
    try {
      JsonNode shown = action.example(example);
      hasSameBody = Difference.isNone(shown, sent) && Difference.isNone(sent, shown);
    } catch (FeatureException e) {
      // The example names an item that is gone, so this request is not like it.
    }
    if (!hasSameBody && !(takesArray ? sent.isArray() : sent.isObject())) {
      throw new FeatureException(
          "%s takes a JSON %s as its body."
              .formatted(operation.name(), takesArray ? "array" : "object"));
    }
    return sent;
  }

  private Reply refusal() {
    String detail =
        obstacle != null && !operation.deniesActor()
            ? obstacle.json().path("detail").asText()
            : operation.name() + " turns this request down.";
    ObjectNode problem = Reply.problemDetails(operation.status(), detail);
    operation
        .steps(Kind.FIELD)
        .forEach(step -> Json.put(problem, step.subject(), action.value(step.value())));
    return Reply.of(operation.status(), problem);
  }

  private void perform(Clause step) {
    if (step.kind() == Kind.LET) {
      action.let(step.subject(), action.value(step.value()));
    } else if (step.kind() == Kind.CONTAIN) {
      Dataset dataset = layout.feature().dataset(step.subject());
      action.save(
          dataset,
          step.value(),
          operation.status() == 201,
          value -> store.freshKey(dataset, Json.key(value)));
    } else if (step.kind() == Kind.NOT_CONTAIN) {
      action
          .meant(layout.feature().dataset(step.subject()), action.value(step.value()))
          .ifPresent(action::remove);
    }
  }

  private Reply success() {
    operation.after().forEach(this::perform);
    Optional<StoredItem> created =
        action
            .subject()
            .filter(item -> action.saved().contains(new CallState.Saved(item, Optional.empty())));
    JsonNode body =
        links.represent(
            store, action, route, request, Optional.of(operation).filter(own -> hasSameQuery));
    if (body instanceof ObjectNode fields) {
      complete(fields);
    }
    int usual = created.isPresent() ? 201 : body.isObject() && body.isEmpty() ? 204 : 200;
    Reply reply = Reply.of(operation.status() > 0 ? operation.status() : usual, body);
    return location(created).map(location -> reply.with("Location", location)).orElse(reply);
  }

  /** Adds what the steps promise beyond the stored item. */
  private void complete(ObjectNode body) {
    boolean isList = request.verb().equals("GET") && layout.listedAt(route).isPresent();
    for (Clause step : operation.steps()) {
      if (step.kind() == Kind.FIELD
          && Json.at(body, step.subject()).isMissingNode()
          && !(isList && ServicePaths.INDEX.matcher(step.subject()).find())) {
        Json.put(body, step.subject(), action.value(step.value()));
      } else if (step.kind() == Kind.LINK) {
        body.withObjectProperty("_links")
            .withObjectProperty(step.subject())
            .put("href", action.uri(step.value()));
      } else if (step.kind() == Kind.NO_LINK) {
        body.withObjectProperty("_links").remove(step.subject());
      }
    }
  }

  /** The feature's own, unless that names another id than the new item got. */
  private Optional<String> location(Optional<StoredItem> created) {
    return operation.steps(Kind.LOCATION).stream()
        .map(step -> action.uri(step.value()))
        .filter(
            uri -> created.stream().allMatch(item -> Route.segmentsOf(uri).contains(item.key())))
        .findFirst()
        .or(() -> created.map(item -> item.path(layout, action.ids())));
  }
}
