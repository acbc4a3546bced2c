package dev.fixturegen.rows.internal.insert;

import dev.fixturegen.rows.internal.store.Row;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Something that a workspace did, with what it takes to undo it. */
sealed interface UndoStep {

  /** Rows that were inserted or adopted with no other change between them. The list grows. */
  record Added(List<Row> rows) implements UndoStep {}

  /** A change to one row. The changes are the values that it has had since. */
  record Updated(Row before, Map<String, @Nullable Object> changes) implements UndoStep {}

  /** A row and those that went with it, parents first as far as they were found. */
  record Deleted(List<Row> rows) implements UndoStep {}
}
