package dev.fixturegen.rest.internal.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fixturegen.rest.internal.json.FeatureException;
import dev.fixturegen.rest.internal.json.Json;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One collection of the Background.
 *
 * @param name without its {@code $}
 * @param key {@code _id} or {@code id}
 * @param fields in the table's order
 */
public record Dataset(
    String name, String key, Map<String, FieldType> fields, List<ObjectNode> rows) {

  Dataset and(Dataset other) {
    Map<String, FieldType> allFields = new LinkedHashMap<>(fields);
    other.fields.forEach(
        (field, type) -> allFields.merge(Json.isKey(field) ? key : field, type, FieldType::or));
    Map<String, ObjectNode> allRows = new LinkedHashMap<>();
    for (ObjectNode row : Stream.concat(rows.stream(), other.rows.stream()).toList()) {
      row.forEachEntry(
          allRows.computeIfAbsent(Json.canonical(Json.key(row)), id -> Json.object())::putIfAbsent);
    }
    return new Dataset(name, key, allFields, List.copyOf(allRows.values()));
  }

  /** The field that a name such as {@code shelf_id} or {@code shelfId} means. */
  public Optional<String> field(String name) {
    return fields.keySet().stream().filter(field -> plain(field).equals(plain(name))).findFirst();
  }

  /** The same for all spellings of a name. */
  public static String plain(String name) {
    return name.replaceAll("[^\\p{L}\\p{N}]", "").toLowerCase(Locale.ROOT);
  }

  /** The value as an item: under this key, with typed fields, and without links. */
  public ObjectNode item(JsonNode id, JsonNode value) {
    ObjectNode item = Json.object().set(key, typed(key, id));
    value.forEachEntry(
        (field, content) -> {
          if (!Json.isKey(field) && !field.equals("_links")) {
            item.set(field, typed(field, content));
          }
        });
    return item;
  }

  private JsonNode typed(String field, JsonNode value) {
    FieldType type = fields.getOrDefault(field, FieldType.ANY);
    return type.convert(value)
        .orElseThrow(
            () ->
                new FeatureException(
                    "'%s' must be a %s, which %s is not.".formatted(field, type.word(), value)));
  }
}
