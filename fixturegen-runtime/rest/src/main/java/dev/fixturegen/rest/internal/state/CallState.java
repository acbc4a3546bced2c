package dev.fixturegen.rest.internal.state;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fixturegen.rest.internal.expression.Lookups;
import dev.fixturegen.rest.internal.expression.ValueExpression.Variable;
import dev.fixturegen.rest.internal.expression.ValueParser;
import dev.fixturegen.rest.internal.json.FeatureException;
import dev.fixturegen.rest.internal.json.Json;
import dev.fixturegen.rest.internal.model.Dataset;
import dev.fixturegen.rest.internal.model.Route;
import dev.fixturegen.rest.internal.model.ServicePaths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** One call: its variables, the items that it names, and its effects on a store. */
public final class CallState implements Lookups {
  private final ServicePaths layout;
  private final Store store;
  private final Map<String, JsonNode> variables = new HashMap<>();
  private final Map<String, String> ids = new LinkedHashMap<>();
  private final List<StoredItem> addressed = new ArrayList<>();
  private final List<StoredItem> lookedUp = new ArrayList<>();
  private final List<Saved> saved = new ArrayList<>();
  private final List<StoredItem> removed = new ArrayList<>();

  /** An item that the call saved, and what it replaced. */
  public record Saved(StoredItem item, Optional<StoredItem> before) {}

  public CallState(ServicePaths layout, Store store) {
    this.layout = layout;
    this.store = store;
  }

  public void let(String name, JsonNode value) {
    variables.put(name, value);
  }

  public boolean knows(String variable) {
    return variables.containsKey(variable);
  }

  public JsonNode value(String text) {
    return ValueParser.parse(text).evaluate(this);
  }

  /** An example's value. The items that it looks up are not ones that the call names. */
  public JsonNode example(String text) {
    int named = lookedUp.size();
    try {
      return value(text);
    } finally {
      lookedUp.subList(named, lookedUp.size()).clear();
    }
  }

  /**
   * Takes the path's variables, and finds the items that they name.
   *
   * @return the first that the store lacks
   */
  public Optional<NoSuchItem> address(Route route, Map<String, String> values) {
    Optional<NoSuchItem> lacking = Optional.empty();
    for (Map.Entry<String, String> owner : route.owners().entrySet()) {
      JsonNode value = Json.scalar(requireNonNull(values.get(owner.getKey())));
      String id = Json.canonical(value);
      let(owner.getKey(), value);
      ids.put(owner.getValue(), id);
      ids.put(layout.canonical(owner.getValue()), id);
      Optional<Dataset> dataset = layout.datasetAt(owner.getValue());
      Optional<StoredItem> item =
          dataset.flatMap(d -> store.find(d, id)).filter(i -> i.isUnder(ids));
      item.ifPresent(found -> addressed.add(0, found));
      if (dataset.isPresent() && item.isEmpty() && lacking.isEmpty()) {
        lacking = Optional.of(new NoSuchItem(dataset.get().name(), id));
      }
    }
    return lacking;
  }

  /** The items that the path names as they were before the call, innermost first. */
  public List<StoredItem> addressed() {
    return addressed;
  }

  /** The ids of the path and of what the call created, by segment. */
  public Map<String, String> ids() {
    return ids;
  }

  public List<Saved> saved() {
    return saved;
  }

  public List<StoredItem> removed() {
    return removed;
  }

  /** The item whose field a guard means: the innermost that has it. */
  public Optional<StoredItem> guarded(String field) {
    return named()
        .filter(item -> !Json.at(item.value(), field).isMissingNode())
        .findFirst()
        .or(() -> named().findFirst());
  }

