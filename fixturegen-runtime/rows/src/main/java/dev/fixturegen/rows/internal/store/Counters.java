package dev.fixturegen.rows.internal.store;

import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Table;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.sql.SQLException;

/** Keeps a given number from using up the counter that the application draws from. */
public final class Counters {
  private Counters() {}

  /**
   * Whether the column's counter may move past the number: not in the last hundredth of its type.
   * Such a number is refused where the counter would move by itself.
   */
  public static boolean mayFollow(Database database, Table table, Column column, BigDecimal given)
      throws SQLException {
    ColumnType type = column.type();
    BigDecimal end =
        type.kind() == ColumnType.Kind.INTEGER
            ? new BigDecimal(2).pow(Math.max(0, type.size() - (type.unsigned() ? 0 : 1)))
            : BigDecimal.TEN.pow(type.size());
    BigDecimal last = end.subtract(end.movePointLeft(2)).setScale(0, RoundingMode.DOWN);
    if (type.size() == 0 || given.compareTo(last) <= 0) {
      return true;
    } else if (given.compareTo(end) < 0
        && column.isIdentity()
        && database.identityFollowsGivenNumbers()
        && database
            .greatest(database.target(table), column)
            .filter(greatest -> greatest.compareTo(given) >= 0)
            .isEmpty()) {
      throw new SQLException(
          "%s = %s would use up the table's counter for good. Give at most %s."
              .formatted(column.name(), given.toPlainString(), last.toPlainString()),
          "23000");
    }
    return false;
  }
}
