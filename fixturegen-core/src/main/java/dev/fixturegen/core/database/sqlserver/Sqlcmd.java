package dev.fixturegen.core.database.sqlserver;

import dev.fixturegen.core.database.standard.StandardClient;
import dev.fixturegen.rows.internal.sql.TextCursor;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The lines of a script that speak to sqlcmd. A semicolon means nothing to it. */
final class Sqlcmd extends StandardClient {
  private static final Pattern GO =
      Pattern.compile("(?i)GO(?:\\h+\\d+)?\\h*;?(?=\\h*(?:\\R|--|/\\*|\\z))");
  private static final Pattern COMMAND = Pattern.compile("(?i):[a-z]+(?=\\s)|!!");

  @Override
  public boolean atDelimiter(TextCursor in) {
    return false;
  }

  @Override
  public @Nullable Command read(TextCursor in) {
    if ("Gg:!".indexOf(in.peek(0)) < 0 || !in.atLineStart()) {
      return null;
    }
    String name = in.take(COMMAND);
    if (name == null) {
      return in.take(GO) == null ? null : TERMINATOR;
    }
    String argument = in.restOfLine();
    return name.equalsIgnoreCase(":r") ? include(argument) : TERMINATOR;
  }
}
