package dev.fixturegen.web.internal.run;

import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.Cookie;

/**
 * Where a replay holds a test. While one is set, no report is written.
 *
 * @param step the last step to take; a failure or the test's end also holds it
 * @param hold returns when the test may clean up
 */
public record Breakpoint(String useCase, int step, Consumer<State> hold) {
  private static volatile @Nullable Breakpoint current;

  /** How things stand at the breakpoint. */
  public record State(int step, ZonedDateTime time, Optional<String> failure, List<Seat> seats) {}

  /** Where a persona is, and the cookies that keep them signed in there. */
  public record Seat(String persona, String address, Set<Cookie> cookies) {}

  /** Sets the JVM's breakpoint; null clears it. */
  public static void set(@Nullable Breakpoint breakpoint) {
    current = breakpoint;
  }

  static Optional<Breakpoint> current() {
    return Optional.ofNullable(current);
  }
}
