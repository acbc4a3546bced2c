package dev.fixturegen.rows.internal.sql;

import java.util.Locale;

/**
 * A piece of SQL.
 *
 * @param text without the quotes and escapes of a string or a quoted name
 * @param offset where it starts in the source
 */
public record Token(Kind kind, String text, int offset) {

  /** What the piece is. */
  public enum Kind {
    WORD,
    QUOTED,
    STRING,
    NUMBER,
    /** A binary literal, whose text is its hexadecimal digits. */
    HEX,
    SYMBOL
  }

  /** Whether this is the keyword or symbol, in any case. */
  public boolean is(String word) {
    return (kind == Kind.WORD || kind == Kind.SYMBOL) && text.equalsIgnoreCase(word);
  }

  public boolean isName() {
    return kind == Kind.WORD || kind == Kind.QUOTED;
  }

  public String lowerCase() {
    return text.toLowerCase(Locale.ROOT);
  }
}
