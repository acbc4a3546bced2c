package dev.fixturegen.rows.internal.scope;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.isolation.Isolation;
import java.util.stream.Stream;

/** What becomes of a test's rows, by {@code fixturegen.cleanup}. */
public enum CleanupMode {
  /** Rows are committed, and deleted afterwards. */
  DELETE,
  /** All work shares one transaction, which is rolled back. */
  ROLLBACK,
  /** Rows are committed in a database of the run's own, which is reset as a whole. */
  RESET,
  /** Everything stays. */
  KEEP;

  /** The mode that the settings ask for. */
  public static CleanupMode of(Settings settings) {
    String name = settings.get("cleanup").orElse("delete");
    CleanupMode asked =
        Stream.of(DELETE, ROLLBACK, KEEP)
            .filter(mode -> mode.name().equalsIgnoreCase(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new FixtureException(
                        "fixturegen.cleanup is '%s'. Set it to delete, rollback or keep."
                            .formatted(name)));
    return asked != KEEP && Isolation.isOwn(settings) ? RESET : asked;
  }

  /** Whether a test must know its own writes. */
  boolean undoesWrites() {
    return this == DELETE || this == ROLLBACK;
  }
}
