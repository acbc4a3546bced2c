package dev.fixturegen.core.schema.draft;

import dev.fixturegen.core.schema.sql.ScriptException;

/** Runs a change that a guard such as IF EXISTS makes optional. */
public final class Leniency {
  private Leniency() {}

  /** Runs the change, unless it does not fit the schema as it stands. */
  public static void tolerate(Runnable change) {
    try {
      change.run();
    } catch (ScriptException e) {
      if (e.reason() == ScriptException.Reason.UNREADABLE) {
        throw e;
      }
    }
  }
}
