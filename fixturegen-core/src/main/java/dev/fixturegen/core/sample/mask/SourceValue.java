package dev.fixturegen.core.sample.mask;

import dev.fixturegen.core.sample.rule.Place;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import java.util.List;

/**
 * A value to read with each row of the source.
 *
 * @param path the foreign keys that lead from the row to the one that holds the value
 * @param untouched whether it only travels to the target, so that it need not be understood
 */
public record SourceValue(List<ForeignKey> path, Place place, boolean untouched) {}
