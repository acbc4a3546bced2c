package dev.fixturegen.rows.internal.fill;

import dev.fixturegen.rows.internal.schema.Column;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * How one attempt at a row should be filled.
 *
 * @param seed settles every choice
 * @param forced optional columns that must get a value all the same
 * @param doubted columns whose plain value the server refused, by a check that we cannot evaluate
 * @param suggested values to use where they are valid, in place of generated ones
 */
public record FillPreferences(
    long seed, Set<String> forced, Set<String> doubted, Map<String, Object> suggested) {

  /** Each column draws on its own, so that giving one column leaves the others' values alone. */
  SplittableRandom random(Column column) {
    return new SplittableRandom(new SplittableRandom(seed).nextLong() + column.name().hashCode());
  }
}
