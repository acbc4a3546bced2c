package dev.fixturegen.rows.internal.json;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * An object's members by their types. One that is missing or of another type gives an {@link
 * IllegalArgumentException} that names it, except that a missing list is empty.
 */
public final class JsonObject {
  private final Map<?, ?> members;

  private JsonObject(Map<?, ?> members) {
    this.members = members;
  }

  /** The object that is all of the text. */
  public static JsonObject read(String text) {
    if (Json.read(text) instanceof Map<?, ?> members) {
      return new JsonObject(members);
    }
    throw new IllegalArgumentException("Expected '{' at its start");
  }

  public boolean has(String name) {
    return members.containsKey(name);
  }

  public List<String> names() {
    return members.keySet().stream().map(String::valueOf).toList();
  }

  public String text(String name) {
    return as(String.class, "a string", name, members.get(name));
  }

  public @Nullable String textOrNull(String name) {
    return has(name) ? text(name) : null;
  }

  /** False where it is missing. */
  public boolean flag(String name) {
    return has(name) && as(Boolean.class, "true or false", name, members.get(name));
  }

  public long number(String name) {
    return whole(name, BigDecimal::longValueExact).longValue();
  }

  public int smallNumber(String name) {
    return whole(name, BigDecimal::intValueExact).intValue();
  }

  /** The constant whose name the member has, in any case. */
  public <E extends Enum<E>> E constant(String name, Class<E> type) {
    String text = text(name);
    try {
      return Enum.valueOf(type, text.toUpperCase(Locale.ROOT));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("\"%s\" is not a known %s".formatted(text, name), e);
    }
  }

  public JsonObject object(String name) {
    return new JsonObject(as(Map.class, "an object", name, members.get(name)));
  }

  public List<String> texts(String name) {
    return list(name, item -> as(String.class, "a list of strings", name, item));
  }

  public <T> List<T> objects(String name, Function<JsonObject, T> reader) {
    return list(
        name, item -> reader.apply(new JsonObject(as(Map.class, "a list of objects", name, item))));
  }

  /** For a list of lists, whose items are given the names of these columns. */
  public <T> List<T> rows(String name, List<String> columns, Function<JsonObject, T> reader) {
    return list(
        name,
        item -> {
          Iterator<?> cells = as(List.class, "a list of lists", name, item).iterator();
          Map<String, Object> row = new HashMap<>();
          columns.forEach(column -> row.put(column, cells.hasNext() ? cells.next() : Json.NULL));
          return reader.apply(new JsonObject(row));
        });
  }

  private Number whole(String name, Function<BigDecimal, Number> exact) {
    try {
      return exact.apply(as(BigDecimal.class, "a number", name, members.get(name)));
    } catch (ArithmeticException e) {
      throw new IllegalArgumentException("\"" + name + "\" is too large or not whole", e);
    }
  }

  private <T> List<T> list(String name, Function<Object, T> reader) {
    List<?> items = has(name) ? as(List.class, "a list", name, members.get(name)) : List.of();
    List<T> read = new ArrayList<>(items.size());
    for (Object item : items) {
      read.add(reader.apply(item));
    }
    return List.copyOf(read);
  }

  private static <T> T as(Class<T> type, String words, String name, @Nullable Object value) {
    if (value == null || !type.isInstance(value)) {
      throw new IllegalArgumentException(
          "\"%s\" is %s".formatted(name, value == null ? "missing" : "not " + words));
    }
    return type.cast(value);
  }
}
