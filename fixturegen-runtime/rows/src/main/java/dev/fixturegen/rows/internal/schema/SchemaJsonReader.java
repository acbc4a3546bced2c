package dev.fixturegen.rows.internal.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.json.JSONArray;
import org.json.JSONObject;
import org.jspecify.annotations.Nullable;

/** Builds the model from parsed JSON. A member that the writer left out takes its usual value. */
final class SchemaJsonReader {
  private SchemaJsonReader() {}

  static Schema schema(JSONObject json) {
    return new Schema(
        constant(json, "dialect", Dialect.class),
        list(json, "tables", SchemaJsonReader::table),
        list(json, "sequences", SchemaJsonReader::sequence),
        list(json, "routines", SchemaJsonReader::routine));
  }

  private static Table table(JSONObject json) {
    return new Table(
        name(json),
        list(json, "columns", SchemaJsonReader::column),
        json.has("primaryKey") ? key(json.getJSONObject("primaryKey")) : null,
        list(json, "uniqueKeys", SchemaJsonReader::key),
        list(json, "foreignKeys", SchemaJsonReader::foreignKey),
        list(json, "checks", c -> new Check(c.getString("name"), c.getString("expression"))),
        optionalText(json, "viewQuery"));
  }

  private static Column column(JSONObject json) {
    return new Column(
        json.getString("name"),
        type(json),
        flag(json, "nullable"),
        constantOr(json, "generation", Column.Generation.NONE),
        optionalText(json, "expression"));
  }

  private static ColumnType type(JSONObject json) {
    return new ColumnType(
        constant(json, "kind", ColumnType.Kind.class),
        json.getString("type"),
        json.has("size") ? json.getInt("size") : 0,
        json.has("scale") ? json.getInt("scale") : -1,
        flag(json, "unsigned"),
        texts(json, "labels"),
        json.has("parts") ? table(json.getJSONObject("parts")) : null);
  }

  private static UniqueKey key(JSONObject json) {
    return new UniqueKey(
        json.getString("name"),
        texts(json, "columns"),
        texts(json, "expressions"),
        optionalText(json, "predicate"));
  }

  private static ForeignKey foreignKey(JSONObject json) {
    return new ForeignKey(
        json.getString("name"),
        texts(json, "columns"),
        name(json.getJSONObject("parent")),
        texts(json, "parentColumns"),
        constantOr(json, "onDelete", ForeignKey.Action.NO_ACTION),
        constantOr(json, "onUpdate", ForeignKey.Action.NO_ACTION),
        flag(json, "deferrable"));
  }

  private static Sequence sequence(JSONObject json) {
    return new Sequence(name(json), json.getLong("start"), json.getLong("increment"));
  }

  private static Routine routine(JSONObject json) {
    return new Routine(
        name(json),
        constant(json, "kind", Routine.Kind.class),
        list(json, "parameters", SchemaJsonReader::parameter),
        json.has("result") ? type(json.getJSONObject("result")) : null);
  }

  private static Routine.Parameter parameter(JSONObject json) {
    return new Routine.Parameter(
        json.getString("name"),
        type(json),
        constantOr(json, "mode", Routine.Mode.IN),
        flag(json, "optional"));
  }

  private static QualifiedName name(JSONObject json) {
    return new QualifiedName(json.optString("schema"), json.getString("name"));
  }

  private static @Nullable String optionalText(JSONObject json, String key) {
    return json.has(key) ? json.getString(key) : null;
  }

  private static boolean flag(JSONObject json, String key) {
    return json.has(key) && json.getBoolean(key);
  }

  private static <E extends Enum<E>> E constantOr(JSONObject json, String key, E usual) {
    return json.has(key) ? constant(json, key, usual.getDeclaringClass()) : usual;
  }

  private static <E extends Enum<E>> E constant(JSONObject json, String key, Class<E> type) {
    String text = json.getString(key);
    try {
      return Enum.valueOf(type, text.toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("\"%s\" is not a known %s".formatted(text, key), e);
    }
  }

  private static List<String> texts(JSONObject json, String key) {
    JSONArray array = array(json, key);
    List<String> texts = new ArrayList<>(array.length());
    for (int i = 0; i < array.length(); i++) {
      texts.add(array.getString(i));
    }
    return List.copyOf(texts);
  }

  private static <T> List<T> list(JSONObject json, String key, Function<JSONObject, T> reader) {
    JSONArray array = array(json, key);
    List<T> items = new ArrayList<>(array.length());
    for (int i = 0; i < array.length(); i++) {
      items.add(reader.apply(array.getJSONObject(i)));
    }
    return List.copyOf(items);
  }

  private static JSONArray array(JSONObject json, String key) {
    return json.has(key) ? json.getJSONArray(key) : new JSONArray();
  }
}
