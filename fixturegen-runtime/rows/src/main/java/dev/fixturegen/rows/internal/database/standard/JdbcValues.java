package dev.fixturegen.rows.internal.database.standard;

import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.sql.Types;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.Calendar;
import java.util.GregorianCalendar;
import java.util.Locale;
import java.util.Objects;
import java.util.TimeZone;
import org.jspecify.annotations.Nullable;

/**
 * Values by the calls that every driver has. Times go with a calendar that has no gaps, since some
 * drivers know nothing of {@code java.time}.
 */
final class JdbcValues extends StandardValues {
  @Override
  public String comparable(ColumnType type, String reference) {
    return isLargeText(type) ? "CAST(" + reference + " AS " + textType() + ")" : reference;
  }

  /** Some servers cast a number to no text of varying length. */
  @Override
  public String asText(ColumnType type, String reference) {
    return type.kind() == Kind.TEXT ? reference : "RTRIM(CAST(" + reference + " AS CHAR(254)))";
  }

  @Override
  public @Nullable Object read(ResultSet result, int index, ColumnType type) throws SQLException {
    if (isCarriedTimestamp(type)) {
      return Objects.toString(
          read(result, index, ColumnType.of(Kind.TIMESTAMP, "timestamp")), null);
    } else if (type.kind() == Kind.TIME) {
      String text = result.getString(index);
      return text == null ? null : fromText(type, text);
    } else if (type.kind() != Kind.DATE && type.kind() != Kind.TIMESTAMP) {
      return super.read(result, index, type);
    }
    Timestamp stamp = result.getTimestamp(index, utc());
    if (stamp == null) {
      return null;
    }
    Calendar fields = utc();
    fields.setTime(stamp);
    LocalDate day =
        LocalDate.of(
            fields.get(Calendar.YEAR),
            fields.get(Calendar.MONTH) + 1,
            fields.get(Calendar.DAY_OF_MONTH));
    return type.kind() == Kind.DATE
        ? day
        : day.atTime(
            fields.get(Calendar.HOUR_OF_DAY),
            fields.get(Calendar.MINUTE),
            fields.get(Calendar.SECOND),
            stamp.getNanos());
  }

  @Override
  protected void bindOther(PreparedStatement statement, int index, ColumnType type, Object value)
      throws SQLException {
    if (isCarriedTimestamp(type)) {
      statement.setTimestamp(index, stamp(LocalDateTime.parse(value.toString())), utc());
    } else if (value instanceof LocalDate day) {
      statement.setDate(index, new java.sql.Date(stamp(day.atStartOfDay()).getTime()), utc());
    } else if (value instanceof LocalDateTime time) {
      statement.setTimestamp(index, stamp(time), utc());
    } else if (value instanceof LocalTime || value instanceof String) {
      statement.setString(index, text(type, value));
    } else {
      statement.setObject(index, value);
    }
  }

  @Override
  protected int nullType(ColumnType type) {
    return switch (JdbcExactValues.kindBehind(type)) {
      case INTEGER, DECIMAL, FLOAT -> Types.DECIMAL;
      case BOOLEAN -> Types.BOOLEAN;
      case DATE -> Types.DATE;
      case TIME -> Types.TIME;
      case TIMESTAMP -> Types.TIMESTAMP;
      case BINARY -> type.name().equals("blob") ? Types.BLOB : Types.VARBINARY;
      default -> type.name().equals("clob") ? Types.CLOB : Types.VARCHAR;
    };
  }

  @Override
  protected String textType() {
    return "VARCHAR(4000)";
  }

  /** Such a text has no equality. */
  private static boolean isLargeText(ColumnType type) {
    return type.name().matches("clob|long varchar");
  }

  /** A driver's own text of one may pass through the JVM's zone. */
  private static boolean isCarriedTimestamp(ColumnType type) {
    return type.kind() == Kind.OTHER && JdbcExactValues.kindBehind(type) == Kind.TIMESTAMP;
  }

  private static Timestamp stamp(LocalDateTime time) {
    Calendar fields = utc();
    fields.clear();
    fields.set(
        time.getYear(),
        time.getMonthValue() - 1,
        time.getDayOfMonth(),
        time.getHour(),
        time.getMinute(),
        time.getSecond());
    Timestamp stamp = new Timestamp(fields.getTimeInMillis());
    stamp.setNanos(time.getNano());
    return stamp;
  }

  private static Calendar utc() {
    return new GregorianCalendar(TimeZone.getTimeZone(ZoneOffset.UTC), Locale.ROOT);
  }
}
