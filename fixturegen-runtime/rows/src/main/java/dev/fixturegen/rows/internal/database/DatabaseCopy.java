package dev.fixturegen.rows.internal.database;

import java.sql.Connection;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/**
 * A database that this JVM made from another. It carries a mark by which a later run may drop it,
 * once this one is dead, unless it is to be kept.
 */
public interface DatabaseCopy {
  /** What the name of every copy looks like, for Java and for the servers alike. */
  String NAME = "^fixturegen_own_[0-9a-f]{16}$";

  /**
   * What to make.
   *
   * @param original the database to copy, which is only read
   * @param lockSeconds the longest wait for a lock
   */
  record Request(Login original, String name, boolean kept, int lockSeconds) {}

  static boolean isNameOfOne(@Nullable String database) {
    return database != null && database.matches(NAME);
  }

  Login login();

  /** The connection whose presence tells other runs that this one is alive. */
  PlainConnection keeper();

  /** Whether it has no tables. */
  boolean isEmpty() throws SQLException;

  /** Whether the connection leads to it. */
  boolean isBehind(Connection connection) throws SQLException;

  /** To be asked for once. */
  Checkpoints checkpoints() throws SQLException;

  /** Drops it, whoever is connected. */
  void drop() throws SQLException;
}
