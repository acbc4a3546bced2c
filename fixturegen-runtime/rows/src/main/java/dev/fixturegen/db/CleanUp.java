package dev.fixturegen.db;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.SlimFailure;
import dev.fixturegen.rows.internal.scope.Sessions;

/**
 * Cleans up after the page. A TearDown page needs it only where FitNesse has fixturegen on {@code
 * !path} alone; elsewhere every page is cleaned up without it.
 *
 * <pre>
 * !|dev.fixturegen.db.CleanUp|
 * </pre>
 */
public final class CleanUp {

  /** Slim calls this when it reaches the table. */
  public CleanUp() {
    try {
      Sessions.current().endPage();
    } catch (FixtureException e) {
      throw new SlimFailure(e);
    }
  }
}
