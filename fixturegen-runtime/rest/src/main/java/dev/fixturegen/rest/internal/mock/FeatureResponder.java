package dev.fixturegen.rest.internal.mock;

import dev.fixturegen.rest.internal.expression.Lookups;
import dev.fixturegen.rest.internal.http.Reply;
import dev.fixturegen.rest.internal.http.Request;
import dev.fixturegen.rest.internal.json.Json;
import dev.fixturegen.rest.internal.model.Dataset;
import dev.fixturegen.rest.internal.model.Operation;
import dev.fixturegen.rest.internal.model.Route;
import dev.fixturegen.rest.internal.model.ServicePaths;
import dev.fixturegen.rest.internal.state.CallState;
import dev.fixturegen.rest.internal.state.Store;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Answers requests as the feature says. Each request takes effect whole, and one at a time. */
public final class FeatureResponder {
  /** A POST here brings back the Background. */
  public static final String RESET = "/__reset";

  private static final int MAX_KEPT = 256;

  private final ServicePaths layout;
  private final Links links;
  private final List<Endpoint> endpoints = new ArrayList<>();

  /** Answers to GETs since the last change, so that readers need not wait for each other. */
  private final Map<Request, Reply> kept = new ConcurrentHashMap<>();

  private Store store;

  /** A verb and route with its example rows. One with none only reads a collection or an item. */
  private record Endpoint(String verb, Route route, List<Operation> examples, String title) {
    boolean onlyReads() {
      return verb.equals("GET") && examples.stream().allMatch(example -> example.after().isEmpty());
    }
  }

  public FeatureResponder(ServicePaths layout) {
    this.layout = layout;
    this.links = new Links(layout);
    this.store = new Store(layout);
    for (Operation operation : layout.feature().operations()) {
      endpoint(operation.verb(), Route.of(operation.uri()), operation.name())
          .examples
          .add(operation);
    }
    for (Dataset dataset : layout.feature().datasets()) {
      Route home = layout.home(dataset);
      for (Route route :
          home.owners().isEmpty() ? List.of(home) : List.of(home, Route.of(home.last()))) {
        endpoint("GET", route, "all $" + dataset.name());
        endpoint(
            "GET",
            route.equals(home) ? layout.itemRoute(dataset) : route.then("{id}"),
            "one of $" + dataset.name());
      }
    }
    // A fixed segment wins over a variable in its place.
    endpoints.sort(Comparator.comparing(endpoint -> endpoint.route.owners().size()));
  }

  /** One line for each route. */
  public List<String> routes() {
    return Stream.concat(
            endpoints.stream(),
            Stream.of(new Endpoint("POST", Route.of(RESET), List.of(), "back to the Background")))
        .sorted(Comparator.comparing(endpoint -> endpoint.route.shape()))
        .map(endpoint -> "%-6s %s  (%s)".formatted(endpoint.verb, endpoint.route, endpoint.title))
        .toList();
  }

  public Reply answer(Request request) {
    Reply same = request.verb().equals("GET") ? kept.get(request) : null;
    if (same != null) {
      return same;
    }
    List<String> path = Route.segmentsOf(request.uri());
    Set<String> allowed = new TreeSet<>();
    for (Endpoint endpoint : endpoints) {
      if (endpoint.route.match(path).isPresent()) {
        if (endpoint.verb.equals(request.verb())) {
          return answer(endpoint, path, request);
        }
        allowed.add(endpoint.verb);
      }
    }
    if (path.equals(Route.segmentsOf(RESET))) {
      if (request.verb().equals("POST")) {
        return reset();
      }
      allowed.add("POST");
    }
    return allowed.isEmpty()
        ? Reply.problem(404, "No route leads to " + new Route(path) + ".")
        : Reply.problem(405, "%s takes %s.".formatted(new Route(path), String.join(", ", allowed)))
            .with("Allow", String.join(", ", allowed));
  }

  /** The state, for a caller that has the engine to itself. */
  public synchronized Store store() {
    return store;
  }

  private synchronized Reply reset() {
    kept.clear();
    store = new Store(layout);
    return Reply.of(204, Json.object());
  }

  private synchronized Reply answer(Endpoint endpoint, List<String> path, Request request) {
    if (!endpoint.onlyReads() || kept.size() == MAX_KEPT) {
      kept.clear();
    }
    Reply reply = perform(endpoint, path, request);
    if (endpoint.onlyReads()) {
      kept.put(request, reply);
    }
    return reply;
  }

  /**
   * The example most like the request answers, unless its guard is shut and another's is open. An
   * actor whom the examples only ever turn down is turned down whatever they ask.
   */
  private Reply perform(Endpoint endpoint, List<String> path, Request request) {
    List<ExampleMatch> attempts = new ArrayList<>();
    endpoint.examples.forEach(
        example -> attempts.add(new ExampleMatch(layout, links, store, example, request)));
    boolean isAdmitted = attempts.stream().anyMatch(ExampleMatch::admitsCaller);
    return attempts.stream()
        .filter(attempt -> attempt.deniesCaller() && !isAdmitted)
        .max(Comparator.comparing(ExampleMatch::likeness))
        .or(
            () ->
                attempts.stream()
                    .filter(ExampleMatch::applies)
                    .max(
                        Comparator.comparing(ExampleMatch::isOpen)
                            .thenComparing(ExampleMatch::likeness)))
        .map(ExampleMatch::run)
        .orElseGet(() -> read(endpoint, path, request));
  }

  private Reply read(Endpoint endpoint, List<String> path, Request request) {
    CallState action = new CallState(layout, store);
    Optional<Lookups.NoSuchItem> lacking =
        action.address(endpoint.route, endpoint.route.match(path).orElseThrow());
    if (lacking.isPresent()) {
      return Reply.problem(404, lacking.get().getMessage());
    }
    return endpoint.verb.equals("GET")
        ? Reply.of(200, links.represent(store, action, endpoint.route, request, Optional.empty()))
        : Reply.problem(
            400, "The feature shows only requests that " + endpoint.title + " turns down.");
  }

  private Endpoint endpoint(String verb, Route route, String title) {
    for (Endpoint known : endpoints) {
      if (known.verb.equals(verb) && known.route.shape().equals(route.shape())) {
        return known;
      }
    }
    endpoints.add(new Endpoint(verb, route, new ArrayList<>(), title));
    return endpoints.get(endpoints.size() - 1);
  }
}
