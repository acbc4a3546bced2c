package dev.fixturegen.rows.internal.database.h2;

import static java.util.stream.Collectors.joining;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Arrays in PostgreSQL's notation, {@code {a,"b c",NULL}}, for a server that has none. */
final class ArrayText {
  private static final Pattern ELEMENT =
      Pattern.compile("\\s*+(?:\"((?:[^\"\\\\]++|\\\\.)*+)\"|([^,]+))\\s*,?", Pattern.DOTALL);
  private static final Pattern PLAIN = Pattern.compile("(?i)(?!null$)[^\\s,{}\"\\\\]+");

  private ArrayText() {}

  static @Nullable Object[] parse(String text) throws SQLException {
    String array = text.strip();
    if (!array.matches("(?s)\\{.*}|\\[.*]")) {
      throw new SQLException("'" + text + "' is not an array, such as {1,2}.", "22018");
    }
    List<@Nullable String> elements = new ArrayList<>();
    Matcher element = ELEMENT.matcher(array.substring(1, array.length() - 1).strip());
    while (element.find()) {
      if (element.group(1) != null) {
        elements.add(element.group(1).replaceAll("(?s)\\\\(.)", "$1"));
      } else {
        String bare = element.group(2).strip();
        elements.add(bare.equalsIgnoreCase("null") ? null : bare);
      }
    }
    return elements.toArray();
  }

  static String format(@Nullable Object[] elements) {
    return Arrays.stream(elements).map(ArrayText::element).collect(joining(",", "{", "}"));
  }

  private static String element(@Nullable Object value) {
    if (value == null) {
      return "NULL";
    }
    String text = value.toString();
    return PLAIN.matcher(text).matches() ? text : '"' + text.replaceAll("[\"\\\\]", "\\\\$0") + '"';
  }
}
