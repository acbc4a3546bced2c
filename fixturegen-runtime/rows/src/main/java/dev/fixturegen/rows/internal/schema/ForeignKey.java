package dev.fixturegen.rows.internal.schema;

import java.util.List;

/** A reference from columns to the same number of columns in a parent table. */
public record ForeignKey(
    String name,
    List<String> columns,
    QualifiedName parent,
    List<String> parentColumns,
    Action onDelete,
    Action onUpdate,
    boolean deferrable) {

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
  }
}
