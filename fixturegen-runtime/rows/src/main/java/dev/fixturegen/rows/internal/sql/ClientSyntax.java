package dev.fixturegen.rows.internal.sql;

import org.jspecify.annotations.Nullable;

/** The parts of a script that speak to a command-line client, and never reach the server. */
public interface ClientSyntax {
  /** For SQL that no client reads, in which a semicolon is a symbol like any other. */
  ClientSyntax NONE = in -> null;

  /** Every command ends the statement before it, and some include a file. */
  record Command(SqlToken.Kind kind, String argument) {}

  /** Consumes the command that starts here, if one does. */
  @Nullable Command read(TextCursor in);

  /** Whether the mark that ends a statement starts here, even in the middle of a word. */
  default boolean atDelimiter(TextCursor in) {
    return false;
  }

  /** Is shown each token as it is read. */
  default void observe(SqlToken token) {}
}
