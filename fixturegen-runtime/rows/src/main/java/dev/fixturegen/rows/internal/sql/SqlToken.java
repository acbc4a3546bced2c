package dev.fixturegen.rows.internal.sql;

import dev.fixturegen.rows.internal.schema.QualifiedName;
import java.util.List;
import java.util.Locale;

/**
 * One token of a script.
 *
 * @param text as written
 * @param value a name as the database would store it, or the content of a string
 * @param keyword a bare word in upper case, or a symbol; empty for anything else
 * @param end where it ends in its script, whose spelling of it may not be its text
 * @param spaced whether white space or a comment precedes it
 */
public record SqlToken(
    Kind kind,
    String text,
    String value,
    String keyword,
    boolean spaced,
    Script script,
    int offset,
    int end) {

  /** What a token is. */
  public enum Kind {
    WORD,
    QUOTED_NAME,
    STRING,
    NUMBER,
    /** A binary literal, whose value is its hexadecimal digits. */
    HEX,
    SYMBOL,
    /** Text that makes no token, such as a quote that is never closed. The value says why. */
    MALFORMED,
    /** Where a client sends what it has read: a semicolon, {@code GO} or a custom delimiter. */
    TERMINATOR,
    /** A client's command to read the file that the value names. */
    INCLUDE,
    END_OF_SCRIPT
  }

  /** Whether this is the keyword or symbol, in any case. */
  public boolean is(String word) {
    return keyword.equalsIgnoreCase(word);
  }

  /** The value in lower case. */
  public String lowerCase() {
    return value.toLowerCase(Locale.ROOT);
  }

  /** A token that a translation puts in this one's place. */
  public SqlToken respelled(Kind other, String spelling) {
    String word =
        other == Kind.WORD || other == Kind.SYMBOL ? spelling.toUpperCase(Locale.ROOT) : "";
    return new SqlToken(other, spelling, spelling, word, true, script, offset, end);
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

  public Script.Place place() {
    return script.place(offset);
  }

  @Override
  public String toString() {
    return text;
  }

  /** The tokens on one line, without comments. */
  public static String join(List<SqlToken> tokens) {
    StringBuilder text = new StringBuilder();
    for (SqlToken token : tokens) {
      text.append(token.spaced && !text.isEmpty() ? " " : "").append(token.text);
    }
    return text.toString();
  }

  /** The last two parts of a dotted name. */
  static QualifiedName qualifiedName(List<SqlToken> path) {
    int last = path.size() - 1;
    return new QualifiedName(last == 0 ? "" : path.get(last - 1).value, path.get(last).value);
  }
}
