package dev.fixturegen.rows.internal.schema;

/**
 * A condition on a table's rows. A domain's check or a bound rule appears here too, once for each
 * column that it governs, with that column's name in place of its variable.
 *
 * @param expression SQL in the schema's dialect, without the word CHECK
 */
public record Check(String name, String expression) {
  /**
   * That some partition takes the row. The name is the same whether scripts or the server tell it.
   */
  public static Check ofPartitions(QualifiedName table, String condition) {
    return new Check(table.name() + "_partition_bound", condition);
  }
}
