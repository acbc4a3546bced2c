package dev.fixturegen.rows.internal.schema;

import java.util.List;
import java.util.stream.Stream;

/**
 * A reference from columns to the same number of columns in a parent table.
 *
 * @param enforced false for one that is switched off, which demands no parent and takes no action
 * @param period a further column and the parent's, whose periods must cover it; otherwise empty
 */
public record ForeignKey(
    String name,
    List<String> columns,
    QualifiedName parent,
    List<String> parentColumns,
    Action onDelete,
    Action onUpdate,
    boolean deferrable,
    boolean enforced,
    List<String> period) {

  /** What a change to the parent does to its children. RESTRICT counts as no action. */
  public enum Action {
    NO_ACTION,
    CASCADE,
    SET_NULL,
    SET_DEFAULT
  }

  public ForeignKey {
    columns = List.copyOf(columns);
    parentColumns = List.copyOf(parentColumns);
    period = List.copyOf(period);
  }

  /** An enforced key with no period. */
  public ForeignKey(
      String name,
      List<String> columns,
      QualifiedName parent,
      List<String> parentColumns,
      Action onDelete,
      Action onUpdate,
      boolean deferrable) {
    this(name, columns, parent, parentColumns, onDelete, onUpdate, deferrable, true, List.of());
  }

  /** Whether a server refuses every row whose columns equal no parent's. */
  public boolean isPlain() {
    return enforced && period.isEmpty();
  }

  /** This key with its period as one more column, since a period covers itself. */
  public ForeignKey withEqualPeriods() {
    return period.isEmpty()
        ? this
        : new ForeignKey(
            name,
            Stream.concat(columns.stream(), Stream.of(period.get(0))).toList(),
            parent,
            Stream.concat(parentColumns.stream(), Stream.of(period.get(1))).toList(),
            onDelete,
            onUpdate,
            deferrable,
            enforced,
            List.of());
  }
}
