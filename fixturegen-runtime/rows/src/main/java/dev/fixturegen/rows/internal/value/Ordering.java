package dev.fixturegen.rows.internal.value;

import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;

/** Orders the values of one type, as its database does and with no digit lost. */
final class Ordering {
  private Ordering() {}

  /** Whether values of the kind come in an order that is the same on every database. */
  static boolean covers(Kind kind) {
    return switch (kind) {
      case INTEGER, DECIMAL, FLOAT, BOOLEAN -> true;
      case DATE, TIME, TIME_WITH_ZONE, TIMESTAMP, TIMESTAMP_WITH_ZONE -> true;
      default -> false;
    };
  }

  static int compare(ColumnType type, Object a, Object b) {
    int beyond = Integer.compare(rank(a), rank(b));
    return beyond != 0 || rank(a) != 0 ? beyond : measure(type, a).compareTo(measure(type, b));
  }

  static boolean isFinite(Object value) {
    return rank(value) == 0;
  }

  /** Where a finite value lies on its scale. A float counts as the digits that it shows. */
  static BigDecimal measure(ColumnType type, Object value) {
    if (value instanceof BigDecimal number) {
      return number;
    } else if (value instanceof Boolean truth) {
      return truth ? BigDecimal.ONE : BigDecimal.ZERO;
    } else if (value instanceof LocalTime time) {
      return BigDecimal.valueOf(time.toNanoOfDay(), 9);
    } else if (value instanceof OffsetTime time) {
      return measure(type, time.atDate(LocalDate.EPOCH));
    } else if (value instanceof OffsetDateTime time) {
      return BigDecimal.valueOf(time.toEpochSecond()).add(BigDecimal.valueOf(time.getNano(), 9));
    } else if (value instanceof Outlier outlier && outlier.sort() == Outlier.Sort.LONG_TIME) {
      return outlier.seconds();
    }
    String text = Values.format(type, value);
    return value instanceof Double ? new BigDecimal(text) : asDigits(text);
  }

  /** A zero date is on no calendar, but sorts among the others by its digits. */
  private static BigDecimal asDigits(String date) {
    String digits = date.replaceAll("(?<=\\d)[- :]", "");
    return new BigDecimal(date.contains(":") ? digits : digits + "000000");
  }

  /** NaN is greater than all else on each database that has it. */
  private static int rank(Object value) {
    if (value instanceof Double number && !Double.isFinite(number)) {
      return number.isNaN() ? 2 : number > 0 ? 1 : -1;
    }
    return value.equals(Outlier.NAN)
        ? 2
        : value.equals(Outlier.INFINITY) ? 1 : value.equals(Outlier.MINUS_INFINITY) ? -1 : 0;
  }
}
