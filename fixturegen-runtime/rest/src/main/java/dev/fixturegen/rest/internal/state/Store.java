package dev.fixturegen.rest.internal.state;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fixturegen.rest.internal.json.Json;
import dev.fixturegen.rest.internal.model.Dataset;
import dev.fixturegen.rest.internal.model.ServicePaths;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The items of every collection. One thread uses it at a time. */
public final class Store {
  private final Map<String, Shelf> shelves = new HashMap<>();
  private final Deque<Runnable> undo = new ArrayDeque<>();

  /** One collection. A removed item keeps its place and its key, which is never given out again. */
  private static final class Shelf {
    final Map<String, Optional<StoredItem>> items = new LinkedHashMap<>();
    final FreshKeys keys;
    int size;

    Shelf(Dataset dataset) {
      keys = new FreshKeys(dataset);
    }
  }

  /** The state of the Background. */
  public Store(ServicePaths layout) {
    for (Dataset dataset : layout.feature().datasets()) {
      shelves.put(dataset.name(), new Shelf(dataset));
      for (ObjectNode row : dataset.rows()) {
        put(
            new StoredItem(
                dataset, dataset.item(Json.key(row), row), layout.parentsOf(dataset, row)));
      }
    }
    commit();
  }

  public Optional<StoredItem> find(Dataset dataset, String key) {
    return shelf(dataset).items.getOrDefault(key, Optional.empty());
  }

  public Stream<StoredItem> all(Dataset dataset) {
    return shelf(dataset).items.values().stream().flatMap(Optional::stream);
  }

  public int count(Dataset dataset) {
    return shelf(dataset).size;
  }

  /** The proposed key if no item ever had it, or else a new one of the Background's kind. */
  public JsonNode freshKey(Dataset dataset, JsonNode proposed) {
    Shelf shelf = shelf(dataset);
    boolean isFree =
        (proposed.isNumber() || (proposed.isTextual() && !proposed.asText().matches("\\.{0,2}")))
            && !shelf.items.containsKey(Json.canonical(proposed));
    return isFree ? proposed : shelf.keys.next(shelf.items::containsKey);
  }

  public void put(StoredItem item) {
    Shelf shelf = shelf(item.dataset());
    shelf.keys.note(Json.key(item.value()));
    change(shelf, item.key(), Optional.of(item));
  }

  public void remove(StoredItem item) {
    change(shelf(item.dataset()), item.key(), Optional.empty());
  }

  /** Keeps the changes so far. */
  public void commit() {
    undo.clear();
  }

  /** Undoes the changes since the last commit. */
  public void rollBack() {
    while (!undo.isEmpty()) {
      undo.pop().run();
    }
  }

  private void change(Shelf shelf, String key, Optional<StoredItem> item) {
    Optional<StoredItem> before = set(shelf, key, item);
    undo.push(() -> set(shelf, key, before));
  }

  private static Optional<StoredItem> set(Shelf shelf, String key, Optional<StoredItem> item) {
    Optional<StoredItem> before = shelf.items.getOrDefault(key, Optional.empty());
    shelf.items.put(key, item);
    shelf.size += (item.isPresent() ? 1 : 0) - (before.isPresent() ? 1 : 0);
    return before;
  }

  private Shelf shelf(Dataset dataset) {
    return requireNonNull(shelves.get(dataset.name()));
  }
}
