package dev.fixturegen.core.emit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;

/** Makes text safe in a Java source file. */
public final class SourceText {
  private static final String UNSAFE_IN_COMMENT = "\\*@<>&\u007F";

  private SourceText() {}

  /** A backslash could start a Unicode escape, a star end the comment, and the rest be markup. */
  public static String inComment(String text) {
    StringBuilder safe = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < ' ' || UNSAFE_IN_COMMENT.indexOf(c) >= 0) {
        safe.append("&#").append((int) c).append(';');
      } else {
        safe.append(c);
      }
    }
    return safe.toString();
  }

  /** So that it compiles whatever the project's encoding. */
  static String inAscii(String source) {
    if (source.getBytes(UTF_8).length == source.length()) {
      return source;
    }
    StringBuilder ascii = new StringBuilder();
    for (int i = 0; i < source.length(); i++) {
      char c = source.charAt(i);
      if (c < 0x7F) {
        ascii.append(c);
      } else {
        ascii.append("\\u").append(HexFormat.of().toHexDigits(c));
      }
    }
    return ascii.toString();
  }
}
