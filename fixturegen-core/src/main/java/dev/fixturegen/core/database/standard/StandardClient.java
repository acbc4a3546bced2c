package dev.fixturegen.core.database.standard;

import dev.fixturegen.rows.internal.sql.ClientSyntax;
import dev.fixturegen.rows.internal.sql.SqlToken;
import dev.fixturegen.rows.internal.sql.SqlToken.Kind;
import dev.fixturegen.rows.internal.sql.TextCursor;
import org.jspecify.annotations.Nullable;

/** A client that sends a statement at each delimiter. */
public class StandardClient implements ClientSyntax {
  protected static final Command TERMINATOR = new Command(Kind.TERMINATOR, "");

  protected String delimiter = ";";
  protected boolean betweenStatements = true;

  @Override
  public boolean atDelimiter(TextCursor in) {
    return in.at(delimiter);
  }

  @Override
  public @Nullable Command read(TextCursor in) {
    if (!atDelimiter(in)) {
      return null;
    }
    in.skip(delimiter.length());
    return new Command(Kind.TERMINATOR, delimiter);
  }

  @Override
  public void observe(SqlToken token) {
    betweenStatements = token.kind() == Kind.TERMINATOR || token.kind() == Kind.INCLUDE;
  }

  /** The command to read the file that the rest of the line names. */
  protected static Command include(String argument) {
    return new Command(Kind.INCLUDE, argument.strip().replaceAll("[\"']|\\s*;$", ""));
  }
}
