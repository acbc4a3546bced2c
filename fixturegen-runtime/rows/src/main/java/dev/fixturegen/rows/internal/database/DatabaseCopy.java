package dev.fixturegen.rows.internal.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Optional;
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

  Request request();

  Login login();

  /** The connection whose presence tells other runs that this one is alive. */
  PlainConnection keeper();

  /** The original's name, where a statement in the copy could reach it by that. */
  default Optional<String> originalName() {
    return Optional.empty();
  }

  /** Runs one statement of a script, as the server's own client would. */
  default void runFromScript(String statement, PlainConnection session) throws SQLException {
    session.run(statement);
  }

  /** Whether it has no tables. */
  boolean isEmpty() throws SQLException;

  /** Whether the connection leads to it. */
  boolean isBehind(Connection connection) throws SQLException;

  /** To be asked for once. */
  Checkpoints checkpoints() throws SQLException;

  /** Drops it, whoever is connected. */
  void drop() throws SQLException;
}
