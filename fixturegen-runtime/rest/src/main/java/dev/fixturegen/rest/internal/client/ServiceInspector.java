package dev.fixturegen.rest.internal.client;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fixturegen.rest.internal.expression.Lookups;
import dev.fixturegen.rest.internal.http.Reply;
import dev.fixturegen.rest.internal.http.Request;
import dev.fixturegen.rest.internal.json.Difference;
import dev.fixturegen.rest.internal.json.Json;
import dev.fixturegen.rest.internal.model.Dataset;
import dev.fixturegen.rest.internal.model.Route;
import dev.fixturegen.rest.internal.state.CallState;
import dev.fixturegen.rest.internal.state.StoredItem;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks at what a service holds, by GET requests of one actor. */
public final class ServiceInspector implements Lookups {
  private final ServiceUnderTest target;
  private final String actor;
  private final CallState action;
  private @Nullable Exchange call;
  private @Nullable Exchange lastLook;

  public ServiceInspector(ServiceUnderTest target, String actor, CallState action) {
    this.target = target;
    this.actor = actor;
    this.action = action;
  }

  /** Makes the call itself, which every later failure shows first. */
  public Exchange send(Request request) {
    lastLook = null;
    call = target.client().send(actor, request);
    return call;
  }

  /** Fails the test with the cause, and the requests that led to it. */
  public AssertionError failure(String cause) {
    return new AssertionError(
        cause
            + "\n"
            + Stream.of(call, lastLook)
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

  /** A collection's items: a plain array, HAL's {@code _embedded}, or a page's one array. */
  public List<JsonNode> list(Dataset dataset) {
    Route home = target.layout().home(dataset);
    JsonNode body =
        get(home.at(action.ids()).orElse("/" + home.last()))
            .orElseThrow(() -> failure("$" + dataset.name() + " is not there."));
    JsonNode holder = body.has("_embedded") ? body.path("_embedded") : body;
    Stream<JsonNode> arrays =
        body.isArray() ? Stream.of(body) : holder.valueStream().filter(JsonNode::isArray);
    return arrays.limit(1).flatMap(JsonNode::valueStream).toList();
  }

  @Override
  public JsonNode variable(String name) {
    return action.variable(name);
  }

  /** Where no operation says that the service serves a collection, the expected state answers. */
  @Override
  public JsonNode findOne(String collection, JsonNode key) {
    Dataset dataset = target.layout().feature().dataset(collection);
    JsonNode expected = action.findOne(collection, key);
    if (!target.layout().isInOperations(dataset)) {
      return expected;
    }
    return fetch(action.meant(dataset, expected).orElseThrow())
        .orElseThrow(() -> failure(new NoSuchItem(collection, Json.text(key)).getMessage()));
  }

  @Override
  public int count(String collection) {
    Dataset dataset = target.layout().feature().dataset(collection);
    boolean isListed =
        target.layout().isInOperations(dataset) && target.layout().home(dataset).owners().isEmpty();
    return isListed ? list(dataset).size() : action.count(collection);
  }

  private Optional<JsonNode> newKeyAmong(List<JsonNode> items, Dataset dataset, JsonNode fields) {
    return items.stream()
        .filter(item -> Difference.isNone(fields, item))
        .map(Json::key)
        .filter(key -> key.isValueNode() && isNew(dataset, key))
        .findFirst();
  }

  private boolean isNew(Dataset dataset, JsonNode key) {
    return target.expected().find(dataset, Json.canonical(key)).isEmpty();
  }

  private Optional<JsonNode> get(String path) {
    Exchange exchange = target.client().send(actor, Request.get(path));
    lastLook = exchange;
    int status = exchange.reply().status();
    if (status != 200 && status != 404 && status != 410) {
      throw failure("GET %s answers %d.".formatted(path, status));
    }
    return status == 200 ? Optional.of(exchange.reply().json()) : Optional.empty();
  }
}
