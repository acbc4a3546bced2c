package dev.fixturegen.rest.internal.client;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fixturegen.rest.internal.client.ServiceReader.Contents;
import dev.fixturegen.rest.internal.http.Reply;
import dev.fixturegen.rest.internal.http.Request;
import dev.fixturegen.rest.internal.json.Difference;
import dev.fixturegen.rest.internal.json.Json;
import dev.fixturegen.rest.internal.model.Dataset;
import dev.fixturegen.rest.internal.model.Route;
import dev.fixturegen.rest.internal.model.ServicePaths;
import dev.fixturegen.rest.internal.state.CallState;
import dev.fixturegen.rest.internal.state.CallState.Saved;
import dev.fixturegen.rest.internal.state.Store;
import dev.fixturegen.rest.internal.state.StoredItem;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads all collections before a call and again after it, and finds what changed beyond the call's
 * steps. Comparing the two readings lets a service hold other items, and show lists in its own way.
 */
final class CollectionAudit {
  /** A list this long that keeps its length may be cut off, with items entering and leaving it. */
  private static final int SHORTEST_PAGE = 10;

  private final ServicePaths paths;
  private final Store expected;
  private final ServiceReader reader;
  private final CallState call;
  private final Request request;
  private final Map<View, Contents> before = new LinkedHashMap<>();
  private final Set<View> complete = new HashSet<>();

  /** What one actor is shown at a path: a list, or the item with this key. */
  private record View(Dataset dataset, String actor, String path, Optional<String> key) {}

  /** Takes the first reading. */
  CollectionAudit(ServiceUnderTest service, ServiceReader reader, CallState call, Request request) {
    this.paths = service.layout();
    this.expected = service.expected();
    this.reader = reader;
    this.call = call;
    this.request = request;
    paths.feature().datasets().stream().filter(this::isServed).forEach(this::readFirst);
  }

  /**
   * The collection at the call's path, if no actor could list it. An item that it gains goes
   * unseen.
   */
  Optional<Dataset> unlisted() {
    return posted()
        .filter(
            dataset ->
                before.keySet().stream()
                    .noneMatch(view -> view.dataset.equals(dataset) && view.key.isEmpty()));
  }

  /**
   * The first change that the feature does not allow.
   *
   * @param succeeded a write that succeeds with no step about its effect may do as it likes to the
   *     item in its path, or add one item to the collection there
   */
  Optional<String> breach(boolean succeeded) {
    boolean isFree =
        succeeded
            && !request.verb().equals("GET")
            && call.saved().isEmpty()
            && call.removed().isEmpty();
    Map<View, Contents> after = new LinkedHashMap<>();
    for (Map.Entry<View, Contents> first : before.entrySet()) {
      View view = first.getKey();
      Optional<Contents> now = read(view);
      Reply reply = reader.latest().orElseThrow().reply();
      if (now.isPresent() || ServiceReader.isAbsence(reply)) {
        after.put(view, now.orElse(new Contents(Map.of(), 0)));
        Optional<String> breach =
            compare(view, first.getValue(), requireNonNull(after.get(view)), isFree);
        if (breach.isPresent() && !isUnderRemoved(view, isFree)) {
          return breach;
        }
      } else if (!ServiceReader.isDenial(reply)) {
        return Optional.of(
            "GET %s answered before the call, and now gives %d."
                .formatted(view.path, reply.status()));
      }
    }
    reader.forget();
    return call.saved().stream()
        .filter(save -> save.before().isEmpty() && isUnlisted(save.item(), after))
        .map(
            save ->
                name(save.item().dataset(), save.item().key())
                    + " is new, but its collection does not list it.")
        .findFirst();
  }

  private boolean isServed(Dataset dataset) {
    return paths.isInOperations(dataset)
        || paths.feature().operations().stream()
            .flatMap(operation -> operation.steps().stream())
            .anyMatch(step -> step.changesState() && step.subject().equals(dataset.name()));
  }

