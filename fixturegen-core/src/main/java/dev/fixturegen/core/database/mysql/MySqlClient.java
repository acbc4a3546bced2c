package dev.fixturegen.core.database.mysql;

import dev.fixturegen.core.database.standard.StandardClient;
import dev.fixturegen.rows.internal.sql.TextCursor;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The lines of a script that speak to the mysql client. */
final class MySqlClient extends StandardClient {
  private static final Pattern COMMAND = Pattern.compile("(?i)(?:delimiter|source|\\\\\\.)(?=\\h)");

  @Override
  public @Nullable Command read(TextCursor in) {
    String name = betweenStatements ? in.take(COMMAND) : null;
    if (name == null) {
      return super.read(in);
    }
    String argument = in.restOfLine().strip();
    if (!name.equalsIgnoreCase("delimiter")) {
      return include(argument);
    }
    if (!argument.isEmpty()) {
      delimiter = argument.split("\\s", 2)[0];
    }
    return TERMINATOR;
  }
}
