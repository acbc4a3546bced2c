package dev.fixturegen.rest.internal.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.fixturegen.rest.internal.json.Json;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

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
    return values.stream()
        .filter(value -> !value.isNull())
        .map(FieldType::of)
        .distinct()
        .sorted(Comparator.reverseOrder())
        .reduce(FieldType::or)
        .orElse(ANY);
  }

  /** The narrowest type that takes the values of both. */
  FieldType or(FieldType other) {
    Set<FieldType> both = EnumSet.of(this, other);
    if (both.size() == 1) {
      return this;
    }
    return both.contains(STRING) && (both.contains(NUMBER) || both.contains(BOOLEAN))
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
