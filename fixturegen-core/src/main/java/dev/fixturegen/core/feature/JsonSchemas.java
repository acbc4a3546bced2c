package dev.fixturegen.core.feature;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fixturegen.rest.internal.json.Json;
import dev.fixturegen.rest.internal.model.FieldType;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Describes values in OpenAPI's JSON Schema. */
final class JsonSchemas {
  private static final String UUID = "\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}";

  private JsonSchemas() {}

  /** The narrowest schema of all these values. A number written with decimals is no integer. */
  static ObjectNode of(List<JsonNode> examples) {
    List<JsonNode> values =
        examples.stream().filter(value -> !value.isNull() && !value.isMissingNode()).toList();
    FieldType kind = FieldType.of(values);
    ObjectNode schema = kind == FieldType.ANY ? Json.object() : type(kind.word());
    if (kind == FieldType.NUMBER
        && values.stream().allMatch(value -> Json.numberIn(value).orElseThrow().scale() <= 0)) {
      schema.put("type", "integer").put("format", "int64");
    } else if (kind == FieldType.STRING
        && values.stream().allMatch(value -> value.asText().matches(UUID))) {
      schema.put("format", "uuid");
    } else if (kind == FieldType.ARRAY) {
      schema.set("items", of(values.stream().flatMap(JsonNode::valueStream).toList()));
    } else if (kind == FieldType.OBJECT) {
      values.stream()
          .flatMap(JsonNode::propertyStream)
          .map(Map.Entry::getKey)
          .distinct()
          .forEach(
              field -> schema.withObjectProperty("properties").set(field, ofField(values, field)));
    }
    return schema;
  }

  static ObjectNode ofField(List<? extends JsonNode> objects, String field) {
    return of(objects.stream().map(object -> Json.member(object, field)).toList());
  }

  static ObjectNode type(String name) {
    return Json.object().put("type", name);
  }
}
