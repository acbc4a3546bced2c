package dev.fixturegen.rows.internal.undo;

import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.Sql;
import java.sql.SQLException;
import java.util.Optional;

/** Tries one part of an undoing, so that a refusal does not stop the rest. */
final class Attempt {
  private Attempt() {}

  static Optional<SQLException> refusal(Database database, Sql statement) throws SQLException {
    return refusal(
        database,
        () -> {
          database.statements().execute(statement);
          return true;
        });
  }

  /** What the server refused the work with. Throws where the whole transaction is lost. */
  static Optional<SQLException> refusal(Database database, Database.Work<Boolean> work)
      throws SQLException {
    try {
      database.atomically(work);
      return Optional.empty();
    } catch (SQLException e) {
      boolean timedOut = database.locks().isTimeout(e);
      // A failure to go back to the savepoint is suppressed.
      if (e.getSuppressed().length > 0
          || (!timedOut && String.valueOf(e.getSQLState()).matches("(08|40).*"))) {
        throw e;
      }
      if (timedOut) {
        // Whoever holds this lock is likely to hold the next one too.
        database.locks().limitWaits(1);
      }
      return Optional.of(e);
    }
  }
}