  /** An item is read by itself too where the call names it, or no list shows all its fields. */
  private void readFirst(Dataset dataset) {
    Set<String> shown = new HashSet<>();
    for (Map.Entry<String, Map<String, String>> place : listsOf(dataset).entrySet()) {
      for (String actor : reader.actors()) {
        View view = new View(dataset, actor, place.getKey(), Optional.empty());
        read(view)
            .ifPresent(
                contents -> {
                  before.put(view, contents);
                  List<StoredItem> due =
                      expected.all(dataset).filter(item -> item.isUnder(place.getValue())).toList();
                  if (due.stream().allMatch(item -> contents.items().containsKey(item.key()))) {
                    complete.add(view);
                  }
                  due.stream()
                      .filter(item -> hasAllFields(contents.items().get(item.key()), item))
                      .forEach(item -> shown.add(item.key()));
                });
      }
    }
    for (StoredItem item : expected.all(dataset).toList()) {
      if (!shown.contains(item.key()) || call.addressed().contains(item)) {
        Exchange look = reader.get(item.path(paths, call.ids()));
        if (look.reply().status() == 200) {
          before.put(
              new View(
                  dataset, look.request().actor(), look.request().uri(), Optional.of(item.key())),
              one(item.key(), look.reply()));
        }
      }
    }
  }

  /** The paths of a collection's lists, with their ids. A nested one has a list for each parent. */
  private Map<String, Map<String, String>> listsOf(Dataset dataset) {
    Route home = paths.home(dataset);
    Stream<Map<String, String>> parents =
        home.owners().values().stream()
            .reduce((outer, inner) -> inner)
            .flatMap(paths::datasetAt)
            .stream()
            .flatMap(expected::all)
            .map(parent -> parent.ids(paths, call.ids()));
    Map<String, Map<String, String>> lists = new LinkedHashMap<>();
    Stream.concat(Stream.of(call.ids()), parents)
        .forEach(ids -> home.at(ids).ifPresent(path -> lists.put(path, Map.copyOf(ids))));
    return lists;
  }

  private Optional<Contents> read(View view) {
    if (view.key.isEmpty()) {
      return reader.list(view.actor, view.dataset, view.path);
    }
    return Optional.of(reader.get(view.actor, view.path))
        .filter(reply -> reply.status() == 200)
        .map(reply -> one(view.key.get(), reply));
  }

  private Optional<String> compare(View view, Contents was, Contents now, boolean isFree) {
    Dataset dataset = view.dataset;
    Map<String, StoredItem> saved = byKey(dataset, call.saved().stream().map(Saved::item));
    Set<String> removed = byKey(dataset, call.removed().stream()).keySet();
    Set<String> free = byKey(dataset, isFree ? call.addressed().stream() : Stream.empty()).keySet();
    int spare = isFree && posted().equals(Optional.of(dataset)) ? 1 : 0;
    boolean mayShift = isFree || !saved.isEmpty() || !removed.isEmpty();
    boolean isCutOff =
        mayShift
            && (!was.isWhole()
                || !now.isWhole()
                || (was.total() >= SHORTEST_PAGE
                    && was.total() == now.total()
                    && was.total() > expected.count(dataset) + 1));
    Set<String> keys = new LinkedHashSet<>(was.items().keySet());
    keys.addAll(now.items().keySet());
    keys.removeAll(free);
    for (String key : keys) {
      JsonNode old = was.items().get(key);
      JsonNode present = now.items().get(key);
      Optional<Difference> change = Optional.empty();
      if (saved.containsKey(key)) {
        change = present == null ? change : contradiction(saved.get(key), present);
      } else if (removed.contains(key)) {
        if (present != null) {
          return Optional.of(name(dataset, key) + " must be gone, but is still there.");
        }
      } else if (old != null && present != null) {
        change = change(dataset, key, old, present);
      } else if (!isCutOff && (present == null || spare-- == 0)) {
        return Optional.of(
            name(dataset, key)
                + (present == null
                    ? " is gone, which no step allows."
                    : " is new, which no step allows: " + present));
      }
      if (change.isPresent()) {
        return Optional.of("%s: %s.".formatted(name(dataset, key), change.get()));
      }
    }
    long due =
        call.saved().stream()
                .filter(save -> save.before().isEmpty() && save.item().dataset().equals(dataset))
                .count()
            - removed.size();
    boolean isCounted =
        !was.isWhole()
            && !isFree
            && was.total() < Integer.MAX_VALUE
            && paths.home(dataset).owners().isEmpty();
    return isCounted && now.total() != was.total() + due
        ? Optional.of(
            "$%s has %d items, but must have %d."
                .formatted(dataset.name(), now.total(), was.total() + due))
        : Optional.empty();
  }

