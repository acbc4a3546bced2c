package dev.fixturegen.rows.internal.isolation;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;

/** Whether tests share their database with others, by {@code fixturegen.isolation}. */
public final class Isolation {
  private Isolation() {}

  public static boolean isOwn(Settings settings) {
    String name = settings.get("isolation").orElse("shared");
    if (!name.matches("(?i)own|shared")) {
      throw new FixtureException(
          "fixturegen.isolation is '%s'. Set it to shared or own.".formatted(name));
    }
    return name.equalsIgnoreCase("own");
  }
}
