package dev.fixturegen.rows.internal.scope;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.ServerMessages;
import dev.fixturegen.rows.internal.database.Transactions;
import java.sql.SQLException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The part of a transaction that one page or suite rolls back, with {@code
 * fixturegen.cleanup=rollback}.
 */
final class OpenTransaction {
  private final ServerConnection server;
  private final TestRows rows;
  private final @Nullable OpenTransaction outer;
  private final Transactions.Checkpoint start;
  private boolean lost;

  OpenTransaction(ServerConnection server, TestRows rows, @Nullable OpenTransaction outer)
      throws SQLException {
    if (outer != null && (outer.lost || !outer.rows.database().equals(rows.database()))) {
      throw new FixtureException(
          "The rows of SuiteSetUp are gone with its transaction, which an earlier page ended.");
    }
    this.server = server;
    this.rows = rows;
    this.outer = outer;
    if (!server.isBorrowed()) {
      rows.database().connection().setAutoCommit(false);
    }
    this.start = rows.database().transactions().checkpoint();
  }

  /** Fails where a commit would have failed, or where the transaction did not last. */
  void rollBack() {
    if (lost) {
      return;
    }
    Database database = rows.database();
    Optional<SQLException> uncommittable = uncommittable(database);
    try {
      start.rollBack();
      if (outer == null && !server.isBorrowed()) {
        database.connection().rollback();
        database.connection().setAutoCommit(true);
      }
    } catch (SQLException e) {
      throw new FixtureException(
          "The rollback is incomplete: the transaction did not last, as after a commit, a rollback or a change of structure. The server says: %s What the application and procedures wrote may stay.%s"
              .formatted(ServerMessages.plain(e), makeGood(database)),
          e);
    }
    rows.log().discard();
    if (uncommittable.isPresent()) {
      throw new FixtureException(
          "A commit would have failed: " + ServerMessages.plain(uncommittable.get()),
          uncommittable.get());
    }
  }

  private static Optional<SQLException> uncommittable(Database database) {
    try {
      database.transactions().checkCommittable();
      return Optional.empty();
    } catch (SQLException e) {
      return Optional.of(e);
    }
  }

  /** The tables' own writes may have been committed, so they are undone row by row. */
  private String makeGood(Database database) {
    StringBuilder problems = new StringBuilder();
    try {
      if (database.connection().isValid(1)) {
        database.connection().rollback();
        database.connection().setAutoCommit(true);
      }
    } catch (SQLException e) {
      problems.append(' ').append(ServerMessages.plain(e));
    }
    for (OpenTransaction part = this; part != null; part = part.outer) {
      part.lost = true;
      try {
        part.rows.log().undo(server::live, true);
      } catch (FixtureException e) {
        problems.append(' ').append(e.getMessage());
      }
    }
    try {
      if (server.isBorrowed()) {
        database.connection().setAutoCommit(false);
      }
    } catch (SQLException e) {
      problems.append(' ').append(ServerMessages.plain(e));
    }
    return problems.toString();
  }
}