  /** Where a list shows another value than the item has. It may leave fields out. */
  static Optional<Difference> contradiction(StoredItem item, JsonNode listed) {
    ObjectNode shown = item.value().deepCopy();
    shown
        .properties()
        .removeIf(
            field -> !field.getValue().isValueNode() || !listed.path(field.getKey()).isValueNode());
    return Difference.between(shown, listed);
  }

  /**
   * Only fields that the feature or the request knows count, so a service may keep times and
   * versions.
   */
  private Optional<Difference> change(Dataset dataset, String key, JsonNode old, JsonNode present) {
    Set<String> fields = new LinkedHashSet<>(dataset.fields().keySet());
    expected
        .find(dataset, key)
        .ifPresent(item -> item.value().fieldNames().forEachRemaining(fields::add));
    if (!request.body().isEmpty()) {
      Json.parse(request.body()).fieldNames().forEachRemaining(fields::add);
    }
    return fields.stream()
        .filter(
            field ->
                !field.equals("_links") && !isCopyOfSaved(old.path(field), present.path(field)))
        .flatMap(
            field ->
                Difference.at(field, Json.member(old, field), Json.member(present, field)).stream())
        .findFirst();
  }

  /** An embedded item follows its original. */
  private boolean isCopyOfSaved(JsonNode old, JsonNode present) {
    return old.isObject()
        && Json.key(old).equals(Json.key(present))
        && call.saved().stream()
            .anyMatch(
                save ->
                    Difference.isNone(Json.key(save.item().value()), Json.key(old))
                        && old.propertyStream()
                            .anyMatch(
                                field ->
                                    !Json.isKey(field.getKey())
                                        && save.item().value().has(field.getKey())));
  }

  private boolean isUnderRemoved(View view, boolean isFree) {
    return (isFree && request.verb().equals("DELETE")
            ? call.addressed().stream().limit(1)
            : call.removed().stream())
        .anyMatch(item -> view.path.startsWith(item.path(paths, call.ids()) + "/"));
  }

  private boolean isUnlisted(StoredItem item, Map<View, Contents> after) {
    Optional<String> home = paths.home(item.dataset()).at(item.ids(paths, call.ids()));
    List<View> lists =
        after.keySet().stream().filter(view -> home.equals(Optional.of(view.path))).toList();
    return lists.stream().anyMatch(complete::contains)
        && lists.stream()
            .map(after::get)
            .allMatch(
                list ->
                    list.isWhole()
                        && list.total() < Math.max(SHORTEST_PAGE, expected.count(item.dataset()))
                        && !list.items().containsKey(item.key()));
  }

  private Optional<Dataset> posted() {
    Route route = Route.of(request.uri());
    return paths
        .datasetAt(route.last())
        .or(
            () ->
                request.verb().equals("PUT")
                        && call.addressed().isEmpty()
                        && route.segments().size() > 1
                    ? paths.datasetAt(route.segments().get(route.segments().size() - 2))
                    : Optional.empty());
  }

  private static boolean hasAllFields(@Nullable JsonNode listed, StoredItem item) {
    return listed != null
        && item.value()
            .propertyStream()
            .allMatch(field -> !Json.member(listed, field.getKey()).isMissingNode());
  }

  private static Contents one(String key, Reply reply) {
    return new Contents(Map.of(key, reply.json()), 1);
  }

  private static Map<String, StoredItem> byKey(Dataset dataset, Stream<StoredItem> items) {
    return items
        .filter(item -> item.dataset().equals(dataset))
        .collect(Collectors.toMap(StoredItem::key, item -> item, (first, last) -> last));
  }

  private static String name(Dataset dataset, String key) {
    return "Item %s of $%s".formatted(key, dataset.name());
  }
}
