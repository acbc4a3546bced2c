package dev.fixturegen.rows.internal.scope;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.Locks;
import dev.fixturegen.rows.internal.isolation.Isolation;
import dev.fixturegen.rows.internal.undo.Journal;
import dev.fixturegen.rows.internal.undo.UndoContext;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** A session's connection. It is opened when first needed, and again when it has been lost. */
final class ServerConnection {

  private static final int PING_SECONDS = 10;

  private final Environment environment;
  private final Settings settings;
  private final DataSource source;
  private final boolean isOwn;
  private @Nullable Database database;
  private @Nullable UndoContext context;
  private List<String> earlierLimits = List.of();

  ServerConnection(Environment environment, Settings settings) {
    this.environment = environment;
    this.settings = settings;
    this.source = environment.dataSource(settings);
    this.isOwn = Isolation.isOwn(settings);
  }

  /** Whether the transaction is the test framework's, which alone may end it. */
  boolean isBorrowed() {
    return source instanceof TestTransaction;
  }

  /** A connection that answers, at a time when this run has its turn. */
  Database live() throws SQLException {
    if (database != null && !database.connection().isValid(PING_SECONDS)) {
      abandon(database);
    }
    Database open = database != null ? database : open();
    keepTurn(open);
    return open;
  }

  UndoContext context() {
    return requireNonNull(context);
  }

  /** Another of this run's connections may have held the turn, and ended it. */
  void keepTurn(Database open) throws SQLException {
    if (isOwn) {
      return;
    }
    UndoContext undo = context();
    // What a recovery writes in someone's open transaction would be rolled back with it.
    environment
        .turn()
        .take(open, settings, open.connection().getAutoCommit() ? undo : undo.withoutJournals());
  }

  /** Lets other runs have their turn. */
  void rest() {
    try {
      if (database != null) {
        environment.turn().end(database);
      }
    } catch (SQLException e) {
      abandon(requireNonNull(database));
    }
  }

  /** Cleanup waits less long once it has met a lock. */
  void restoreLimits() {
    try {
      if (database != null) {
        database.locks().limitWaits(lockSeconds());
      }
    } catch (SQLException e) {
      abandon(requireNonNull(database));
    }
  }

  /** A pool gets its connection back as it lent it. */
  void close() {
    rest();
    Database closing = database;
    database = null;
    if (closing == null) {
      return;
    }
    try (Connection connection = closing.connection()) {
      for (String limit : connection.isValid(PING_SECONDS) ? earlierLimits : List.<String>of()) {
        closing.locks().run(limit);
      }
    } catch (SQLException e) {
      throw new FixtureException("Cannot close the connection: " + e.getMessage(), e);
    }
  }

  private Database open() throws SQLException {
    Connection connection = source.getConnection();
    try {
      if (isOwn) {
        environment.own().requireBehind(connection);
      }
      if (!isBorrowed()) {
        connection.setAutoCommit(true);
      }
      Database opened = Database.on(connection, environment.schema());
      earlierLimits = opened.locks().limitWaits(lockSeconds());
      if (context == null) {
        context =
            new UndoContext(
                opened.schema(),
                environment.runSnapshots(),
                isOwn ? Optional.empty() : Journal.stem(opened, settings));
      }
      database = opened;
      return opened;
    } catch (SQLException | RuntimeException e) {
      connection.close();
      throw e;
    }
  }

  /** Closing it ends its turn, and whatever transaction the server still keeps for it. */
  private void abandon(Database lost) {
    database = null;
    try {
      try {
        lost.connection().close();
      } finally {
        environment.turn().end(lost);
      }
    } catch (SQLException e) {
      System.getLogger(ServerConnection.class.getName())
          .log(System.Logger.Level.DEBUG, "The lost connection cannot be closed", e);
    }
  }

  private int lockSeconds() {
    return Locks.waitSeconds(settings);
  }
}
