package dev.fixturegen.rows.internal.value;

import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import java.math.BigDecimal;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A value that some database holds, and that the Java class for its kind cannot: an exact number
 * that is NaN or infinite, an infinite or zero date, or a time outside the day.
 *
 * @param text its one spelling, which the database reads too
 */
public record Outlier(Sort sort, String text) {
  public static final Outlier NAN = new Outlier(Sort.NOT_A_NUMBER, "NaN");
  public static final Outlier INFINITY = new Outlier(Sort.INFINITE, "Infinity");
  public static final Outlier MINUS_INFINITY = new Outlier(Sort.INFINITE, "-Infinity");

  private static final Pattern ZERO_DATE =
      Pattern.compile("(0000-00-00|\\d{4}-00-\\d\\d|\\d{4}-\\d\\d-00)(?:[ T](.+))?");
  private static final Pattern LONG_TIME =
      Pattern.compile("(-\\d{1,3}|2[4-9]|[3-9]\\d|[1-9]\\d\\d)(:.+)");

  /** What makes it one. */
  public enum Sort {
    NOT_A_NUMBER,
    INFINITE,
    /** Its month or day is 0. */
    ZERO_DATE,
    /** It is negative, or 24 hours or more. */
    LONG_TIME
  }

  /** The outlier that the text spells for this kind of column, if it is one. */
  public static Optional<Outlier> read(Kind kind, String text) {
    return switch (kind) {
      case DECIMAL, FLOAT -> text.equalsIgnoreCase("NaN") ? Optional.of(NAN) : infinite(text);
      case DATE, TIMESTAMP, TIMESTAMP_WITH_ZONE -> infinite(text).or(() -> zeroDate(text));
      case TIME -> longTime(text);
      default -> Optional.empty();
    };
  }

  /** The seconds of a long time. */
  public BigDecimal seconds() {
    int colon = text.indexOf(':');
    long hours = Math.abs(Long.parseLong(text.substring(0, colon)));
    long nanos = LocalTime.parse("00" + text.substring(colon)).toNanoOfDay();
    BigDecimal seconds = BigDecimal.valueOf(hours * 3600).add(BigDecimal.valueOf(nanos, 9));
    return text.startsWith("-") ? seconds.negate() : seconds;
  }

  @Override
  public String toString() {
    return text;
  }

  private static Optional<Outlier> infinite(String text) {
    if (text.isEmpty() || Character.isDigit(text.charAt(text.length() - 1))) {
      return Optional.empty();
    }
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "infinity", "+infinity", "inf", "∞" -> Optional.of(INFINITY);
      case "-infinity", "-inf", "-∞" -> Optional.of(MINUS_INFINITY);
      default -> Optional.empty();
    };
  }

  private static Optional<Outlier> zeroDate(String text) {
    Matcher parts = text.contains("-00") ? ZERO_DATE.matcher(text) : null;
    if (parts == null || !parts.matches()) {
      return Optional.empty();
    }
    String time = parts.group(2) == null ? "" : " " + clock(parts.group(2));
    return Optional.of(
        new Outlier(Sort.ZERO_DATE, parts.group(1) + (time.equals(" 00:00:00") ? "" : time)));
  }

  private static Optional<Outlier> longTime(String text) {
    Matcher parts = LONG_TIME.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String hours = parts.group(1).replaceFirst("^-(\\d)$", "-0$1");
    return Optional.of(
        new Outlier(Sort.LONG_TIME, hours + clock("00" + parts.group(2)).substring(2)));
  }

  private static String clock(String time) {
    return DateTimeFormatter.ISO_LOCAL_TIME.format(TypedTime.read(time).time());
  }
}
