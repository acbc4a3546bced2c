package dev.fixturegen.rows.internal.sql;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import org.json.JSONArray;
import org.json.JSONException;
import org.json.JSONObject;
import org.json.JSONTokener;
import org.jspecify.annotations.Nullable;

/** What checks ask of a JSON value: its type, and its members by name. */
final class JsonFunctions {
  private JsonFunctions() {}

  static @Nullable Object apply(String name, List<Object> all) {
    Object json = parse(Scalars.text(all.get(0)));
    String key = Scalars.text(all.get(all.size() - 1)).replaceFirst("^\\$\\.", "");
    Object member = json instanceof JSONObject object ? object.opt(key) : null;
    return switch (name) {
      case "json_typeof" -> type(json);
      case "json_type" -> type(json).toUpperCase(Locale.ROOT);
      case "json_length" -> json instanceof JSONArray array ? new BigDecimal(array.length()) : null;
      case "json_has" -> member != null;
      case "->" -> member == null ? null : JSONObject.valueToString(member);
      default -> member == null ? null : member.toString();
    };
  }

  private static Object parse(String text) {
    try {
      return new JSONTokener(text).nextValue();
    } catch (JSONException e) {
      throw new IllegalArgumentException(e);
    }
  }

  private static String type(Object json) {
    if (json instanceof JSONObject || json instanceof JSONArray) {
      return json instanceof JSONObject ? "object" : "array";
    }
    return json instanceof Number ? "number" : json instanceof Boolean ? "boolean" : "string";
  }
}
