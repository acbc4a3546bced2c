package dev.fixturegen.rows.internal.scope;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.Locks;
import dev.fixturegen.rows.internal.undo.Recovery;
import dev.fixturegen.rows.internal.undo.UndoContext;
import java.sql.SQLException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * This run's turn on a shared database: a lock on the server that keeps other runs waiting while
 * its tests have rows there. One of the run's connections holds it for all of them.
 */
final class Turn {
  private static final System.Logger LOG = System.getLogger(Turn.class.getName());

  private volatile @Nullable Database holder;

  /** Waits for the turn unless the run has it, and then finishes the cleanup of runs that died. */
  void take(Database database, Settings settings, UndoContext context) throws SQLException {
    if (holder == null) {
      await(database, settings, context);
    }
  }

  /** Ends the turn, if this connection holds it. One that is lost has ended it already. */
  synchronized void end(Database database) throws SQLException {
    if (database.equals(holder)) {
      holder = null;
      if (!database.connection().isClosed()) {
        database.locks().endTurn();
      }
    }
  }

  private synchronized void await(Database database, Settings settings, UndoContext context)
      throws SQLException {
    if (holder != null) {
      return;
    }
    if (!database.locks().takeTurn(false)) {
      LOG.log(
          System.Logger.Level.INFO,
          "Another run has rows in this database. Waiting for its page or suite to end.");
      int seconds = Locks.turnSeconds(settings);
      Instant end = Instant.now().plusSeconds(seconds);
      while (!database.locks().takeTurn(true)) {
        if (Instant.now().isAfter(end)) {
          throw new FixtureException(
              "Another run has kept this database for %d seconds. Raise fixturegen.turnTimeout, or set fixturegen.isolation=own."
                  .formatted(seconds));
        }
      }
    }
    holder = database;
    Recovery.run(database, context);
  }
}
