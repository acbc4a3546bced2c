package dev.fixturegen.rows.internal.undo;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.store.Row;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What happened to one row.
 *
 * @param before null if it was created
 * @param after null if it was deleted. Of a row that we inserted, the key may be all that is known
 * @param twins for a row with no key, how many were identical to the {@link #subject} beforehand
 * @param fingerprint of an inserted row's values, where they are not all in {@code after}; else 0
 */
record RowChange(@Nullable RowImage before, @Nullable RowImage after, int twins, int fingerprint) {

  RowChange(@Nullable RowImage before, @Nullable RowImage after, int twins) {
    this(before, after, twins, 0);
  }

  /** The row as it was or, if it is new, as it became. */
  RowImage subject() {
    return before != null ? before : requireNonNull(after);
  }

  Table table() {
    return subject().table();
  }

  boolean isCreation() {
    return before == null;
  }

  /** The same in every JVM for equal values, and never 0. */
  static int fingerprint(Row row) {
    int hash = 0;
    for (Column column : row.table().columns()) {
      hash =
          31 * hash + (column.writable() ? Objects.hashCode(row.values().get(column.name())) : 0);
    }
    return hash == 0 ? 1 : hash;
  }
}
