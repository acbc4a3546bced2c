package dev.fixturegen.core.sample.rule;

import dev.fixturegen.core.diagnostic.Position;
import dev.fixturegen.rows.internal.schema.Table;

/**
 * One row of a {@code sample} table.
 *
 * @param condition SQL in the source's dialect, or empty for every row
 * @param limit the most rows to take, in the order of the primary key, or 0 for no limit
 */
public record Selection(Table table, String condition, int limit, Position position) {
  /** Whether it takes every row. */
  public boolean isWhole() {
    return condition.isEmpty() && limit == 0;
  }
}
