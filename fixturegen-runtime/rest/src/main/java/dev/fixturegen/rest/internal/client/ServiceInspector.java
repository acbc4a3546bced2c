package dev.fixturegen.rest.internal.client;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fixturegen.rest.internal.expression.Lookups;
import dev.fixturegen.rest.internal.http.Listing;
import dev.fixturegen.rest.internal.http.Reply;
import dev.fixturegen.rest.internal.http.Request;
import dev.fixturegen.rest.internal.json.Difference;
import dev.fixturegen.rest.internal.json.Json;
import dev.fixturegen.rest.internal.model.Dataset;
import dev.fixturegen.rest.internal.model.ListQuery;
import dev.fixturegen.rest.internal.model.Route;
import dev.fixturegen.rest.internal.state.CallState;
import dev.fixturegen.rest.internal.state.StoredItem;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks at what a service holds, and fails a test where that is not what the feature says. */
public final class ServiceInspector implements Lookups {
  private final ServiceUnderTest target;
  private final ServiceReader reader;
  private final CallState action;
  private @Nullable Exchange call;
  private @Nullable CollectionAudit audit;

  public ServiceInspector(ServiceUnderTest target, String actor, CallState action) {
    this.target = target;
    this.reader = new ServiceReader(target, actor);
    this.action = action;
  }

  /** Makes the call itself, which every later failure shows first. */
  public Exchange send(Request request) {
    audit = new CollectionAudit(target, reader, action, request);
    reader.forget();
    call = target.client().send(request);
    return call;
  }

  /** Fails if the call has changed any collection in a way that its steps so far do not say. */
  public void expectNoOtherChange() {
    CollectionAudit readings = requireNonNull(audit, "Send the request first.");
    Exchange sent = requireNonNull(call);
    if (!sent.reply().isSuccess() && !sent.request().verb().equals("GET")) {
      readings
          .unlisted()
          .ifPresent(
              dataset ->
                  System.out.printf(
                      "[WARNING] No actor can list $%s, so nothing shows whether the refused %s %s added to it.%n",
                      dataset.name(), sent.request().verb(), sent.request().uri()));
    }
    readings
        .breach(sent.reply().isSuccess())
        .ifPresent(
            breach -> {
              throw failure(breach);
            });
  }

  /** Fails unless a response lists the items that pass its query. */
  public void expectListed(Dataset dataset, Exchange answer) {
    reader.forget();
    Listing page =
        Listing.of(dataset, answer.reply()).orElseThrow(() -> failure("The response has no list."));
    ListQuery query = ListQuery.of(dataset, answer.request().query());
    Map<String, JsonNode> listed = new HashMap<>();
    page.items().forEach(item -> Listing.keyOf(item).ifPresent(key -> listed.put(key, item)));
    boolean isAll =
        query.paging().isEmpty()
            && !query.hasUnknown()
            && page.next().isEmpty()
            && listed.size() >= Math.max(page.total(), page.items().size());
    for (StoredItem item : target.expected().all(dataset).toList()) {
      String name = "Item %s of $%s".formatted(item.key(), dataset.name());
      JsonNode shown = listed.get(item.key());
      boolean isHere = item.isUnder(action.ids());
      if (shown == null && isAll && isHere && query.admits(item.value())) {
        throw failure(name + " must be in the response, but is not.");
      } else if (shown != null && (!isHere || query.rulesOut(item.value()))) {
        throw failure(name + " is in the response, but the request rules it out.");
      } else if (shown != null) {
        expect(name, CollectionAudit.contradiction(item, shown));
      }
    }
  }

  /** Whether the service lets any actor ask for the item. */
  public boolean mayRead(StoredItem item) {
    return !ServiceReader.isDenial(reader.get(item.path(target.layout(), action.ids())).reply());
  }

  /** Fails the test with the cause, and the requests that led to it. */
  public AssertionError failure(String cause) {
    return new AssertionError(
        cause
            + "\n"
            + Stream.of(call, reader.latest().orElse(null))
                .filter(Objects::nonNull)
                .map(String::valueOf)
                .collect(joining("\n")));
  }

