package dev.fixturegen.web.internal.driver;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.web.internal.sight.NotThere;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.openqa.selenium.InvalidElementStateException;
import org.openqa.selenium.StaleElementReferenceException;

/** How long a step keeps trying. It goes on as soon as an attempt succeeds. */
public record WaitLimit(Duration limit) {
  private static final Duration INTERVAL = Duration.ofMillis(40);

  /** By {@code fixturegen.wait}, in seconds. */
  public static WaitLimit of(Settings settings) {
    String seconds = settings.get("wait").orElse("5");
    if (!seconds.matches("\\d{1,5}(\\.\\d+)?")) {
      throw new FixtureException(
          "fixturegen.wait is '%s'. Give seconds, such as 5 or 0.5.".formatted(seconds));
    }
    return new WaitLimit(Duration.ofMillis(Math.round(Double.parseDouble(seconds) * 1000)));
  }

  /**
   * The first result that is no {@link NotThere}. The last attempt begins once the limit has
   * passed.
   */
  public <T> T until(Supplier<T> attempt) {
    long deadline = System.nanoTime() + limit.toNanos();
    while (true) {
      boolean isLast = System.nanoTime() - deadline >= 0;
      try {
        return attempt.get();
      } catch (NotThere | StaleElementReferenceException | InvalidElementStateException e) {
        if (isLast || Thread.currentThread().isInterrupted()) {
          throw e;
        }
        pause();
      }
    }
  }

  /** Lets the time between two attempts pass. */
  static void pause() {
    LockSupport.parkNanos(INTERVAL.toNanos());
  }
}
