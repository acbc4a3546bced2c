package dev.fixturegen.rows.internal.sql;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import dev.fixturegen.rows.internal.value.Bytes;
import dev.fixturegen.rows.internal.value.Limits;
import dev.fixturegen.rows.internal.value.Values;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalTime;
import java.util.Optional;
import java.util.regex.Pattern;

/** SQL's implicit conversions. Each throws where it does not apply. */
public final class Scalars {
  private static final ColumnType TEXT = ColumnType.of(Kind.TEXT, "text");
  private static final Pattern WHOLE =
      Pattern.compile("(tiny|small|big)?int(eger|[248])?|(un)?signed");

  private Scalars() {}

  /** The value as a column of this type would hold it, if it can. */
  public static Optional<Object> convert(Object value, ColumnType type) {
    try {
      Object converted =
          switch (type.kind()) {
            case INTEGER, DECIMAL -> number(value);
            case DATE -> Times.timestamp(value).toLocalDate();
            case TIMESTAMP -> Times.timestamp(value);
            case BINARY -> value instanceof Bytes ? value : Values.parse(type, text(value));
            default -> Values.parse(type, text(value));
          };
      return Optional.of(converted).filter(result -> Limits.misfit(type, result).isEmpty());
    } catch (FixtureException | IllegalArgumentException | DateTimeException e) {
      return Optional.empty();
    }
  }

  static int compare(Object a, Object b) {
    if (a instanceof String x && b instanceof String y) {
      return x.compareTo(y);
    } else if (a instanceof String text && b instanceof Duration span) {
      return Times.interval(text).compareTo(span);
    } else if (a instanceof LocalTime || b instanceof LocalTime) {
      return time(a).compareTo(time(b));
    } else if (Times.isTime(a) || Times.isTime(b)) {
      return Times.timestamp(a).compareTo(Times.timestamp(b));
    }
    return number(a).compareTo(number(b));
  }

  static BigDecimal number(Object value) {
    if (value instanceof BigDecimal number) {
      return number;
    } else if (value instanceof Boolean truth) {
      return truth ? BigDecimal.ONE : BigDecimal.ZERO;
    } else if (value instanceof Duration span) {
      return BigDecimal.valueOf(span.toSeconds() / (double) Duration.ofDays(1).toSeconds());
    }
    return (BigDecimal) Values.parse(ColumnType.of(Kind.DECIMAL, "numeric"), value.toString());
  }

  static String text(Object value) {
    return Values.format(TEXT, value);
  }

  static Object cast(Object value, String type) {
    if (WHOLE.matcher(type).matches()) {
      return number(value).setScale(0, RoundingMode.HALF_UP);
    }
    return switch (type) {
      case "numeric", "decimal", "money", "double", "float", "real" -> number(value);
      case "date" -> Times.timestamp(value).toLocalDate();
      case "timestamp", "timestamptz", "datetime", "datetime2" -> Times.timestamp(value);
      case "time" -> time(value);
      case "interval" -> Times.interval(text(value));
      case "text", "varchar", "nvarchar", "char", "character", "bpchar" -> text(value);
      default -> value;
    };
  }

  private static LocalTime time(Object value) {
    return Times.isTime(value)
        ? Times.timestamp(value).toLocalTime()
        : (LocalTime) Values.parse(ColumnType.of(Kind.TIME, "time"), text(value));
  }
}
