package dev.fixturegen.rows.internal.value;

import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Trait;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.LocalDateTime;
import java.time.temporal.ChronoField;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What a type can hold. Databases differ in whether they refuse, round or cut what it cannot. */
public final class Limits {
  private static final ColumnType BYTE = ColumnType.of(ColumnType.Kind.INTEGER, "tinyint", 8, 0);

  private Limits() {}

  /** The least value of an integer type. */
  public static BigDecimal minimum(ColumnType type) {
    return type.unsigned() ? BigDecimal.ZERO : powerOfTwo(bits(type) - 1).negate();
  }

  /** The greatest value of an integer type. */
  public static BigDecimal maximum(ColumnType type) {
    return powerOfTwo(bits(type) - (type.unsigned() ? 0 : 1)).subtract(BigDecimal.ONE);
  }

  /** Why the type cannot hold the value as it is, if so. */
  public static Optional<String> misfit(ColumnType type, Object value) {
    String reason = null;
    if (value instanceof BigDecimal number) {
      reason = number(type, number);
    } else if (value instanceof Bytes bytes) {
      reason = length(type, bytes.length(), "bytes");
    } else if (value instanceof String text) {
      reason = text(type, text);
    } else if (value instanceof TemporalAccessor time
        && time.isSupported(ChronoField.NANO_OF_SECOND)) {
      reason = time(type, time);
    } else if (value instanceof Outlier outlier) {
      reason = outlier(type, outlier);
    }
    return Optional.ofNullable(reason);
  }

  /** Whether the stored text is the given one but for letters beyond ASCII, which became ASCII. */
  public static boolean lostLetters(String given, String stored) {
    boolean lost = false;
    for (int i = 0; i < given.length(); i++) {
      if (i >= stored.length()
          || (given.charAt(i) != stored.charAt(i)
              && (given.charAt(i) <= '~' || stored.charAt(i) > '~'))) {
        return false;
      }
      lost |= given.charAt(i) != stored.charAt(i);
    }
    return lost;
  }

  /** Why only this dialect's type cannot hold the value, if so. */
  static Optional<String> misfit(ColumnType type, Object value, Supplier<Dialect> dialect) {
    if (value instanceof Outlier outlier && !admits(dialect.get(), outlier)) {
      return Optional.of("this database has no such value");
    }
    boolean isBetweenTicks =
        value instanceof LocalDateTime time
            && type.name().equals("datetime")
            && !Set.of(0, 3, 7).contains(time.get(ChronoField.MILLI_OF_SECOND) % 10)
            && dialect.get().has(Trait.TICKING_DATETIME);
    return isBetweenTicks
        ? Optional.of("it would be rounded, since the milliseconds of a datetime end in 0, 3 or 7")
        : Optional.empty();
  }

  /** A database with infinities may also have the midnight that ends a day. */
  private static boolean admits(Dialect dialect, Outlier outlier) {
    return switch (outlier.sort()) {
      case NOT_A_NUMBER, INFINITE -> dialect.has(Trait.INFINITIES);
      case ZERO_DATE -> dialect.has(Trait.LAX_TIMES);
      case LONG_TIME ->
          dialect.has(Trait.LAX_TIMES)
              || (dialect.has(Trait.INFINITIES) && outlier.text().equals("24:00:00"));
    };
  }

  /** The nearest number or timestamp, at most this one, that has no more digits than the type. */
  public static Object floor(ColumnType type, Object value) {
    return rounded(type, value, RoundingMode.FLOOR);
  }

  /** The same, at least this one. */
  public static Object ceiling(ColumnType type, Object value) {
    return rounded(type, value, RoundingMode.CEILING);
  }

  private static Object rounded(ColumnType type, Object value, RoundingMode way) {
    if (type.scale() >= 0 && value instanceof BigDecimal number && number.scale() > type.scale()) {
      return number.setScale(type.scale(), way);
    } else if (type.scale() >= 0
        && value instanceof Temporal time
        && time.isSupported(ChronoField.NANO_OF_SECOND)
        && time.isSupported(ChronoField.YEAR)) {
      long step =
          hasMinutesOnly(type)
              ? 60_000_000_000L
              : (long) Math.pow(10, Math.max(0, 9 - type.scale()));
      long excess = time.getLong(ChronoField.NANO_OF_DAY) % step;
      return time.plus(
          excess == 0 || way == RoundingMode.FLOOR ? -excess : step - excess, ChronoUnit.NANOS);
    }
    return value;
  }

