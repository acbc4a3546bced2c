package dev.fixturegen.core.database.sqlserver;

import dev.fixturegen.core.schema.ddl.Lookahead;
import dev.fixturegen.core.schema.ddl.ScriptSyntax;
import java.util.ArrayDeque;
import java.util.Deque;

/** Looks through IF, BEGIN and TRY for the statements that they hold. */
final class TransactSqlFlow implements ScriptSyntax.ControlFlow {
  private final boolean procedural;

  /** For each open BEGIN, whether a condition guards it. */
  private final Deque<Boolean> blocks = new ArrayDeque<>();

  private boolean afterCondition;

  TransactSqlFlow(boolean procedural) {
    this.procedural = procedural;
  }

  @Override
  public boolean guardsNext() {
    boolean guarded = procedural || afterCondition || blocks.contains(true);
    afterCondition = false;
    return guarded;
  }

  @Override
  public void endBatch() {
    blocks.clear();
    afterCondition = false;
  }

  @Override
  public boolean skip(Lookahead in, Runnable skipCondition) {
    switch (in.peek(0).keyword()) {
      case "IF", "WHILE" -> {
        skipCondition.run();
        afterCondition = true;
      }
      case "ELSE" -> {
        in.next();
        afterCondition = true;
      }
      case "BEGIN" -> {
        if (in.peek(1).keyword().matches("TRAN(SACTION)?|DISTRIBUTED|DIALOG")) {
          return false;
        }
        in.next();
        blocks.push(skipTryOrCatch(in) || afterCondition);
        afterCondition = false;
      }
      case "END" -> {
        in.next();
        skipTryOrCatch(in);
        blocks.poll();
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private static boolean skipTryOrCatch(Lookahead in) {
    boolean present = in.peek(0).is("TRY") || in.peek(0).is("CATCH");
    if (present) {
      in.next();
    }
    return present;
  }
}
