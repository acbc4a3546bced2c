package dev.fixturegen.core.schema.sql;

import dev.fixturegen.core.diagnostic.Position;

/**
 * One token of a script.
 *
 * @param text as written
 * @param value a name as the database would store it, or the content of a string
 * @param keyword a bare word in upper case, or a symbol; empty for anything else
 * @param spaced whether white space or a comment precedes it
 */
public record SqlToken(
    Kind kind,
    String text,
    String value,
    String keyword,
    boolean spaced,
    Script script,
    int offset) {

  /** What a token is. */
  public enum Kind {
    WORD,
    QUOTED_NAME,
    STRING,
    NUMBER,
    SYMBOL,
    /** Where a client sends what it has read: a semicolon, {@code GO} or a custom delimiter. */
    TERMINATOR,
    /** A client's command to read the file that the value names. */
    INCLUDE,
    END_OF_SCRIPT
  }

  public boolean is(String word) {
    return keyword.equals(word);
  }

  public boolean isName() {
    return kind == Kind.WORD || kind == Kind.QUOTED_NAME;
  }

  public boolean isString() {
    return kind == Kind.STRING;
  }

  /** By how much this token deepens the nesting of brackets. */
  public int nesting() {
    return switch (keyword) {
      case "(", "[" -> 1;
      case ")", "]" -> -1;
      default -> 0;
    };
  }

  public Position position() {
    return script.position(offset);
  }

  @Override
  public String toString() {
    return text;
  }
}
