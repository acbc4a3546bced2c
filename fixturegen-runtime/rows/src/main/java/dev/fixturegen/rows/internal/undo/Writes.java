package dev.fixturegen.rows.internal.undo;

import dev.fixturegen.rows.internal.schema.Table;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What some SQL may write, as far as its text tells.
 *
 * @param verbs those of its statements that may end a transaction, such as {@code COMMIT}
 * @param opaque whether it builds statements at run time or hides its text, and so may write
 *     anything
 */
public record Writes(Map<Table, Kind> tables, Set<String> verbs, boolean opaque) {
  /** The most that happens to a table, from the least harm to the greatest. */
  public enum Kind {
    ADDED_TO,
    CHANGED,
    TRUNCATED
  }

  /** The tables in which older rows may be changed or deleted. */
  Set<Table> changed() {
    return tables.keySet().stream()
        .filter(table -> tables.get(table) != Kind.ADDED_TO)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  public boolean hasAny(Set<String> wanted) {
    return !Collections.disjoint(verbs, wanted);
  }
}
