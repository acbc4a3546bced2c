package dev.fixturegen.rows.internal.sql;

import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.value.Values;
import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Date arithmetic. An interval is a duration, with months and years at their average length. */
final class Times {
  private static final ColumnType TIMESTAMP = ColumnType.of(ColumnType.Kind.TIMESTAMP, "timestamp");
  private static final Pattern AMOUNT =
      Pattern.compile("(-?\\d{1,9})\\s*([a-z]+)|(\\d{1,9}):(\\d\\d)");

  private static final LocalDateTime YEAR_ZERO = LocalDateTime.of(0, 1, 1, 0, 0);
  private static final LocalDateTime DAY_ZERO = LocalDateTime.of(1900, 1, 1, 0, 0);

  private Times() {}

  static boolean isTime(Object value) {
    return value instanceof LocalDate
        || value instanceof LocalDateTime
        || value instanceof OffsetDateTime;
  }

  static LocalDateTime timestamp(Object value) {
    if (value instanceof LocalDateTime time) {
      return time;
    } else if (value instanceof LocalDate date) {
      return date.atStartOfDay();
    } else if (value instanceof OffsetDateTime time) {
      return time.withOffsetSameInstant(ZoneOffset.UTC).toLocalDateTime();
    }
    if (value instanceof BigDecimal days) {
      return DAY_ZERO.plusDays(days.longValue());
    } else if (value instanceof LocalTime time) {
      return DAY_ZERO.with(time);
    }
    String text = value.toString().replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)\\b", "$1-$2-$3");
    return (LocalDateTime) Values.parse(TIMESTAMP, text);
  }

  /** Adds an interval, or a number of days, so many times. */
  static Object plus(Object time, Object amount, int sign) {
    Duration span =
        amount instanceof Duration given
            ? given
            : Duration.ofDays(Scalars.number(amount).longValue());
    return timestamp(time).plus(span.multipliedBy(sign));
  }

  static Object minus(Object time, Object other) {
    return isTime(other)
        ? Duration.between(timestamp(other), timestamp(time))
        : plus(time, other, -1);
  }

  static Duration interval(String text) {
    Duration total = Duration.ZERO;
    Matcher amount = AMOUNT.matcher(text.toLowerCase(Locale.ROOT));
    while (amount.find()) {
      total =
          amount.group(1) == null
              ? total
                  .plusHours(Long.parseLong(amount.group(3)))
                  .plusMinutes(Long.parseLong(amount.group(4)))
              : total.plus(
                  known(amount.group(2))
                      .getDuration()
                      .multipliedBy(Long.parseLong(amount.group(1))));
    }
    return total;
  }

  static Optional<ChronoUnit> unit(String word) {
    return Optional.ofNullable(
        switch (word) {
          case "year", "years", "yy", "yyyy" -> ChronoUnit.YEARS;
          case "month", "months", "mon", "mons", "mm", "m" -> ChronoUnit.MONTHS;
          case "week", "weeks", "wk", "ww" -> ChronoUnit.WEEKS;
          case "day", "days", "dd", "d" -> ChronoUnit.DAYS;
          case "hour", "hours", "hh" -> ChronoUnit.HOURS;
          case "minute", "minutes", "min", "mins", "mi", "n" -> ChronoUnit.MINUTES;
          case "second", "seconds", "ss", "s" -> ChronoUnit.SECONDS;
          default -> null;
        });
  }

  static Object apply(String name, List<Object> all) {
    return switch (name) {
      // Every type of timestamp holds a whole minute.
      case "now" -> LocalDateTime.now(ZoneOffset.UTC).truncatedTo(ChronoUnit.MINUTES);
      case "current_date" -> LocalDate.now(ZoneOffset.UTC);
      case "year", "month", "day" -> field(name, all.get(0));
      case "datepart" -> datePart(all.get(0).toString(), all.get(1));
      case "eomonth" ->
          all.size() == 1
              ? YearMonth.from(timestamp(all.get(0))).atEndOfMonth()
              : Evaluator.UNKNOWN;
      case "date_trunc" -> truncated(known(all.get(0)), timestamp(all.get(1)));
      case "date" -> timestamp(all.get(0)).toLocalDate();
      case "age" ->
          all.size() == 1
              ? minus(LocalDate.now(ZoneOffset.UTC), all.get(0))
              : minus(all.get(0), all.get(1));
      case "isfinite" -> true;
      case "to_days" ->
          BigDecimal.valueOf(ChronoUnit.DAYS.between(YEAR_ZERO, timestamp(all.get(0))));
      case "to_seconds" ->
          BigDecimal.valueOf(ChronoUnit.SECONDS.between(YEAR_ZERO, timestamp(all.get(0))));
      case "unix_timestamp" ->
          BigDecimal.valueOf(timestamp(all.get(0)).toEpochSecond(ZoneOffset.UTC));
      case "dateadd" ->
          timestamp(all.get(2)).plus(Scalars.number(all.get(1)).longValue(), known(all.get(0)));
      case "datediff" ->
          BigDecimal.valueOf(
              known(all.get(0)).between(timestamp(all.get(1)), timestamp(all.get(2))));
      default -> Evaluator.UNKNOWN;
    };
  }

  /** SQL Server's week is taken to start on Sunday, as it does by default. */
  private static Object datePart(String part, Object value) {
    int weekday = timestamp(value).getDayOfWeek().getValue();
    return switch (part) {
      case "isodow" -> BigDecimal.valueOf(weekday);
      case "dow" -> BigDecimal.valueOf(weekday % 7);
      case "weekday", "dw" -> BigDecimal.valueOf(weekday % 7 + 1L);
      default -> field(part, value);
    };
  }

  private static LocalDateTime truncated(ChronoUnit unit, LocalDateTime time) {
    LocalDateTime midnight = time.truncatedTo(ChronoUnit.DAYS);
    return switch (unit) {
      case YEARS -> midnight.withDayOfYear(1);
      case MONTHS -> midnight.withDayOfMonth(1);
      case WEEKS -> midnight.with(DayOfWeek.MONDAY);
      default -> time.truncatedTo(unit);
    };
  }

  private static Object field(Object unit, Object value) {
    LocalDateTime time = timestamp(value);
    return switch (known(unit)) {
      case YEARS -> BigDecimal.valueOf(time.getYear());
      case MONTHS -> BigDecimal.valueOf(time.getMonthValue());
      case DAYS -> BigDecimal.valueOf(time.getDayOfMonth());
      case HOURS -> BigDecimal.valueOf(time.getHour());
      case MINUTES -> BigDecimal.valueOf(time.getMinute());
      default -> Evaluator.UNKNOWN;
    };
  }

  private static ChronoUnit known(Object word) {
    return unit(word.toString()).orElseThrow(() -> new IllegalArgumentException(word.toString()));
  }
}
