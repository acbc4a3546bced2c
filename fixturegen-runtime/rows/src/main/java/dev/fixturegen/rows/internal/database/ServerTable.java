package dev.fixturegen.rows.internal.database;

import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Table;
import java.util.Map;

/**
 * A table of the model, with the server's spelling of its names.
 *
 * @param spellings the server's name of each column, by the model's
 * @param listed whether the server's catalog shows the table
 */
public record ServerTable(
    Table table,
    Dialect dialect,
    QualifiedName spelling,
    Map<String, String> spellings,
    boolean listed) {

  /** The table's name, quoted. */
  public String name() {
    return dialect.quote(spelling);
  }

  /** The column's name, quoted. */
  public String name(Column column) {
    // Quotes would turn a pseudo-column into a column that is not there.
    boolean pseudo = dialect.isPseudoColumn(column.name()) && !spellings.containsKey(column.name());
    return pseudo ? column.name() : dialect.quote(spelling(column));
  }

  public String spelling(Column column) {
    return spellings.getOrDefault(column.name(), column.name());
  }
}
