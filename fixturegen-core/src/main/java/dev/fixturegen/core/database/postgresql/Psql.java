package dev.fixturegen.core.database.postgresql;

import dev.fixturegen.core.database.standard.StandardClient;
import dev.fixturegen.rows.internal.sql.SqlToken;
import dev.fixturegen.rows.internal.sql.TextCursor;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The parts of a script that speak to psql, and the rows that follow a COPY. */
final class Psql extends StandardClient {
  private static final Pattern COMMAND = Pattern.compile("\\\\[a-zA-Z_!.]+");
  private static final Pattern INCLUDE = Pattern.compile("(?i)\\\\(ir?|include(_relative)?)");
  private static final Pattern FROM_STDIN = Pattern.compile("(?i)\\bfrom\\s+stdin\\b");

  private String firstWord = "";
  private boolean dataFollows;

  @Override
  public @Nullable Command read(TextCursor in) {
    Command end = super.read(in);
    String name = end == null && in.at("\\") ? in.take(COMMAND) : null;
    if (name != null) {
      String argument = in.restOfLine();
      dataFollows = name.equalsIgnoreCase("\\copy") && FROM_STDIN.matcher(argument).find();
      end = INCLUDE.matcher(name).matches() ? include(argument) : TERMINATOR;
    }
    if (end != null && dataFollows) {
      skipData(in);
    }
    return end;
  }

  @Override
  public void observe(SqlToken token) {
    if (betweenStatements) {
      firstWord = token.keyword();
    }
    dataFollows |= firstWord.equals("COPY") && token.is("STDIN");
    super.observe(token);
  }

  private void skipData(TextCursor in) {
    dataFollows = false;
    while (!in.atEnd() && !in.restOfLine().stripTrailing().equals("\\.")) {
      in.skip(in.atEnd() ? 0 : 1);
    }
  }
}
