package dev.fixturegen.rows.internal.schema;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A sequence that defaults or the application draw from.
 *
 * @param owner the column that it belongs to, where that column's default does not draw from it
 */
public record Sequence(QualifiedName name, long start, long increment, @Nullable Owner owner) {
  /** A column of a table. */
  public record Owner(QualifiedName table, String column) {}

  public Sequence(QualifiedName name, long start, long increment) {
    this(name, start, increment, null);
  }

  /**
   * Whether the application takes this column's values from here: the column owns the sequence, or
   * is the key of a table that it is named after, as JPA names it.
   */
  public boolean feeds(Table table, Column column) {
    if (owner != null) {
      return owner.table().equals(table.name()) && owner.column().equals(column.name());
    }
    String own = table.name().name();
    return name.schema().equals(table.name().schema())
        && table.keyColumns().equals(List.of(column))
        && Stream.of(
                own + "_seq", own + "_" + column.name() + "_seq", own + "_sequence", "seq_" + own)
            .anyMatch(name.name()::equalsIgnoreCase);
  }
}
