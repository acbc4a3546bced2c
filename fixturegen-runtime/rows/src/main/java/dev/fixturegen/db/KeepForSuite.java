package dev.fixturegen.db;

import dev.fixturegen.rows.internal.scope.Sessions;

/**
 * Keeps the rows inserted so far until the run ends. A SuiteSetUp page needs it, as its last table,
 * only where FitNesse has fixturegen on {@code !path} alone.
 *
 * <pre>
 * !|dev.fixturegen.db.KeepForSuite|
 * </pre>
 */
public final class KeepForSuite {

  /** Slim calls this when it reaches the table. */
  public KeepForSuite() {
    Sessions.current().keepPageForSuite();
  }
}
