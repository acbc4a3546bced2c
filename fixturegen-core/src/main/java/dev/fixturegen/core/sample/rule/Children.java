package dev.fixturegen.core.sample.rule;

import dev.fixturegen.core.diagnostic.Position;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.Table;

/**
 * One row of a {@code children} table: each parent in the sample brings all rows that refer to it.
 *
 * @param key the table's foreign key to that parent
 */
public record Children(Table table, ForeignKey key, Position position) {}
