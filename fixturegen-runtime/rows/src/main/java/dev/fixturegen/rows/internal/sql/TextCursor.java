package dev.fixturegen.rows.internal.sql;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A place in a script's characters. */
public final class TextCursor {
  private final String text;
  private int offset;

  TextCursor(String text) {
    this.text = text;
  }

  int offset() {
    return offset;
  }

  public boolean atEnd() {
    return offset >= text.length();
  }

  /** The character so far ahead or behind; a line end outside the text. */
  public char peek(int distance) {
    int index = offset + distance;
    return index >= 0 && index < text.length() ? text.charAt(index) : '\n';
  }

  public boolean at(String expected) {
    return text.startsWith(expected, offset);
  }

  /** Whether only white space precedes this place on its line. */
  public boolean atLineStart() {
    int back = -1;
    while (!isLineEnd(peek(back)) && Comments.isBlank(peek(back))) {
      back--;
    }
    return isLineEnd(peek(back));
  }

  public void skip(int count) {
    offset += count;
  }

  String since(int start) {
    return text.substring(start, offset);
  }

  /** Consumes what the pattern matches here, if it does. */
  public @Nullable String take(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(offset, text.length());
    if (!matcher.lookingAt()) {
      return null;
    }
    offset = matcher.end();
    return matcher.group();
  }

  /** Consumes the line up to its end. */
  public String restOfLine() {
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
      // LIKE needs the backslash before its own marks.
      boolean kept = c == '\\' && (peek(0) == '%' || peek(0) == '_');
      content.append(escapes && !kept ? unescape(text.charAt(offset++)) : c);
    }
    throw unclosed(opened, "quoted text", String.valueOf(closing));
  }

  /** Gives up the rest of the text. */
  Malformed unclosed(int opened, String what, String closing) {
    offset = text.length();
    return new Malformed(
        opened,
        "This %s never ends, so the rest of the file cannot be read. Close it with %s."
            .formatted(what, closing));
  }

  /** Leaves the reading of a token, which the lexer then gives as malformed. */
  static final class Malformed extends RuntimeException {
    final int start;

    Malformed(int start, String reason) {
      super(reason, null, false, false);
      this.start = start;
    }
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
