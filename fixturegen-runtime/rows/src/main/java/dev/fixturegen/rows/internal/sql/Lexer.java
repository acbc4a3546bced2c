package dev.fixturegen.rows.internal.sql;

import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.sql.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts SQL into tokens by the quoting rules of its dialect. It accepts any text. */
public final class Lexer {
  private static final Pattern GAP = Pattern.compile("(?s)\\s++|--[^\\n\\r]*+|/\\*.*?(?:\\*/|\\z)");
  private static final Pattern STRING_START = Pattern.compile("(?i)([nebx]|_\\w+)?'");
  private static final Pattern DOLLAR_QUOTE = Pattern.compile("(?s)(\\$\\w*\\$)(.*?)\\1");

  /** How PostgreSQL writes an extension's operator, such as citext's. */
  private static final Pattern QUALIFIED_OPERATOR =
      Pattern.compile("OPERATOR\\(\\w+\\.([^\\w\\s()]+)\\)");

  private static final Pattern HEX = Pattern.compile("0[xX](\\p{XDigit}*)");
  private static final Pattern NUMBER =
      Pattern.compile("\\$?((?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d{1,3})?)");
  private static final Pattern WORD = Pattern.compile("(?!@>)[\\p{L}_@#][\\p{L}\\p{M}\\p{N}_@#$]*");
  private static final Pattern SYMBOL =
      Pattern.compile("(?s)::|<=>|<>|[<>!]=|![<>]|\\|\\||&&|!?~~?\\*?|->>?|@>|<@|.");

  private final String sql;
  private final Dialect dialect;
  private final Matcher matcher;
  private int position;

  private Lexer(String sql, Dialect dialect) {
    this.sql = sql;
    this.dialect = dialect;
    this.matcher = GAP.matcher(sql);
  }

  public static List<Token> tokens(String sql, Dialect dialect) {
    Lexer lexer = new Lexer(sql, dialect);
    List<Token> tokens = new ArrayList<>();
    while (lexer.position < sql.length()) {
      if (!lexer.take(GAP)) {
        tokens.add(lexer.next());
      }
    }
    return tokens;
  }

  private Token next() {
    int start = position;
    char first = sql.charAt(start);
    if (take(STRING_START)) {
      String prefix = Objects.toString(matcher.group(1), "");
      String text = until('\'', dialect == Dialect.MYSQL || prefix.equalsIgnoreCase("e"));
      return new Token(prefix.equalsIgnoreCase("x") ? Kind.HEX : Kind.STRING, text, start);
    } else if (first == '"' || first == '`' || (first == '[' && dialect == Dialect.SQLSERVER)) {
      position++;
      boolean string = first == '"' && dialect == Dialect.MYSQL;
      return new Token(
          string ? Kind.STRING : Kind.QUOTED, until(first == '[' ? ']' : first, string), start);
    } else if (take(QUALIFIED_OPERATOR)) {
      return new Token(Kind.SYMBOL, matcher.group(1), start);
    } else if (take(DOLLAR_QUOTE)) {
      return new Token(Kind.STRING, matcher.group(2), start);
    } else if (take(HEX)) {
      return new Token(Kind.HEX, matcher.group(1), start);
    } else if (take(NUMBER)) {
      return new Token(Kind.NUMBER, matcher.group(1), start);
    }
    boolean symbol = !take(WORD) && take(SYMBOL);
    return new Token(symbol ? Kind.SYMBOL : Kind.WORD, matcher.group(), start);
  }

  private boolean take(Pattern pattern) {
    boolean found = matcher.usePattern(pattern).region(position, sql.length()).lookingAt();
    position = found ? matcher.end() : position;
    return found;
  }

  /** The text up to the closing mark, which stands for itself when doubled. */
  private String until(char close, boolean backslashes) {
    StringBuilder text = new StringBuilder();
    while (position < sql.length()) {
      char next = sql.charAt(position++);
      boolean more = position < sql.length();
      if (next == '\\' && backslashes && more) {
        text.append(escaped(sql.charAt(position++)));
      } else if (next != close) {
        text.append(next);
      } else if (more && sql.charAt(position) == close) {
        text.append(sql.charAt(position++));
      } else {
        break;
      }
    }
    return text.toString();
  }

  private static String escaped(char letter) {
    return switch (letter) {
      case 'n' -> "\n";
      case 'r' -> "\r";
      case 't' -> "\t";
      case '%', '_' -> "\\" + letter;
      default -> String.valueOf(letter);
    };
  }
}