  /**
   * Saves an item. It replaces the one that the call names, and is otherwise new.
   *
   * @param created whether the status is 201, which lets a copy stand beside its original
   * @param keys chooses a new item's key, given its value
   */
  public Saved save(Dataset dataset, String text, boolean created, UnaryOperator<JsonNode> keys) {
    JsonNode value = value(text);
    if (!value.isObject()) {
      throw new FeatureException(
          "An item of $%s must be an object, which %s is not.".formatted(dataset.name(), value));
    }
    String key = Json.canonical(Json.key(value));
    List<StoredItem> candidates = named().filter(item -> item.dataset().equals(dataset)).toList();
    Optional<StoredItem> before =
        candidates.stream()
            .filter(item -> item.key().equals(key) || (!created && addressed.contains(item)))
            .findFirst();
    JsonNode id = before.map(item -> Json.key(item.value())).orElseGet(() -> keys.apply(value));
    StoredItem item =
        new StoredItem(
            dataset,
            dataset.item(id, value),
            before.map(StoredItem::parents).orElseGet(() -> parents(dataset)));
    store.put(item);
    if (before.isEmpty()) {
      ids.put(layout.home(dataset).last(), item.key());
      if (ValueParser.parse(text).base() instanceof Variable source) {
        let(source.name(), item.value());
      }
    }
    saved.add(new Saved(item, before));
    return saved.get(saved.size() - 1);
  }

  /** The stored item that the value is or names by its key, or else the one that the path names. */
  public Optional<StoredItem> meant(Dataset dataset, JsonNode value) {
    JsonNode key = value.isValueNode() ? value : Json.key(value);
    return key.isMissingNode()
        ? addressed.stream().filter(item -> item.dataset().equals(dataset)).findFirst()
        : store.find(dataset, Json.canonical(key));
  }

  /** Removes an item, unless this call has just saved a new state of it. */
  public void remove(StoredItem item) {
    if (!hasSaved(item)) {
      store.remove(item);
      removed.add(item);
    }
  }

  public boolean hasSaved(StoredItem item) {
    return saved.stream().anyMatch(save -> save.item.equals(item));
  }

  /** The item that the call is about, as it is now: one that it made, or else the innermost. */
  public Optional<StoredItem> subject() {
    Stream<StoredItem> made = saved.stream().filter(save -> save.before.isEmpty()).map(Saved::item);
    Stream<StoredItem> inPath =
        made.filter(
            item ->
                addressed.isEmpty()
                    || !item.parents().isEmpty()
                    || addressed.get(0).dataset().equals(item.dataset()));
    return Stream.of(inPath, addressed.stream(), saved.stream().map(Saved::item))
        .flatMap(items -> items)
        .findFirst()
        .flatMap(item -> store.find(item.dataset(), item.key()));
  }

  /** A URI of the feature, with its placeholders and variables filled in. */
  public String uri(String text) {
    String uri = Json.text(value(text));
    Map<String, String> owners = Route.of(uri).owners();
    return Route.fill(
        uri,
        name ->
            Optional.ofNullable(ids.get(owners.get(name)))
                .orElseGet(() -> Json.text(variable(name))));
  }

  @Override
  public JsonNode variable(String name) {
    JsonNode value = variables.get(name);
    if (value == null) {
      throw new FeatureException(
          "Nothing gives '%s' a value. Add a column of that name to the examples.".formatted(name));
    }
    return value;
  }

  @Override
  public JsonNode findOne(String collection, JsonNode key) {
    String id = Json.canonical(key);
    StoredItem item =
        store
            .find(layout.feature().dataset(collection), id)
            .orElseThrow(() -> new NoSuchItem(collection, id));
    lookedUp.add(item);
    return item.value();
  }

  @Override
  public int count(String collection) {
    return store.count(layout.feature().dataset(collection));
  }

  private Stream<StoredItem> named() {
    return Stream.concat(addressed.stream(), lookedUp.stream());
  }

  private Map<String, String> parents(Dataset dataset) {
    Map<String, String> parents = new HashMap<>(ids);
    parents.keySet().retainAll(layout.home(dataset).owners().values());
    return parents;
  }
}
