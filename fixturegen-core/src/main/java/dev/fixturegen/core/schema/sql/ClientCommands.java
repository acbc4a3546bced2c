package dev.fixturegen.core.schema.sql;

import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.sql.ClientSyntax;
import dev.fixturegen.rows.internal.sql.SqlToken;
import dev.fixturegen.rows.internal.sql.SqlToken.Kind;
import dev.fixturegen.rows.internal.sql.TextCursor;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The parts of a script that speak to sqlcmd, psql or mysql and never reach the server. */
public final class ClientCommands implements ClientSyntax {
  private static final String LINE_END = "(?=\\h*(?:\\R|--|/\\*|\\z))";
  private static final Pattern GO = Pattern.compile("(?i)GO(?:\\h+\\d+)?\\h*;?" + LINE_END);
  private static final Pattern SQLCMD = Pattern.compile("(?i):[a-z]+(?=\\s)|!!");
  private static final Pattern PSQL = Pattern.compile("\\\\[a-zA-Z_!.]+");
  private static final Pattern MYSQL = Pattern.compile("(?i)(?:delimiter|source|\\\\\\.)(?=\\h)");
  private static final Pattern FROM_STDIN = Pattern.compile("(?i)\\bfrom\\s+stdin\\b");
  private static final Set<String> INCLUDES =
      Set.of(":r", "\\i", "\\ir", "\\include", "\\include_relative", "source");

  private static final Command TERMINATOR = new Command(Kind.TERMINATOR, "");

  private final Dialect dialect;
  private String delimiter = ";";
  private String firstWord = "";
  private boolean betweenStatements = true;
  private boolean dataFollows;

  public ClientCommands(Dialect dialect) {
    this.dialect = dialect;
  }

  @Override
  public boolean atDelimiter(TextCursor in) {
    return dialect != Dialect.SQLSERVER && in.at(delimiter);
  }

  /** Consumes the command that starts here, if one does. */
  @Override
  public @Nullable Command read(TextCursor in) {
    if (atDelimiter(in)) {
      in.skip(delimiter.length());
      if (dataFollows) {
        skipData(in);
      }
      return new Command(Kind.TERMINATOR, delimiter);
    }
    String name =
        switch (dialect) {
          case SQLSERVER -> in.atLineStart() ? sqlcmdCommand(in) : null;
          case POSTGRESQL -> in.at("\\") ? in.take(PSQL) : null;
          case MYSQL -> betweenStatements ? in.take(MYSQL) : null;
          case H2 -> null;
        };
    return name == null ? null : command(in, name.toLowerCase(Locale.ROOT));
  }

  /** Follows the statement, to know where one starts and whether rows of data come after it. */
  @Override
  public void observe(SqlToken token) {
    if (betweenStatements) {
      firstWord = token.keyword();
    }
    dataFollows |= token.is("STDIN") && firstWord.equals("COPY");
    betweenStatements = token.kind() == Kind.TERMINATOR || token.kind() == Kind.INCLUDE;
  }

  private @Nullable String sqlcmdCommand(TextCursor in) {
    return switch (in.peek(0)) {
      case 'G', 'g' -> in.take(GO);
      case ':', '!' -> in.take(SQLCMD);
      default -> null;
    };
  }

  private Command command(TextCursor in, String name) {
    if (name.startsWith("go")) {
      return TERMINATOR;
    }
    String argument = in.restOfLine().strip();
    if (name.equals("delimiter") && !argument.isEmpty()) {
      delimiter = argument.split("\\s", 2)[0];
    } else if (name.equals("\\copy") && FROM_STDIN.matcher(argument).find()) {
      skipData(in);
    } else if (INCLUDES.contains(name) || (name.equals("\\.") && dialect == Dialect.MYSQL)) {
      return new Command(Kind.INCLUDE, argument.replaceAll("[\"']|\\s*;$", ""));
    }
    return TERMINATOR;
  }

  private void skipData(TextCursor in) {
    dataFollows = false;
    while (!in.atEnd() && !in.restOfLine().stripTrailing().equals("\\.")) {
      in.skip(in.atEnd() ? 0 : 1);
    }
  }
}
