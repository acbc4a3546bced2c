package dev.fixturegen.rows.internal.schema;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A primary key, unique constraint or unique index.
 *
 * @param columns the key's columns; for an index on expressions, the columns that they read
 * @param expressions the parts of an index on expressions, as SQL; otherwise empty
 * @param predicate the WHERE of a partial or filtered index
 */
public record UniqueKey(
    String name, List<String> columns, List<String> expressions, @Nullable String predicate) {

  public UniqueKey {
    columns = List.copyOf(columns);
    expressions = List.copyOf(expressions);
  }

  /** A key on plain columns that holds for every row. */
  public UniqueKey(String name, List<String> columns) {
    this(name, columns, List.of(), null);
  }
}
