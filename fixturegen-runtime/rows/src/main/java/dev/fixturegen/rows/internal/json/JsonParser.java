package dev.fixturegen.rows.internal.json;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads one JSON text. */
final class JsonParser {
  private static final int MAX_DEPTH = 512;
  private static final int MAX_DIGITS = 20_000;
  private static final String ENDS_A_WORD = ",:[]{}\"";
  private static final Pattern NUMBER =
      Pattern.compile("-?(?:0|[1-9]\\d*+)(?:\\.\\d++)?(?:[eE][-+]?\\d{1,9})?");

  private final String text;
  private final boolean lenient;
  private int at;

  JsonParser(String text, boolean lenient) {
    this.text = text;
    this.lenient = lenient;
  }

  Object document() {
    Object value = value(0);
    skipSpace();
    if (at < text.length()) {
      throw mistake("Expected the end of the text");
    }
    return value;
  }

  private Object value(int depth) {
    if (depth > MAX_DEPTH) {
      throw mistake("The nesting is deeper than " + MAX_DEPTH + " levels");
    } else if (take('{')) {
      return object(depth + 1);
    } else if (take('[')) {
      return array(depth + 1);
    }
    return isAtQuote() ? string() : scalar();
  }

  private Map<String, Object> object(int depth) {
    Map<String, Object> members = new LinkedHashMap<>();
    for (boolean more = !take('}'); more; more = continuesBefore('}')) {
      if (!isAtQuote() && !lenient) {
        throw mistake("Expected a name in quotes");
      }
      String name = isAtQuote() ? string() : word();
      if (members.containsKey(name)) {
        throw mistake("The member " + Json.quote(name) + " is there twice");
      } else if (!take(':')) {
        throw mistake("Expected ':'");
      }
      members.put(name, value(depth));
    }
    return members;
  }

  private List<Object> array(int depth) {
    List<Object> items = new ArrayList<>();
    for (boolean more = !take(']'); more; more = continuesBefore(']')) {
      items.add(value(depth));
    }
    return items;
  }

  private boolean continuesBefore(char closer) {
    if (take(',')) {
      return !(lenient && take(closer));
    } else if (!take(closer)) {
      throw mistake("Expected ',' or '" + closer + "'");
    }
    return false;
  }

  private Object scalar() {
    int start = at;
    String word = word();
    return switch (lenient ? word.toLowerCase(Locale.ROOT) : word) {
      case "true" -> true;
      case "false" -> false;
      case "null" -> Json.NULL;
      default -> {
        if (word.length() <= MAX_DIGITS && NUMBER.matcher(word).matches()) {
          yield new BigDecimal(word);
        } else if (lenient) {
          yield word;
        }
        at = start;
        throw mistake("Expected a value");
      }
    };
  }

  private String word() {
    int start = at;
    while (at < text.length()
        && text.charAt(at) >= ' '
        && ENDS_A_WORD.indexOf(text.charAt(at)) < 0) {
      at++;
    }
    if (at == start) {
      throw mistake("Expected a value");
    }
    return text.substring(start, at).trim();
  }

  private String string() {
    char quote = next();
    StringBuilder string = new StringBuilder();
    for (char c = next(); c != quote; c = next()) {
      string.append(c == '\\' ? escaped() : c);
    }
    return string.toString();
  }

  private char escaped() {
    char c = next();
    int named = "\"\\/bfnrt".indexOf(c);
    if (named >= 0) {
      return "\"\\/\b\f\n\r\t".charAt(named);
    } else if (c == '\'' && lenient) {
      return c;
    }
    String digits = c == 'u' ? new String(new char[] {next(), next(), next(), next()}) : "?";
    if (!digits.chars().allMatch(HexFormat::isHexDigit)) {
      throw mistake("This escape is not JSON's");
    }
    return (char) HexFormat.fromHexDigits(digits);
  }

  private char next() {
    if (at == text.length() || text.charAt(at) == '\n' || text.charAt(at) == '\r') {
      throw mistake("The string is not closed");
    }
    return text.charAt(at++);
  }

  private boolean isAtQuote() {
    return isAt('"') || (lenient && isAt('\''));
  }

  private boolean take(char c) {
    boolean found = isAt(c);
    at += found ? 1 : 0;
    return found;
  }

  private boolean isAt(char c) {
    skipSpace();
    return at < text.length() && text.charAt(at) == c;
  }

  private void skipSpace() {
    while (at < text.length() && text.charAt(at) <= ' ') {
      at++;
    }
  }

  private IllegalArgumentException mistake(String what) {
    long line = text.chars().limit(at).filter(c -> c == '\n').count() + 1;
    int column = at - text.lastIndexOf('\n', at - 1);
    return new IllegalArgumentException("%s at line %d, column %d".formatted(what, line, column));
  }
}
