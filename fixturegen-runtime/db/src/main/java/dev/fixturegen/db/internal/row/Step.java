package dev.fixturegen.db.internal.row;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Something that a workspace did, with what it takes to undo it. */
sealed interface Step {

  /** Rows that were inserted or adopted with no other change between them. The list grows. */
  record Added(List<Row> rows) implements Step {}

  /** A change to one row. The changes are the values that it has had since. */
  record Updated(Row before, Map<String, @Nullable Object> changes) implements Step {}

  /** A row and those that went with it, parents first as far as they were found. */
  record Deleted(List<Row> rows) implements Step {}
}
