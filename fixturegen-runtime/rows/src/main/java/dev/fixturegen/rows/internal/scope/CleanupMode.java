package dev.fixturegen.rows.internal.scope;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import java.util.Arrays;

/** What becomes of a test's rows, by {@code fixturegen.cleanup}. */
public enum CleanupMode {
  /** Rows are committed, and deleted afterwards. */
  DELETE,
  /** All work shares one transaction, which is rolled back. */
  ROLLBACK,
  /** Everything stays. */
  KEEP;

  /** The mode that the settings ask for. */
  public static CleanupMode of(Settings settings) {
    String name = settings.get("cleanup").orElse("delete");
    return Arrays.stream(values())
        .filter(mode -> mode.name().equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                new FixtureException(
                    "fixturegen.cleanup is '%s'. Set it to delete, rollback or keep."
                        .formatted(name)));
  }
}
