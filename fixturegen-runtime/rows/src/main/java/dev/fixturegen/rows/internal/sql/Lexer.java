package dev.fixturegen.rows.internal.sql;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Trait;
import dev.fixturegen.rows.internal.sql.SqlToken.Kind;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Cuts SQL into tokens by the rules of its dialect. It accepts any text. It is written by hand and
 * works on demand, because dumps hold megabytes of data and change their delimiter as they go.
 */
public final class Lexer {
  private static final Pattern NUMBER =
      Pattern.compile("0[xX]\\p{XDigit}*|\\$?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,3})?");
  private static final Pattern GROUPED_NUMBER =
      Pattern.compile(
          "(?i)0x[\\p{XDigit}_]+|0o[0-7_]+|0b[01_]+|(?:\\d[\\d_]*+\\.?[\\d_]*+|\\.\\d[\\d_]*+)(?:e[-+]?\\d{1,3})?");
  private static final Pattern DOLLAR_TAG = Pattern.compile("\\$(?:[\\p{L}_][\\p{L}\\d_]*)?\\$");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{[^}\\s]+}|\\$\\(\\w+\\)");
  private static final Pattern STRING_PREFIX = Pattern.compile("(?i)(?:[NEBX]|_\\w+)'");
  private static final Pattern LONG_SYMBOL =
      Pattern.compile("::|<=>|<>|[<>!]=|![<>]|\\|\\||&&|!?~~?\\*?|[-#]>>?|@>");

  /** What follows the word OPERATOR, where an extension's operator is named with its schema. */
  private static final Pattern QUALIFIED_OPERATOR = Pattern.compile("\\(\\w+\\.[^\\w\\s()]+\\)");

  private final Script script;
  private final Dialect dialect;
  private final TextCursor in;
  private final Comments comments;
  private final ClientSyntax client;
  private int start;
  private boolean spaced;

  public Lexer(Script script, ClientSyntax client) {
    this.script = script;
    this.dialect = script.dialect();
    this.in = new TextCursor(script.text());
    this.comments = new Comments(in, dialect);
    this.client = client;
  }

  /** All the tokens of an expression, a statement or a routine's body. */
  public static List<SqlToken> tokens(String sql, Dialect dialect) {
    return new Lexer(Script.of(sql, dialect), ClientSyntax.NONE).rest();
  }

  /** The tokens that are left. */
  public List<SqlToken> rest() {
    List<SqlToken> tokens = new ArrayList<>();
    for (SqlToken next = next(); next.kind() != Kind.END_OF_SCRIPT; next = next()) {
      tokens.add(next);
    }
    return tokens;
  }

  /** The next token, and at the end {@code END_OF_SCRIPT} for ever. */
  public SqlToken next() {
    int previousEnd = in.offset();
    try {
      comments.skip();
      start = in.offset();
      spaced = start > previousEnd;
      SqlToken token = in.atEnd() ? token(Kind.END_OF_SCRIPT, "") : read();
      client.observe(token);
      return token;
    } catch (TextCursor.Malformed e) {
      start = e.start;
      return token(Kind.MALFORMED, String.valueOf(e.getMessage()));
    }
  }

  private SqlToken read() {
    ClientSyntax.Command command = client.read(in);
    if (command != null) {
      return token(command.kind(), command.argument());
    }
    char c = in.peek(0);
    if (c == '\'' || (c == '"' && dialect.has(Trait.DOUBLE_QUOTED_STRINGS))) {
      return token(Kind.STRING, in.quoted(c, dialect.has(Trait.BACKSLASH_ESCAPES)));
    }
    if (c == '"' || c == '`' || (c == '[' && dialect.has(Trait.BRACKETED_NAMES))) {
      String name = in.quoted(c == '[' ? ']' : c, false);
      return token(Kind.QUOTED_NAME, c == '`' ? dialect.fold(name) : dialect.clip(name));
    }
    String tag =
        c == '$' && (dialect.has(Trait.DOLLAR_QUOTES) || atClosedDollars())
            ? in.take(DOLLAR_TAG)
            : null;
    if (tag != null) {
      return token(Kind.STRING, in.through(tag, start, "quoted text"));
    }
    if (atNumber(c)) {
      return dialect.has(Trait.GROUPED_DIGITS) ? groupedNumber() : number();
    }
    return isWordPart(c) ? wordOrPrefixedString() : symbol();
  }

  /** A routine in another language is quoted so in any dialect. */
  private boolean atClosedDollars() {
    return in.at("$$") && script.text().indexOf("$$", start + 2) > 0;
  }

  private boolean atNumber(char c) {
    return switch (c) {
      case '.' -> isDigit(in.peek(1)) && (spaced || !isWordPart(in.peek(-1)));
      case '$' -> dialect.has(Trait.MONEY_LITERALS) && isDigit(in.peek(in.peek(1) == '.' ? 2 : 1));
      default -> isDigit(c);
    };
  }

  private SqlToken groupedNumber() {
    String digits =
        requireNonNull(in.take(GROUPED_NUMBER)).replace("_", "").toLowerCase(Locale.ROOT);
    int radix =
        digits.length() < 3
            ? 10
            : switch (digits.charAt(1)) {
              case 'x' -> 16;
              case 'o' -> 8;
              case 'b' -> 2;
              default -> 10;
            };
    return token(
        Kind.NUMBER,
        radix == 10
            ? digits.replaceFirst("[xob]", "")
            : new BigInteger(digits.substring(2), radix).toString());
  }

  private SqlToken number() {
    String digits = requireNonNull(in.take(NUMBER));
    if (dialect.has(Trait.DIGITS_START_NAMES) && !digits.contains(".") && continuesWord()) {
      return word();
    }
    return digits.regionMatches(true, 0, "0x", 0, 2)
        ? token(Kind.HEX, digits.substring(2))
        : token(Kind.NUMBER, digits.replace("$", ""));
  }

  private SqlToken wordOrPrefixedString() {
    if (UnicodeText.startsHere(in, dialect)) {
      return UnicodeText.read(in, token(Kind.SYMBOL, ""), dialect);
    }
    boolean mayBePrefix = in.peek(1) == '\'' || in.peek(0) == '_';
    if (mayBePrefix && in.take(STRING_PREFIX) != null) {
      in.skip(-1);
      String prefix = in.since(start);
      boolean escapes = dialect.has(Trait.BACKSLASH_ESCAPES) || prefix.equalsIgnoreCase("E");
      return token(prefix.equalsIgnoreCase("X") ? Kind.HEX : Kind.STRING, in.quoted('\'', escapes));
    }
    return word();
  }

  private SqlToken word() {
    do {
      if (in.peek(0) != '$' || in.take(PLACEHOLDER) == null) {
        in.skip(1);
      }
    } while (continuesWord());
    String word = in.since(start);
    String operator = word.equals("OPERATOR") ? in.take(QUALIFIED_OPERATOR) : null;
    return operator == null
        ? token(Kind.WORD, dialect.fold(word))
        : token(Kind.SYMBOL, operator.substring(operator.indexOf('.') + 1, operator.length() - 1));
  }

  private boolean continuesWord() {
    return isWordPart(in.peek(0)) && !client.atDelimiter(in);
  }

  private SqlToken symbol() {
    if (in.at("<@") && !dialect.has(Trait.AT_VARIABLES)) {
      in.skip(2);
    } else if ("(),.;".indexOf(in.peek(0)) >= 0 || in.take(LONG_SYMBOL) == null) {
      in.skip(1);
    }
    return token(Kind.SYMBOL, in.since(start));
  }

  private boolean isWordPart(char c) {
    return switch (c) {
      case '_', '$' -> true;
      case '@' -> dialect.has(Trait.AT_VARIABLES);
      case '#' -> dialect.has(Trait.HASH_NAMES);
      default -> Character.isLetterOrDigit(c) || (c > 127 && !Comments.isBlank(c));
    };
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private SqlToken token(Kind kind, String value) {
    String text = in.since(start);
    String keyword =
        kind == Kind.WORD ? text.toUpperCase(Locale.ROOT) : kind == Kind.SYMBOL ? value : "";
    return new SqlToken(kind, text, value, keyword, spaced, script, start, in.offset());
  }
}
