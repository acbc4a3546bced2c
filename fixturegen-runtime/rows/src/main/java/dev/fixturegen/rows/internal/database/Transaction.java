package dev.fixturegen.rows.internal.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Savepoint;
import org.jspecify.annotations.Nullable;

/**
 * A transaction of its own on a connection in auto-commit mode, and otherwise a savepoint. It costs
 * nothing until it begins, and closing it undoes whatever was not committed.
 */
public final class Transaction implements AutoCloseable {
  private final Connection connection;
  private final boolean releasesSavepoints;
  private boolean open;
  private @Nullable Savepoint savepoint;

  /** Not every server can release a savepoint. */
  public Transaction(Connection connection, boolean releasesSavepoints) {
    this.connection = connection;
    this.releasesSavepoints = releasesSavepoints;
  }

  /** Begins, unless it already has. */
  public void begin() throws SQLException {
    if (open) {
      return;
    }
    if (connection.getAutoCommit()) {
      connection.setAutoCommit(false);
    } else {
      savepoint = connection.setSavepoint();
    }
    open = true;
  }

  public void commit() throws SQLException {
    if (!open) {
      return;
    }
    if (savepoint == null) {
      connection.commit();
      connection.setAutoCommit(true);
    } else if (releasesSavepoints) {
      connection.releaseSavepoint(savepoint);
    }
    open = false;
  }

  @Override
  public void close() throws SQLException {
    if (!open) {
      return;
    }
    open = false;
    if (savepoint != null) {
      connection.rollback(savepoint);
      return;
    }
    try {
      connection.rollback();
    } finally {
      connection.setAutoCommit(true);
    }
  }
}
