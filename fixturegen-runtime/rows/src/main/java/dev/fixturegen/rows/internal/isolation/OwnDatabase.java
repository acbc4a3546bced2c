package dev.fixturegen.rows.internal.isolation;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Secrets;
import dev.fixturegen.rows.internal.database.Checkpoints;
import dev.fixturegen.rows.internal.database.DatabaseCopy;
import dev.fixturegen.rows.internal.database.Login;
import dev.fixturegen.rows.internal.database.ServerMessages;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * This JVM's copy of a database. It is made when something first asks for it, which may be in the
 * middle of a test, and tests that run side by side take turns on it.
 */
public final class OwnDatabase {
  private static final System.Logger LOG = System.getLogger(OwnDatabase.class.getName());

  private final Semaphore turn = new Semaphore(1, true);
  private @Nullable DatabaseCopy copy;
  private @Nullable Checkpoints checkpoints;

  private boolean closed;

  /** The checkpoints that there should be: one before all tests, and one for each open suite. */
  private int wanted;

  private int pushed;

  /**
   * Who ran the last test. What is written between two runs, as by a starting application, stays.
   */
  private @Nullable Object lastRun;

  private int visits;
  private boolean owesReset;

  /** A test's stay in the database. */
  public final class Visit {
    private final boolean isOutermost;
    private @Nullable FixtureException badStart;
    private boolean isSuite;

    private Visit(boolean isOutermost) {
      this.isOutermost = isOutermost;
    }

    /** Makes the present state the one that later tests start from, until this visit ends. */
    public void keepForSuite() {
      synchronized (OwnDatabase.this) {
        isSuite = true;
        wanted++;
        catchUp();
      }
    }

    /** Resets the database. Fails if that cannot be done, or could not be before the test. */
    public void end() {
      try {
        leave(this);
      } finally {
        if (isOutermost) {
          turn.release();
        }
      }
      if (badStart != null) {
        throw new FixtureException(
            "This test began on what an earlier one left. " + badStart.getMessage(), badStart);
      }
    }
  }

  /** The copy, which is made now unless it has been. */
  public synchronized Login login(Supplier<DatabaseCopy> maker) {
    if (copy == null && closed) {
      throw new FixtureException("The run has ended, and its database is gone.");
    } else if (copy == null) {
      copy = maker.get();
    }
    if (visits > 0) {
      catchUp();
    }
    return copy.login();
  }

  /** Fails for a connection to any other database, which nothing would clean up. */
  public synchronized void requireBehind(Connection connection) throws SQLException {
    if (copy == null || !copy.isBehind(connection)) {
      throw new FixtureException(
          "fixturegen.isolation is own, but the data source that was handed over leads to %s. Have it connect to Fixturegen.jdbcUrl()."
              .formatted(Secrets.removeFrom(String.valueOf(connection.getMetaData().getURL()))));
    }
  }

  /**
   * Begins a test, once those of other runs have ended.
   *
   * @param run tells the tests that follow each other on one thread from all others
   */
  public Visit begin(Object run, boolean inSuite, int turnSeconds) {
    if (!inSuite) {
      awaitTurn(turnSeconds);
    }
    return enter(run, new Visit(!inSuite));
  }

  /** Whether a test has begun, so that what is written now will be undone. */
  public synchronized boolean isVisited() {
    return visits > 0;
  }

  /** Drops the copy, unless it is to be kept. */
  public synchronized void close() {
    DatabaseCopy closing = copy;
    copy = null;
    closed = true;
    try {
      if (closing != null && closing.request().kept()) {
        closing.keeper().close();
      } else if (closing != null) {
        closing.drop();
      }
    } catch (SQLException e) {
      throw new FixtureException(
          "Cannot drop %s, so the next run will: %s"
              .formatted(requireNonNull(closing).login(), ServerMessages.plain(e)),
          e);
    }
  }

  private synchronized Visit enter(Object run, Visit visit) {
    visits++;
    try {
      if (owesReset) {
        reset();
      }
      if (visit.isOutermost && !run.equals(lastRun)) {
        wanted = 0;
        catchUp();
        lastRun = run;
      }
      wanted = Math.max(wanted, 1);
      catchUp();
    } catch (FixtureException e) {
      wanted = Math.max(wanted, 1);
      visit.badStart = e;
    }
    return visit;
  }

  private synchronized void leave(Visit visit) {
    visits--;
    wanted -= visit.isSuite ? 1 : 0;
    SortedSet<String> altered = reset();
    if (altered.isEmpty()) {
      return;
    }
    String message =
        "The structure of %s has changed, which a reset cannot undo. Later tests find it, and maybe its rows, as it is now."
            .formatted(String.join(", ", altered));
    if (!visit.isSuite) {
      throw new FixtureException(message + " Change it in a migration or in SuiteSetUp.");
    }
    LOG.log(System.Logger.Level.WARNING, message);
  }

  private SortedSet<String> reset() {
    if (copy == null || pushed == 0) {
      return new TreeSet<>();
    }
    owesReset = true;
    try {
      copy.keeper().revive();
      Checkpoints stack = requireNonNull(checkpoints);
      for (; pushed > wanted; pushed--) {
        stack.pop();
      }
      SortedSet<String> altered = stack.restore();
      owesReset = false;
      return altered;
    } catch (SQLException e) {
      throw new FixtureException("Cannot reset the database: " + ServerMessages.plain(e), e);
    }
  }

  /** Makes the checkpoints as many as are wanted. */
  private void catchUp() {
    if (copy == null || pushed == wanted) {
      return;
    }
    try {
      copy.keeper().revive();
      if (checkpoints == null) {
        checkpoints = copy.checkpoints();
      }
      for (; pushed > wanted; pushed--) {
        checkpoints.pop();
      }
      for (; pushed < wanted; pushed++) {
        checkpoints.push();
      }
    } catch (SQLException e) {
      throw new FixtureException(
          "Cannot note the state of the database: " + ServerMessages.plain(e), e);
    }
  }

  private void awaitTurn(int seconds) {
    try {
      if (!turn.tryAcquire(seconds, TimeUnit.SECONDS)) {
        throw new FixtureException(
            "Another test of this JVM has kept its database for %d seconds. Run tests side by side with fixturegen.forks, or raise fixturegen.turnTimeout."
                .formatted(seconds));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new FixtureException("Interrupted while another test had the database.", e);
    }
  }
}
