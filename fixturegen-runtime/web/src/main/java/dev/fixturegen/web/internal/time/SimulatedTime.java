package dev.fixturegen.web.internal.time;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The JVM's simulated time. It stands still until a step moves it. */
public final class SimulatedTime {
  private static @Nullable ZonedDateTime now;

  private SimulatedTime() {}

  /** The time as it stands. */
  public static synchronized ZonedDateTime now() {
    if (now == null) {
      now = start(Settings.load());
    }
    return now;
  }

  /** The time, if a test has set it. */
  public static synchronized Optional<Instant> ofRunningTest() {
    return Optional.ofNullable(now).map(ZonedDateTime::toInstant);
  }

  /** Moves the time. Null takes it back to the start. */
  public static synchronized void set(@Nullable ZonedDateTime time) {
    now = time;
  }

  /** A clock that follows this time for as long as the JVM lives. */
  public static Clock clock() {
    return new View(now().getZone());
  }

  /** Where each test begins: at {@code fixturegen.clock}, or else at the real time. */
  public static ZonedDateTime start(Settings settings) {
    String zone = settings.get("timeZone").orElse("UTC");
    Optional<String> start = settings.get("clock");
    try {
      return start
          .map(text -> text.replace(' ', 'T'))
          .map(text -> LocalDateTime.parse(text.contains("T") ? text : text + "T00:00"))
          .map(local -> local.atZone(ZoneId.of(zone)))
          .orElseGet(() -> ZonedDateTime.now(ZoneId.of(zone)).truncatedTo(ChronoUnit.SECONDS));
    } catch (DateTimeException e) {
      throw new FixtureException(
          "The clock cannot start at '%s' in zone '%s'. Write fixturegen.clock as 2058-03-11 09:00, and fixturegen.timeZone as Europe/Tallinn."
              .formatted(start.orElse("now"), zone),
          e);
    }
  }

  private static final class View extends Clock {
    private final ZoneId zone;

    View(ZoneId zone) {
      this.zone = zone;
    }

    @Override
    public ZoneId getZone() {
      return zone;
    }

    @Override
    public Clock withZone(ZoneId other) {
      return new View(other);
    }

    @Override
    public Instant instant() {
      return now().toInstant();
    }
  }
}
