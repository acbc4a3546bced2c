package dev.fixturegen.rest.internal.mock;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fixturegen.rest.internal.http.Request;
import dev.fixturegen.rest.internal.json.FeatureException;
import dev.fixturegen.rest.internal.json.Json;
import dev.fixturegen.rest.internal.model.Clause;
import dev.fixturegen.rest.internal.model.Dataset;
import dev.fixturegen.rest.internal.model.ListQuery;
import dev.fixturegen.rest.internal.model.Operation;
import dev.fixturegen.rest.internal.model.Route;
import dev.fixturegen.rest.internal.model.ServicePaths;
import dev.fixturegen.rest.internal.state.CallState;
import dev.fixturegen.rest.internal.state.Store;
import dev.fixturegen.rest.internal.state.StoredItem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Shows items with HAL links to the operations that are open in their state. */
final class Links {
  private final ServicePaths layout;
  private final Map<String, List<Offer>> offers = new HashMap<>();
  private final Map<String, ListFormat> formats = new HashMap<>();

  /** An operation on one item, under its name and under each relation that steps give it. */
  private record Offer(Operation operation, Route route, Set<String> relations) {}

  Links(ServicePaths layout) {
    this.layout = layout;
    List<Offer> all = new ArrayList<>();
    for (Operation operation : layout.feature().operations()) {
      Route route = Route.of(operation.uri());
      Optional<Dataset> dataset =
          route.owners().values().stream()
              .reduce((outer, inner) -> inner)
              .flatMap(layout::datasetAt);
      if (dataset.isPresent() && !operation.refuses()) {
        Offer offer = new Offer(operation, route, new LinkedHashSet<>(List.of(operation.name())));
        all.add(offer);
        offers.computeIfAbsent(dataset.get().name(), name -> new ArrayList<>()).add(offer);
      }
    }
    layout.feature().operations().stream()
        .flatMap(operation -> operation.steps(Clause.Kind.LINK).stream())
        .filter(link -> !link.subject().equals("self"))
        .forEach(link -> name(link, all));
  }

  /**
   * What a call answers with: the collection that a GET names, or the item that it is about.
   *
   * @param example the one whose request this is, if any
   */
  JsonNode represent(
      Store store, CallState action, Route route, Request request, Optional<Operation> example) {
    Optional<Dataset> listed =
        request.verb().equals("GET") ? layout.listedAt(route) : Optional.empty();
    if (listed.isEmpty()) {
      return action.subject().map(item -> show(store, item, action.ids())).orElseGet(Json::object);
    }
    ListFormat format =
        formats.computeIfAbsent(route.shape(), shape -> ListFormat.of(layout, route, listed.get()));
    ListQuery query = ListQuery.of(listed.get(), request.query());
    List<ObjectNode> items =
        store
            .all(listed.get())
            .filter(item -> item.isUnder(action.ids()) && query.admits(item.value()))
            .map(item -> show(store, item, action.ids()))
            .toList();
    boolean isSearch = query.hasUnknown() || layout.datasetAt(route.last()).isEmpty();
    return format.answer(
        isSearch && example.isPresent() ? format.chosenBy(example.get(), items) : items, query);
  }

  private ObjectNode show(Store store, StoredItem item, Map<String, String> known) {
    ObjectNode shown = Json.object().setAll(item.value());
    ObjectNode links = shown.putObject("_links");
    links.putObject("self").put("href", item.path(layout, known));
    Map<String, String> ids = item.ids(layout, known);
    for (Offer offer : offers.getOrDefault(item.dataset().name(), List.of())) {
      Optional<String> path = offer.route.at(ids).filter(at -> isOpen(store, offer, at));
      for (String relation : path.isPresent() ? offer.relations : Set.<String>of()) {
        links.putObject(relation).put("href", path.get()).put("method", offer.operation.verb());
      }
    }
    return shown;
  }

  private boolean isOpen(Store store, Offer offer, String path) {
    CallState action = new CallState(layout, store);
    try {
      return action
              .address(offer.route, offer.route.match(Route.segmentsOf(path)).orElseThrow())
              .isEmpty()
          && Guards.shut(offer.operation, action).isEmpty();
    } catch (FeatureException e) {
      // The guard speaks of the request's body, so only the call itself can tell.
      return true;
    }
  }

  /** Of operations that share the link's path, the one whose name holds the relation is meant. */
  private static void name(Clause link, List<Offer> all) {
    String target = link.value().replaceAll("<[^>]*>|#\\{[^}]*}", "0");
    List<Offer> there =
        all.stream()
            .filter(offer -> offer.route.match(Route.of(target).segments()).isPresent())
            .toList();
    String relation = link.subject().toLowerCase(Locale.ROOT).replaceAll("\\W", "");
    there.stream()
        .filter(offer -> offer.operation.name().toLowerCase(Locale.ROOT).contains(relation))
        .findFirst()
        .or(() -> there.stream().findFirst())
        .ifPresent(
            meant ->
                there.stream()
                    .filter(offer -> offer.operation.name().equals(meant.operation.name()))
                    .forEach(offer -> offer.relations.add(link.subject())));
  }
}
