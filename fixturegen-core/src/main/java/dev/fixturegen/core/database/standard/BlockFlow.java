package dev.fixturegen.core.database.standard;

import dev.fixturegen.core.schema.ddl.Lookahead;
import dev.fixturegen.core.schema.ddl.ScriptSyntax;
import java.util.Set;

/** In the body of a routine or block, passes over all that leads up to a definition. */
record BlockFlow(boolean procedural) implements ScriptSyntax.ControlFlow {
  private static final Set<String> LEAD_TO_STATEMENT =
      Set.of("BEGIN", "THEN", "ELSE", "LOOP", "DO");
  private static final Set<String> NESTABLE =
      Set.of(
          "CREATE", "ALTER", "DROP", "RENAME", "EXECUTE", "PREPARE", "SET", "CALL", "PERFORM",
          "INSERT", "UPDATE", "DELETE");

  @Override
  public boolean skip(Lookahead in, Runnable skipCondition) {
    if (!procedural || NESTABLE.contains(in.peek(0).keyword())) {
      return false;
    }
    while (!in.atStatementEnd() && !LEAD_TO_STATEMENT.contains(in.peek(0).keyword())) {
      in.next();
    }
    if (!in.atStatementEnd()) {
      in.next();
    }
    return true;
  }

  @Override
  public boolean guardsNext() {
    return procedural;
  }
}
