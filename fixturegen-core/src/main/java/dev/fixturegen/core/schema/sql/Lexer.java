package dev.fixturegen.core.schema.sql;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.core.schema.sql.SqlToken.Kind;
import dev.fixturegen.rows.internal.schema.Dialect;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Cuts a script into tokens as its dialect's command-line client would. It is written by hand and
 * works on demand, because dumps hold megabytes of data and change their delimiter as they go.
 */
public final class Lexer {
  private static final Pattern NUMBER =
      Pattern.compile("0[xX]\\p{XDigit}*|(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?");
  private static final Pattern DOLLAR_TAG = Pattern.compile("\\$(?:[\\p{L}_][\\p{L}\\d_]*)?\\$");
  private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{[^}\\s]+}|\\$\\(\\w+\\)");
  private static final Pattern STRING_PREFIX = Pattern.compile("(?i)(?:[NEBX]|_\\w+)'");

  private final Script script;
  private final Dialect dialect;
  private final Scanner in;
  private final Comments comments;
  private final ClientCommands client;
  private int start;
  private boolean spaced;

  public Lexer(Script script, Dialect dialect) {
    this.script = script;
    this.dialect = dialect;
    this.in = new Scanner(script);
    this.comments = new Comments(in, dialect);
    this.client = new ClientCommands(in, dialect);
  }

  /** All the tokens of a script. */
  public static List<SqlToken> tokens(Script script, Dialect dialect) {
    Lexer lexer = new Lexer(script, dialect);
    List<SqlToken> tokens = new ArrayList<>();
    for (SqlToken next = lexer.next(); next.kind() != Kind.END_OF_SCRIPT; next = lexer.next()) {
      tokens.add(next);
    }
    return tokens;
  }

  /** The next token, and at the end {@code END_OF_SCRIPT} for ever. */
  public SqlToken next() {
    int previousEnd = in.offset();
    comments.skip();
    start = in.offset();
    spaced = start > previousEnd;
    SqlToken token = in.atEnd() ? token(Kind.END_OF_SCRIPT, "") : read();
    client.observe(token);
    return token;
  }

  private SqlToken read() {
    ClientCommands.Command command = client.read();
    if (command != null) {
      return token(command.kind(), command.argument());
    }
    char c = in.peek(0);
    if (c == '\'' || (c == '"' && dialect == Dialect.MYSQL)) {
      return token(Kind.STRING, in.quoted(c, dialect == Dialect.MYSQL));
    }
    if (c == '"' || c == '`' || (c == '[' && dialect == Dialect.SQLSERVER)) {
      return token(Kind.QUOTED_NAME, quotedName(c));
    }
    if (c == '$' && dialect != Dialect.MYSQL && dialect != Dialect.SQLSERVER) {
      String tag = in.take(DOLLAR_TAG);
      if (tag != null) {
        return token(Kind.STRING, in.through(tag, start, "quoted text"));
      }
    }
    if (isDigit(c) || (c == '.' && isDigit(in.peek(1)) && (spaced || !isWordPart(in.peek(-1))))) {
      return number();
    }
    return isWordPart(c) ? wordOrPrefixedString() : symbol();
  }

  private String quotedName(char opening) {
    String name = in.quoted(opening == '[' ? ']' : opening, false);
    return opening == '`' ? Identifiers.fold(name, dialect) : Identifiers.clip(name, dialect);
  }

  private SqlToken number() {
    String digits = requireNonNull(in.take(NUMBER));
    boolean startsName = dialect == Dialect.MYSQL && !digits.contains(".") && continuesWord();
    return startsName ? word() : token(Kind.NUMBER, digits);
  }

  private SqlToken wordOrPrefixedString() {
    if (UnicodeText.startsHere(in, dialect)) {
      return UnicodeText.read(in, token(Kind.SYMBOL, ""), dialect);
    }
    boolean mayBePrefix = in.peek(1) == '\'' || in.peek(0) == '_';
    if (mayBePrefix && in.take(STRING_PREFIX) != null) {
      in.skip(-1);
      boolean escapes = dialect == Dialect.MYSQL || in.since(start).equalsIgnoreCase("E");
      return token(Kind.STRING, in.quoted('\'', escapes));
    }
    return word();
  }

  private SqlToken word() {
    do {
      if (in.peek(0) != '$' || in.take(PLACEHOLDER) == null) {
        in.skip(1);
      }
    } while (continuesWord());
    return token(Kind.WORD, Identifiers.fold(in.since(start), dialect));
  }

  private boolean continuesWord() {
    return isWordPart(in.peek(0)) && !client.atDelimiter();
  }

  private SqlToken symbol() {
    in.skip(in.at("::") || in.at("||") ? 2 : 1);
    return token(Kind.SYMBOL, in.since(start));
  }

  private boolean isWordPart(char c) {
    return switch (c) {
      case '_', '$' -> true;
      case '@' -> dialect == Dialect.SQLSERVER || dialect == Dialect.MYSQL;
      case '#' -> dialect == Dialect.SQLSERVER;
      default -> Character.isLetterOrDigit(c) || (c > 127 && !Comments.isBlank(c));
    };
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private SqlToken token(Kind kind, String value) {
    String text = in.since(start);
    String keyword = kind == Kind.WORD || kind == Kind.SYMBOL ? text.toUpperCase(Locale.ROOT) : "";
    return new SqlToken(kind, text, value, keyword, spaced, script, start);
  }
}
