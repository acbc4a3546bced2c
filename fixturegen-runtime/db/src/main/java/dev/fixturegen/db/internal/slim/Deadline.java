package dev.fixturegen.db.internal.slim;

import dev.fixturegen.rows.internal.FixtureException;
import java.time.Duration;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** How long a table may try until it holds. The time runs from the moment that it is made. */
public final class Deadline {
  /** One try. */
  public static final Deadline NONE = new Deadline(Duration.ZERO);

  private static final long FIRST_PAUSE_MILLIS = 20;
  private static final long LONGEST_PAUSE_MILLIS = 500;

  private final Duration limit;
  private final long start = System.nanoTime();

  public Deadline(Duration limit) {
    this.limit = limit;
  }

  /** The first result that holds, or else that of a try which began when the time was up. */
  public <T> T until(Supplier<T> attempt, Predicate<T> holds) {
    for (long pause = FIRST_PAUSE_MILLIS;
        millisLeft() > 0;
        pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS)) {
      T result = attempt.get();
      if (holds.test(result)) {
        return result;
      }
      sleep(Math.max(0, Math.min(pause, millisLeft())));
    }
    return attempt.get();
  }

  private long millisLeft() {
    return limit.minusNanos(System.nanoTime() - start).toMillis();
  }

  private static void sleep(long millis) {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new FixtureException("The wait was interrupted.", e);
    }
  }
}
