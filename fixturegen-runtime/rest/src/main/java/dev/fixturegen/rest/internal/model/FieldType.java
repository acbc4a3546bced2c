package dev.fixturegen.rest.internal.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.fixturegen.rest.internal.json.Json;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** What a field holds, as its first values show. */
public enum FieldType {
  NUMBER,
  BOOLEAN,
  STRING,
  OBJECT,
  ARRAY,
  ANY;

  /** The one type of these values, where text that spells a number counts as that number. */
  public static FieldType of(Collection<JsonNode> values) {
    Set<FieldType> types =
        values.stream().filter(v -> !v.isNull()).map(FieldType::of).collect(Collectors.toSet());
    if (types.size() == 1) {
      return types.iterator().next();
    }
    return types.contains(STRING) && !types.contains(OBJECT) && !types.contains(ARRAY)
        ? STRING
        : ANY;
  }

  /** The name in JSON Schema. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The value in this type. Only numbers and booleans refuse anything. */
  Optional<JsonNode> convert(JsonNode value) {
    if (value.isNull()) {
      return Optional.of(value);
    }
    return switch (this) {
      case NUMBER -> Json.numberIn(value).map(Json::number);
      case BOOLEAN -> Optional.of(Json.scalar(Json.text(value))).filter(JsonNode::isBoolean);
      case STRING -> Optional.of(value.isValueNode() ? TextNode.valueOf(value.asText()) : value);
      case OBJECT, ARRAY, ANY -> Optional.of(value);
    };
  }

  private static FieldType of(JsonNode value) {
    return switch (value.getNodeType()) {
      case BOOLEAN -> BOOLEAN;
      case OBJECT -> OBJECT;
      case ARRAY -> ARRAY;
      default -> Json.numberIn(value).isPresent() ? NUMBER : STRING;
    };
  }
}
