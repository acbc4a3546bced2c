package dev.fixturegen.rows.internal.undo;

import dev.fixturegen.rows.internal.schema.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Changes that were committed as one, or else the watch on a table, whose new rows are ours. */
record UndoStep(int number, List<RowChange> changes, @Nullable Watch watch) {
  record Watch(Table table, KeySnapshot snapshot) {}
}