  /** The number as a float column holds it, unless the column would round it. */
  static Object asFloat(ColumnType type, Object value) {
    return value instanceof BigDecimal number && rounding(type, number) == null
        ? (Object) number.doubleValue()
        : value;
  }

  private static @Nullable String number(ColumnType type, BigDecimal number) {
    return switch (type.kind()) {
      case INTEGER -> whole(type, number);
      case BOOLEAN -> whole(BYTE, number);
      case FLOAT -> exact(type, number) != null ? exact(type, number) : rounding(type, number);
      default -> exact(type, number);
    };
  }

  /** No float is exactly 0.1, but the nearest gives those digits back. */
  private static @Nullable String rounding(ColumnType type, BigDecimal number) {
    double held = Values.isSingle(type) ? number.floatValue() : number.doubleValue();
    if (Double.isInfinite(held)) {
      return "it is too large";
    }
    String shown = Values.format(type, held);
    MathContext typed = new MathContext(number.stripTrailingZeros().precision());
    return new BigDecimal(shown).compareTo(number) == 0
            || new BigDecimal(held).round(typed).compareTo(number) == 0
        ? null
        : "it would be rounded to " + shown;
  }

  private static @Nullable String time(ColumnType type, TemporalAccessor time) {
    if (type.kind() == ColumnType.Kind.DATE) {
      return "it has a time of day";
    } else if (hasMinutesOnly(type) && time.get(ChronoField.SECOND_OF_MINUTE) != 0) {
      return "it has seconds";
    }
    return fraction(type, BigDecimal.valueOf(time.get(ChronoField.NANO_OF_SECOND), 9));
  }

  static boolean hasMinutesOnly(ColumnType type) {
    return type.name().equals("smalldatetime");
  }

  private static @Nullable String fraction(ColumnType type, BigDecimal seconds) {
    return type.scale() >= 0 && seconds.stripTrailingZeros().scale() > type.scale()
        ? "it has more than " + type.scale() + " digits after the seconds, which would be rounded"
        : null;
  }

  private static @Nullable String outlier(ColumnType type, Outlier outlier) {
    return outlier.sort() == Outlier.Sort.LONG_TIME ? fraction(type, outlier.seconds()) : null;
  }

  private static @Nullable String whole(ColumnType type, BigDecimal number) {
    if (number.stripTrailingZeros().scale() > 0) {
      return "it is not a whole number";
    }
    boolean year = type.name().equals("year");
    BigDecimal least = year ? BigDecimal.valueOf(1901) : minimum(type);
    BigDecimal greatest = year ? BigDecimal.valueOf(2155) : maximum(type);
    return number.compareTo(least) < 0 || number.compareTo(greatest) > 0
        ? "it is not between " + least + " and " + greatest
        : null;
  }

  private static @Nullable String exact(ColumnType type, BigDecimal number) {
    BigDecimal digits = number.scale() > type.scale() ? number.stripTrailingZeros() : number;
    int before = type.size() - Math.max(type.scale(), 0);
    if (type.unsigned() && number.signum() < 0) {
      return "it is negative";
    } else if (type.scale() >= 0 && digits.scale() > type.scale()) {
      return "it has more than " + type.scale() + " digits after the point";
    } else if (type.size() > 0
        && digits.signum() != 0
        && digits.precision() - digits.scale() > before) {
      return "it has more than " + before + " digits before the point";
    }
    return null;
  }

  private static @Nullable String text(ColumnType type, String text) {
    return switch (type.kind()) {
      case TEXT -> characters(type, text);
      case CHAR -> characters(type, Values.unpadded(text));
      case BITS ->
          text.matches("[01]*") ? length(type, text.length(), "bits") : "it is not zeros and ones";
      case ENUM -> labels(type, List.of(text));
      case SET -> labels(type, text.isEmpty() ? List.of() : List.of(text.split(",", -1)));
      default -> null;
    };
  }

  private static @Nullable String characters(ColumnType type, String text) {
    return length(type, text.codePointCount(0, text.length()), "characters");
  }

  private static @Nullable String labels(ColumnType type, List<String> given) {
    return type.labels().isEmpty() || type.labels().containsAll(given)
        ? null
        : "it is not one of " + String.join(", ", type.labels());
  }

  private static @Nullable String length(ColumnType type, int length, String unit) {
    return type.size() > 0 && length > type.size() ? "it has " + length + " " + unit : null;
  }

  private static int bits(ColumnType type) {
    return type.size() > 0 ? type.size() : Long.SIZE;
  }

  private static BigDecimal powerOfTwo(int exponent) {
    return new BigDecimal(BigInteger.ONE.shiftLeft(exponent));
  }
}
