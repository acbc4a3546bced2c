package dev.fixturegen.rows.internal.sql;

import dev.fixturegen.rows.internal.sql.Expression.Call;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Turns SQL's kinds of pattern into Java's regular expressions. */
public final class Patterns {
  private static final String SPECIAL = "\\.^$|?*+()[]{}";
  private static final String SPECIAL_IN_SIMILAR = "|*+?(){}";
  private static final Map<String, String> POSIX_CLASSES =
      Map.of(
          "[:alpha:]", "a-zA-Z",
          "[:digit:]", "0-9",
          "[:alnum:]", "a-zA-Z0-9",
          "[:upper:]", "A-Z",
          "[:lower:]", "a-z",
          "[:xdigit:]", "0-9a-fA-F",
          "[:space:]", "\\s",
          "[:punct:]", "\\p{Punct}");

  private Patterns() {}

  /**
   * A LIKE pattern.
   *
   * @param classes whether {@code [a-f]} and {@code [^0-9]} are classes
   */
  public static String like(String pattern, String escape, boolean classes) {
    return translate(pattern, escape, classes, "");
  }

  /** A PATINDEX pattern, whose match runs from the place that is sought to the end of the text. */
  public static String sought(String pattern) {
    return like(pattern, "", true).replaceFirst("^\\^\\(\\?:\\.\\*", "(?:");
  }

  /** A SIMILAR TO pattern. */
  public static String similar(String pattern, String escape) {
    return regex(translate(pattern, escape, true, SPECIAL_IN_SIMILAR));
  }

  /** A POSIX regular expression. */
  public static String regex(String pattern) {
    String java = pattern;
    for (Map.Entry<String, String> named : POSIX_CLASSES.entrySet()) {
      java = java.replace(named.getKey(), named.getValue());
    }
    return java;
  }

  /** The condition that an operator such as {@code like} or {@code ~*} states. */
  static Expression match(
      String operator, Expression text, Expression pattern, String escape, boolean classes) {
    if (pattern instanceof Call call && call.name().matches("similar(_to)?_escape")) {
      return match("similar", text, call.argument(0), escape, classes);
    }
    if (!(Evaluator.constant(pattern) instanceof String source)) {
      return Expression.call(operator.matches("like|~~") ? "like" : "?", text, pattern);
    }
    String regex =
        switch (operator) {
          case "like", "ilike", "~~", "~~*" -> like(source, escape, classes);
          case "similar" -> similar(source, escape);
          default -> regex(source);
        };
    boolean anyCase = operator.equals("ilike") || operator.endsWith("*");
    try {
      int flags = Pattern.DOTALL | (anyCase ? Pattern.CASE_INSENSITIVE : 0);
      return new Expression.Match(text, Pattern.compile(regex, flags));
    } catch (PatternSyntaxException e) {
      return Expression.call("?", text);
    }
  }

  private static String translate(String pattern, String escape, boolean classes, String kept) {
    StringBuilder regex = new StringBuilder("^(?:");
    int i = 0;
    while (i < pattern.length()) {
      char next = pattern.charAt(i++);
      int close = classes && next == '[' ? pattern.indexOf(']', i + 1) : -1;
      if (escape.indexOf(next) == 0 && i < pattern.length()) {
        regex.append(literal(pattern.charAt(i++)));
      } else if (close > 0 && pattern.startsWith("[:", i)) {
        regex.append(pattern, i - 1, close + 1);
        i = close + 1;
      } else if (close > 0) {
        regex.append('[').append(pattern.substring(i, close).replaceAll("[\\\\\\[\\]&]", "\\\\$0"));
        regex.append(']');
        i = close + 1;
      } else if (next == '%' || next == '_') {
        regex.append(next == '%' ? ".*" : ".");
      } else {
        boolean asIs = kept.indexOf(next) >= 0 || (next == ']' && !kept.isEmpty());
        regex.append(asIs ? String.valueOf(next) : literal(next));
      }
    }
    return regex.append(")$").toString();
  }

  private static String literal(char character) {
    return (SPECIAL.indexOf(character) >= 0 ? "\\" : "") + character;
  }
}