  public void expect(String subject, Optional<Difference> difference) {
    if (difference.isPresent()) {
      throw failure(subject + ": " + difference.get() + ".");
    }
  }

  /** The item as the service has it, unless it answers that there is none. */
  public Optional<JsonNode> fetch(StoredItem item) {
    return get(item.path(target.layout(), action.ids()));
  }

  /** Fails unless the service has the item with these fields. */
  public void expectStored(StoredItem item, JsonNode fields) {
    String name = "Item %s of $%s".formatted(item.key(), item.dataset().name());
    JsonNode stored = fetch(item).orElseThrow(() -> failure(name + " is not there."));
    expect(name, Difference.between(fields, stored));
  }

  /**
   * The key that the service gave a new item: in Location, in the response, or in the collection.
   */
  public JsonNode newKey(Dataset dataset, JsonNode value, Reply reply) {
    Optional<JsonNode> located =
        reply
            .location()
            .map(Route::segmentsOf)
            .filter(
                path ->
                    path.size() > 1
                        && target
                            .layout()
                            .datasetAt(path.get(path.size() - 2))
                            .equals(Optional.of(dataset)))
            .map(path -> Json.scalar(path.get(path.size() - 1)));
    if (located.isPresent() && !isNew(dataset, located.get())) {
      throw failure("Location names an item that $%s had before.".formatted(dataset.name()));
    }
    ObjectNode fields = dataset.item(NullNode.getInstance(), value).without(dataset.key());
    return located
        .or(() -> newKeyAmong(List.of(reply.json()), dataset, fields))
        .or(() -> newKeyAmong(list(dataset), dataset, fields))
        .orElseThrow(() -> failure("$%s has no new item %s.".formatted(dataset.name(), fields)));
  }

  /** A collection's items, from all its pages. */
  public List<JsonNode> list(Dataset dataset) {
    return List.copyOf(contents(dataset).items().values());
  }

  @Override
  public JsonNode variable(String name) {
    return action.variable(name);
  }

  /**
   * Where no operation says that the service serves a collection, or nobody may read it, the
   * expected state answers.
   */
  @Override
  public JsonNode findOne(String collection, JsonNode key) {
    Dataset dataset = target.layout().feature().dataset(collection);
    JsonNode expected = action.findOne(collection, key);
    StoredItem item = action.meant(dataset, expected).orElseThrow();
    if (!target.layout().isInOperations(dataset) || !mayRead(item)) {
      return expected;
    }
    return fetch(item)
        .orElseThrow(() -> failure(new NoSuchItem(collection, Json.text(key)).getMessage()));
  }

  @Override
  public int count(String collection) {
    Dataset dataset = target.layout().feature().dataset(collection);
    boolean isListed =
        target.layout().isInOperations(dataset) && target.layout().home(dataset).owners().isEmpty();
    return isListed ? contents(dataset).total() : action.count(collection);
  }

  private Optional<JsonNode> newKeyAmong(List<JsonNode> items, Dataset dataset, JsonNode fields) {
    return items.stream()
        .filter(item -> Difference.isNone(fields, item))
        .flatMap(item -> Listing.keyOf(item).stream())
        .map(Json::scalar)
        .filter(key -> isNew(dataset, key))
        .findFirst();
  }

  private boolean isNew(Dataset dataset, JsonNode key) {
    return target.expected().find(dataset, Json.canonical(key)).isEmpty();
  }

  private Optional<JsonNode> get(String path) {
    Exchange exchange = reader.get(path);
    int status = exchange.reply().status();
    if (status != 200 && status != 404 && status != 410) {
      throw failure("GET %s answers %d.".formatted(path, status));
    }
    return status == 200 ? Optional.of(exchange.reply().json()) : Optional.empty();
  }

  private ServiceReader.Contents contents(Dataset dataset) {
    Route home = target.layout().home(dataset);
    String path = home.at(action.ids()).orElse("/" + home.last());
    return reader
        .list(reader.get(path).request().actor(), dataset, path)
        .orElseThrow(
            () ->
                failure(
                    "GET %s gives no list of $%s with their keys."
                        .formatted(path, dataset.name())));
  }
}
