package dev.fixturegen.rows.internal.database;

import java.sql.SQLException;
import java.sql.SQLTimeoutException;
import java.util.Collection;
import java.util.SortedSet;
import java.util.TreeSet;

/**
 * A stack of states of a whole database, whose rows and counters can be put back whoever has
 * written since. No trigger fires for that, and no other connection is closed.
 */
public interface Checkpoints {
  /** Pushes the present state. */
  void push() throws SQLException;

  /**
   * Returns to the state on top, and drops the tables that are newer.
   *
   * @return the tables whose structure has changed, which from now on counts as theirs
   */
  SortedSet<String> restore() throws SQLException;

  /** Forgets the state on top. */
  void pop() throws SQLException;

  /** The failure of a wait for other sessions, which hold these tables. */
  static SQLException heldUp(Collection<String> tables, int seconds) {
    return new SQLTimeoutException(
        "Another connection has kept a transaction open%s for %d seconds. Have the application commit or roll back, or raise fixturegen.lockTimeout."
            .formatted(
                tables.isEmpty() ? "" : " on " + String.join(", ", new TreeSet<>(tables)),
                seconds));
  }
}
