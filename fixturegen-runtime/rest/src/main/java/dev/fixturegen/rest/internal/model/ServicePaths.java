package dev.fixturegen.rest.internal.model;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fixturegen.rest.internal.expression.ValueExpression.FindOne;
import dev.fixturegen.rest.internal.expression.ValueExpression.Variable;
import dev.fixturegen.rest.internal.expression.ValueParser;
import dev.fixturegen.rest.internal.json.Json;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** Where each collection lives in a service's paths, as its operations show. */
public final class ServicePaths {
  /** The first index in a field's path: the 0 of {@code content.0.name}. */
  public static final Pattern INDEX = Pattern.compile("(?:^|\\.)(\\d{1,4})(?:\\.|$)");

  private final Feature feature;
  private final Map<String, Dataset> bySegment = new HashMap<>();
  private final Map<String, Route> homes = new HashMap<>();
  private final Map<String, Route> itemRoutes = new HashMap<>();
  private final Set<String> inOperations = new HashSet<>();

  /** A segment is a collection's by its name, by a lookup of its id, or by what is posted to it. */
  public ServicePaths(Feature feature) {
    this.feature = feature;
    feature.operations().forEach(this::learnFromNames);
    feature.operations().forEach(this::learnFromLookUps);
    feature.operations().forEach(this::learnFromCreation);
    inOperations.addAll(homes.keySet());
    Route prefix =
        homes.values().stream()
            .map(home -> home.first(home.segments().size() - 1))
            .filter(route -> route.owners().isEmpty())
            .min(Comparator.comparing(Route::toString))
            .orElse(Route.of("/"));
    for (Dataset dataset : feature.datasets()) {
      String segment =
          dataset.name().replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", "-").toLowerCase(Locale.ROOT);
      bySegment.putIfAbsent(segment, dataset);
      homes.putIfAbsent(dataset.name(), prefix.then(segment));
      itemRoutes.put(dataset.name(), itemRouteIn(home(dataset)));
    }
  }

  /** Whether a segment is the collection's name, whatever its case, hyphens and number. */
  private static boolean isNameOf(Dataset dataset, String segment) {
    return stem(dataset.name()).equals(stem(segment));
  }

  public Feature feature() {
    return feature;
  }

  public Optional<Dataset> datasetAt(String segment) {
    return Optional.ofNullable(bySegment.get(segment));
  }

  /**
   * The collection that a GET lists: {@code /parts}, or a search such as {@code
   * /parts/cheap?below=5}.
   */
  public Optional<Dataset> listedAt(Route route) {
    boolean isSearch =
        route.segments().size() > 1
            && !route.last().startsWith("{")
            && reads(route).stream()
                .anyMatch(
                    read ->
                        read.uri().contains("?")
                            || read.steps(Clause.Kind.FIELD).stream()
                                .anyMatch(step -> INDEX.matcher(step.subject()).find()));
    return datasetAt(route.last())
        .or(
            () ->
                isSearch
                    ? datasetAt(route.segments().get(route.segments().size() - 2))
                    : Optional.empty());
  }

  /** The examples of a successful GET on a route. */
  public List<Operation> reads(Route route) {
    return feature.operations().stream()
        .filter(operation -> operation.verb().equals("GET") && !operation.refuses())
        .filter(operation -> Route.of(operation.uri()).shape().equals(route.shape()))
        .toList();
  }

  /** The route of the whole collection. A nested one has variables. */
  public Route home(Dataset dataset) {
    return requireNonNull(homes.get(dataset.name()));
  }

  public Route itemRoute(Dataset dataset) {
    return requireNonNull(itemRoutes.get(dataset.name()));
  }

  /**
   * Whether the feature says where the collection is, so that a real service must have it there.
   */
  public boolean isInOperations(Dataset dataset) {
    return inOperations.contains(dataset.name());
  }

  /** The segment that ids of the same collection as this one's are filed under. */
  public String canonical(String segment) {
    return datasetAt(segment).map(dataset -> home(dataset).last()).orElse(segment);
  }

  /**
   * The ids of a Background item's parents, from fields such as {@code booking} or {@code
   * bookingId}.
   */
  public Map<String, String> parentsOf(Dataset dataset, JsonNode item) {
    Map<String, String> parents = new HashMap<>();
    for (String segment : home(dataset).owners().values()) {
      item.forEachEntry(
          (field, value) -> {
            if (stem(field.replaceFirst("(?i)_?id$", "")).equals(stem(segment))) {
              parents.put(segment, Json.canonical(value.isObject() ? Json.key(value) : value));
            }
          });
    }
    return parents;
  }

  private void learnFromNames(Operation operation) {
    Route route = Route.of(operation.uri());
    for (String segment : route.segments()) {
      feature.datasets().stream()
          .filter(dataset -> isNameOf(dataset, segment))
          // A last segment in the singular, as in /bookings/{id}/invoice, may be a verb.
          .filter(
              dataset ->
                  route.owners().isEmpty()
                      || route.owners().containsValue(segment)
                      || segment.endsWith("s"))
          .forEach(dataset -> learn(route, segment, dataset));
    }
  }

  private void learnFromLookUps(Operation operation) {
    Route route = Route.of(operation.uri());
    for (Clause step : operation.steps(Clause.Kind.LET)) {
      if (ValueParser.parse(step.value()) instanceof FindOne lookUp
          && lookUp.key() instanceof Variable id) {
        Optional.ofNullable(route.owners().get(id.name()))
            .filter(segment -> !segment.isEmpty())
            .ifPresent(segment -> learn(route, segment, feature.dataset(lookUp.collection())));
      }
    }
  }

  private void learnFromCreation(Operation operation) {
    Route route = Route.of(operation.uri());
    boolean creates = operation.status() == 201 || route.owners().isEmpty();
    if (creates && !route.segments().isEmpty() && !route.last().startsWith("{")) {
      operation.steps(Clause.Kind.CONTAIN).stream()
          .filter(step -> !homes.containsKey(step.subject()))
          .findFirst()
          .ifPresent(step -> learn(route, route.last(), feature.dataset(step.subject())));
    }
  }

  /** Of several places the shortest is home. */
  private void learn(Route route, String segment, Dataset dataset) {
    if (bySegment.computeIfAbsent(segment, key -> dataset).equals(dataset)) {
      homes.merge(
          dataset.name(),
          route.first(route.segments().indexOf(segment) + 1),
          (a, b) -> b.segments().size() < a.segments().size() ? b : a);
    }
  }

  /** With the name that the operations give the id, where they have one. */
  private Route itemRouteIn(Route home) {
    int length = home.segments().size() + 1;
    Route usual = home.then(home.owners().containsKey("id") ? "{" + home.last() + "Id}" : "{id}");
    return feature.operations().stream()
        .map(operation -> Route.of(operation.uri()))
        .filter(route -> route.segments().size() >= length)
        .map(route -> route.first(length))
        .filter(route -> route.shape().equals(usual.shape()))
        .findFirst()
        .orElse(usual);
  }

  private static String stem(String name) {
    return name.toLowerCase(Locale.ROOT)
        .replaceAll("[^\\p{L}\\p{N}]", "")
        .replaceFirst("(?:ie|y|e)?s?$", "");
  }
}
