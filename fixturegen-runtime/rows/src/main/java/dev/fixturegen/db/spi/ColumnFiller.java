package dev.fixturegen.db.spi;

import java.util.Optional;

/**
 * Supplies values for mandatory columns that a test leaves out, where generated ones will not do.
 *
 * <pre>{@code
 * public class BankFiller implements ColumnFiller {
 *   public Optional<String> fill(String schema, String table, String column, long row) {
 *     return column.equals("IBAN") ? Optional.of(Ibans.number(row)) : Optional.empty();
 *   }
 * }
 * }</pre>
 *
 * <p>Name the class in {@code META-INF/services/dev.fixturegen.db.spi.ColumnFiller} on the test
 * classpath. The first filler that answers wins.
 */
@FunctionalInterface
public interface ColumnFiller {

  /**
   * The value as a tester would write it in a cell, or empty to have one generated. Names are
   * spelled as in the schema.
   *
   * @param schema the table's schema, or an empty text where the scripts name none
   * @param row counts the rows that this page or test has put in the table, from 1
   */
  Optional<String> fill(String schema, String table, String column, long row);
}
