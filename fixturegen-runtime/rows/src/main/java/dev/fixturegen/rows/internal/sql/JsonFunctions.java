package dev.fixturegen.rows.internal.sql;

import dev.fixturegen.rows.internal.json.Json;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What checks ask of a JSON value: its type, its length, and whether it has a member. */
final class JsonFunctions {
  private JsonFunctions() {}

  static @Nullable Object apply(String name, List<Object> all) {
    Object json = Json.readLeniently(Scalars.text(all.get(0)));
    String key = Scalars.text(all.get(all.size() - 1)).replaceFirst("^\\$\\.", "");
    Object member = json instanceof Map<?, ?> object ? object.get(key) : null;
    return switch (name) {
      case "json_typeof" -> type(json);
      case "json_type" -> type(json).toUpperCase(Locale.ROOT);
      case "json_length" -> json instanceof List<?> array ? new BigDecimal(array.size()) : null;
      default -> member != null;
    };
  }

  private static String type(Object json) {
    if (json instanceof Map || json instanceof List) {
      return json instanceof Map ? "object" : "array";
    }
    return json instanceof Number ? "number" : json instanceof Boolean ? "boolean" : "string";
  }
}
