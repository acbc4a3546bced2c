package dev.fixturegen.core.schema.sql;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A place in a script's characters. */
final class Scanner {
  private final Script script;
  private final String text;
  private int offset;

  Scanner(Script script) {
    this.script = script;
    this.text = script.text();
  }

  int offset() {
    return offset;
  }

  boolean atEnd() {
    return offset >= text.length();
  }

  /** The character so far ahead or behind; a line end outside the text. */
  char peek(int distance) {
    int index = offset + distance;
    return index >= 0 && index < text.length() ? text.charAt(index) : '\n';
  }

  boolean at(String expected) {
    return text.startsWith(expected, offset);
  }

  /** Whether only white space precedes this place on its line. */
  boolean atLineStart() {
    int back = -1;
    while (!isLineEnd(peek(back)) && Comments.isBlank(peek(back))) {
      back--;
    }
    return isLineEnd(peek(back));
  }

  void skip(int count) {
    offset += count;
  }

  String since(int start) {
    return text.substring(start, offset);
  }

  /** Consumes what the pattern matches here, if it does. */
  @Nullable String take(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(offset, text.length());
    if (!matcher.lookingAt()) {
      return null;
    }
    offset = matcher.end();
    return matcher.group();
  }

  /** Consumes the line up to its end. */
  String restOfLine() {
    int start = offset;
    while (!isLineEnd(peek(0))) {
      offset++;
    }
    return since(start);
  }

  /** Consumes text and the mark that closes it, and returns the text. */
  String through(String closing, int opened, String what) {
    int end = text.indexOf(closing, offset);
    if (end < 0) {
      throw unclosed(opened, what, closing);
    }
    String content = text.substring(offset, end);
    offset = end + closing.length();
    return content;
  }

  /** Consumes quoted text, in which a doubled closing mark stands for one. */
  String quoted(char closing, boolean backslashEscapes) {
    int opened = offset++;
    StringBuilder content = new StringBuilder();
    while (!atEnd()) {
      char c = text.charAt(offset++);
      if (c == closing && peek(0) != closing) {
        return content.toString();
      }
      boolean escapes = c == closing || (c == '\\' && backslashEscapes && !atEnd());
      content.append(escapes ? unescape(text.charAt(offset++)) : c);
    }
    throw unclosed(opened, "quoted text", String.valueOf(closing));
  }

  ScriptException unclosed(int opened, String what, String closing) {
    offset = text.length();
    return ScriptException.unreadable(
        new SqlToken(SqlToken.Kind.SYMBOL, "", "", "", false, script, opened),
        "This %s never ends, so the rest of the file cannot be read. Close it with %s."
            .formatted(what, closing));
  }

  private static char unescape(char c) {
    return switch (c) {
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      default -> c;
    };
  }

  private static boolean isLineEnd(char c) {
    return c == '\n' || c == '\r';
  }
}
