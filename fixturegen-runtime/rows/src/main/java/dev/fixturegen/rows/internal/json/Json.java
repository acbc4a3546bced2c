package dev.fixturegen.rows.internal.json;

import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * JSON as plain Java values: {@code Map}, {@code List}, {@code String}, {@code BigDecimal}, {@code
 * Boolean} and {@link #NULL}. Text that cannot be read gives an {@link IllegalArgumentException}
 * with its line and column.
 */
public final class Json {
  /** JSON's {@code null}, as opposed to a member that is absent. */
  public static final Object NULL = Null.NULL;

  private static final String ESCAPED = "\"\\/\b\f\n\r\t";
  private static final String ESCAPES = "\"\\/bfnrt";

  private enum Null {
    NULL;

    @Override
    public String toString() {
      return "null";
    }
  }

  private Json() {}

  /** The one value that the text holds. */
  public static Object read(String text) {
    return new JsonParser(text, false).document();
  }

  /** The same for text that a person typed: quotes may be single or missing, commas may trail. */
  public static Object readLeniently(String text) {
    return new JsonParser(text, true).document();
  }

  /** Whether two values are equal, whatever the order of members and the scale of numbers. */
  public static boolean same(Object a, Object b) {
    if (a instanceof Map<?, ?> left && b instanceof Map<?, ?> right) {
      return left.size() == right.size()
          && left.entrySet().stream()
              .allMatch(
                  member -> {
                    Object other = right.get(member.getKey());
                    return other != null && same(member.getValue(), other);
                  });
    } else if (a instanceof List<?> left && b instanceof List<?> right) {
      return left.size() == right.size()
          && IntStream.range(0, left.size()).allMatch(i -> same(left.get(i), right.get(i)));
    }
    return (a instanceof BigDecimal left && b instanceof BigDecimal right)
        ? left.compareTo(right) == 0
        : a.equals(b);
  }

  /** The value without white space. One of a class that JSON lacks is written as its text. */
  public static String write(Object value) {
    StringBuilder out = new StringBuilder();
    write(value, out);
    return out.toString();
  }

  /** The text as a JSON string. Which characters it escapes is part of the snapshot's format. */
  public static String quote(String text) {
    return write(text);
  }

  private static void write(Object value, StringBuilder out) {
    String separator = "";
    if (value instanceof Map<?, ?> members) {
      out.append('{');
      for (Map.Entry<?, ?> member : members.entrySet()) {
        quote(member.getKey().toString(), out.append(separator));
        write(member.getValue(), out.append(':'));
        separator = ",";
      }
      out.append('}');
    } else if (value instanceof List<?> items) {
      out.append('[');
      for (Object item : items) {
        write(item, out.append(separator));
        separator = ",";
      }
      out.append(']');
    } else if (value instanceof Number || value instanceof Boolean || value instanceof Null) {
      out.append(value);
    } else {
      quote(value.toString(), out);
    }
  }

  private static void quote(String text, StringBuilder out) {
    out.append('"');
    int written = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (isUnprintable(c) || c == '"' || c == '\\' || (c == '/' && text.startsWith("<", i - 1))) {
        int named = ESCAPED.indexOf(c);
        out.append(text, written, i).append('\\');
        out.append(named >= 0 ? ESCAPES.charAt(named) : "u" + HexFormat.of().toHexDigits(c));
        written = i + 1;
      }
    }
    out.append(text.substring(written)).append('"');
  }

  private static boolean isUnprintable(char c) {
    return c < ' ' || (c >= 0x80 && c < 0xA0) || (c >= 0x2000 && c < 0x2100);
  }
}
