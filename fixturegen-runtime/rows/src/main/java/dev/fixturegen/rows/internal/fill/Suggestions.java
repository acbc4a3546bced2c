package dev.fixturegen.rows.internal.fill;

import dev.fixturegen.rows.internal.schema.Table;
import java.util.Map;

/**
 * A source of realistic values for mandatory columns. Unlike a filler's, they are only tried: one
 * that breaks a check or a unique key gives way to a generated value, and foreign keys ignore them.
 */
@FunctionalInterface
public interface Suggestions {
  /** Leaves every value to be generated. */
  Suggestions NONE = (table, seed) -> Map.of();

  /** Canonical values by column name, the same for the same seed. */
  Map<String, Object> forRow(Table table, long seed);
}
