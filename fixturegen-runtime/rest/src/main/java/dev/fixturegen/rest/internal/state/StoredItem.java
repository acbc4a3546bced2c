package dev.fixturegen.rest.internal.state;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fixturegen.rest.internal.json.Json;
import dev.fixturegen.rest.internal.model.Dataset;
import dev.fixturegen.rest.internal.model.Route;
import dev.fixturegen.rest.internal.model.ServicePaths;
import java.util.HashMap;
import java.util.Map;

/**
 * One stored item. Its value is never changed.
 *
 * @param parents for an item of a nested collection, the ids above it by their segments
 */
public record StoredItem(Dataset dataset, ObjectNode value, Map<String, String> parents) {
  public String key() {
    return Json.canonical(Json.key(value));
  }

  /** Whether none of these ids names another parent. */
  public boolean isUnder(Map<String, String> ids) {
    return parents.entrySet().stream()
        .allMatch(
            parent ->
                ids.getOrDefault(parent.getKey(), parent.getValue()).equals(parent.getValue()));
  }

  /** Its own id and its parents', over those that are known anyway. */
  public Map<String, String> ids(ServicePaths layout, Map<String, String> known) {
    Map<String, String> ids = new HashMap<>(known);
    ids.putAll(parents);
    ids.put(layout.home(dataset).last(), key());
    return ids;
  }

  /** Where it is served. A nested item whose parent is unknown is served at the top. */
  public String path(ServicePaths layout, Map<String, String> known) {
    return layout
        .itemRoute(dataset)
        .at(ids(layout, known))
        .orElseGet(() -> "/" + layout.home(dataset).last() + "/" + Route.encode(key()));
  }
}
