package dev.fixturegen.web.internal.driver;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.web.internal.sight.NotThere;
import java.time.Duration;
import java.util.List;
import java.util.function.Supplier;
import org.openqa.selenium.InvalidElementStateException;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.TimeoutException;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.support.ui.FluentWait;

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

  /** The first result that is no {@link NotThere}, or else the last miss. */
  public <T> T until(Supplier<T> attempt) {
    try {
      return new FluentWait<>(attempt)
          .withTimeout(limit)
          .pollingEvery(INTERVAL)
          .ignoreAll(
              List.of(
                  NotThere.class,
                  StaleElementReferenceException.class,
                  InvalidElementStateException.class))
          .until(Supplier::get);
    } catch (TimeoutException e) {
      if (e.getCause() instanceof NotThere miss) {
        throw miss;
      }
      throw e.getCause() instanceof WebDriverException last ? last : e;
    }
  }
}
