package dev.fixturegen.rows.internal.undo;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A row as it is to be in the end. */
final class RestorationGoal {
  final RowImage wanted;
  final int twins;

  /** The cells to watch: those that we changed, and the times that a change may stamp. */
  final List<String> columns;

  /** The row by its present identity. Null as long as it has to be inserted. */
  @Nullable RowImage place;

  /** The row under the key that it was given, as long as it is there. */
  @Nullable RowImage successor;

  int writes;
  List<String> wrong = List.of();
  boolean met;
  String obstacle = "another row has its key.";

  RestorationGoal(RowImage wanted, int twins, List<String> columns, @Nullable RowImage place) {
    this.wanted = wanted;
    this.twins = twins;
    this.columns = columns;
    this.place = place;
  }
}
