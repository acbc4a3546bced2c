package dev.fixturegen.rows.internal.value;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.json.Json;
import dev.fixturegen.rows.internal.schema.ColumnType;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Converts between text and the one Java class that stands for each kind of type: {@code
 * BigDecimal} for integers and decimals, {@code Double}, {@code Boolean}, the {@code java.time}
 * classes, {@link Bytes}, and {@code String} for all else. What those cannot hold is an {@link
 * Outlier}.
 */
public final class Values {

  private static final Pattern HEX = Pattern.compile("(?:0[xX]|\\\\x)(\\p{XDigit}*)");
  private static final Pattern UUID_TEXT =
      Pattern.compile("\\{?(\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12})}?");

  private static final Pattern ARRAY_PART =
      Pattern.compile("(?s)\"((?:[^\"\\\\]++|\\\\.)*+)\"|([^{},\\s][^{},]*+)|[{},]");

  private Values() {}

  /**
   * The value that a program's text spells; a tester's is for {@link Literals}. Whether it fits the
   * type's size is for {@link Limits}.
   */
  public static Object parse(ColumnType type, String text) {
    String trimmed = text.strip();
    return switch (type.kind()) {
      case INTEGER, DECIMAL -> Numbers.plain(trimmed);
      case FLOAT -> floating(trimmed);
      case BOOLEAN -> truth(type, trimmed);
      case DATE, TIME, TIME_WITH_ZONE, TIMESTAMP, TIMESTAMP_WITH_ZONE -> moment(type, trimmed);
      case BINARY -> bytes(text);
      case UUID -> uuid(trimmed);
      case TEXT, CHAR, BITS, JSON, XML, ENUM, SET, ARRAY, OTHER -> text;
    };
  }

  /** The value as a result shows it, which {@link #parse} reads back. NULL is {@code null}. */
  public static String format(ColumnType type, @Nullable Object value) {
    if (value instanceof BigDecimal number) {
      return number.toPlainString();
    } else if (value instanceof Double number && Double.isFinite(number)) {
      BigDecimal digits = new BigDecimal(isSingle(type) ? "" + number.floatValue() : "" + number);
      return digits.stripTrailingZeros().toPlainString();
    } else if (value instanceof LocalTime time) {
      return DateTimeFormatter.ISO_LOCAL_TIME.format(time);
    } else if (value instanceof OffsetTime time) {
      return DateTimeFormatter.ISO_OFFSET_TIME.format(time);
    } else if (value instanceof LocalDateTime time) {
      return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time).replace('T', ' ');
    } else if (value instanceof OffsetDateTime time) {
      return DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(time).replace('T', ' ');
    } else if (value instanceof String text && type.kind() == ColumnType.Kind.CHAR) {
      return unpadded(text);
    }
    return String.valueOf(value);
  }

  /** Whether a column of this type holds the same in both cases. NULL is the same as NULL. */
  public static boolean same(ColumnType type, @Nullable Object a, @Nullable Object b) {
    if (type.kind() == ColumnType.Kind.JSON && a instanceof String x && b instanceof String y) {
      return x.equals(y) || sameJson(x, y);
    }
    return Objects.equals(identity(type, a), identity(type, b));
  }

  /** An object that is equal, and hashes alike, for values that are the same. */
  public static @Nullable Object identity(ColumnType type, @Nullable Object value) {
    if (value instanceof BigDecimal number) {
      return number.stripTrailingZeros();
    } else if (value instanceof Double number) {
      // Adding zero makes -0 the 0 that it equals in SQL.
      return isSingle(type) ? (Object) (number.floatValue() + 0f) : (Object) (number + 0d);
    } else if (value instanceof String text && type.kind() == ColumnType.Kind.ARRAY) {
      return ARRAY_PART.matcher(text).results().map(Values::arrayPart).toList();

    } else if (value instanceof OffsetDateTime time) {
      return time.toInstant();
    } else if (value instanceof OffsetTime time) {
      return time.atDate(LocalDate.EPOCH).toInstant();
    } else if (value instanceof String text && type.kind() == ColumnType.Kind.CHAR) {
      return unpadded(text);
    } else if (value instanceof String text && type.kind() == ColumnType.Kind.UUID) {
      return text.toLowerCase(Locale.ROOT);
    }
    return value;
  }

  /** A brace, a comma, NULL, or an element in quotes whether or not it was written so. */
  private static String arrayPart(MatchResult part) {
    String bare = part.group(2) == null ? null : part.group(2).strip();
    if (bare != null) {
      return bare.equalsIgnoreCase("null") ? "NULL" : '"' + bare;
    }
    return part.group(1) == null
        ? part.group()
        : '"' + part.group(1).replaceAll("(?s)\\\\(.)", "$1");
  }

  static String unpadded(String text) {
    int end = text.length();
    while (end > 0 && text.charAt(end - 1) == ' ') {
      end--;
    }
    return text.substring(0, end);
  }

  static boolean isSingle(ColumnType type) {
    return type.name().equals("real") || type.name().equals("float4");
  }

  private static boolean sameJson(String a, String b) {
    try {
      return Json.same(Json.readLeniently(a), Json.readLeniently(b));
    } catch (IllegalArgumentException e) {
      return false;
    }
  }

  private static Double floating(String text) {
    return Set.of("NaN", "Infinity", "-Infinity").contains(text)
        ? Double.parseDouble(text)
        : Numbers.plain(text).doubleValue();
  }

  /** A truth value that is really a byte may hold any small number. */
  private static Object truth(ColumnType type, String text) {
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", "yes", "1", "t", "y" -> true;
      case "false", "no", "0", "f", "n" -> false;
      default -> {
        if (!isByte(type) || !text.matches("-?[1-9]\\d{0,9}")) {
          throw new FixtureException("'%s' is neither true nor false.".formatted(text));
        }
        yield new BigDecimal(text);
      }
    };
  }

  /** Whether the type is a {@code TINYINT(1)}, which counts as a truth value. */
  public static boolean isByte(ColumnType type) {
    return type.kind() == ColumnType.Kind.BOOLEAN && type.name().equals("tinyint");
  }

  private static Object moment(ColumnType type, String text) {
    Object moment = Moments.UTC.onTheClock(type.kind(), Moments.UTC.read(type.kind(), text));
    if (type.kind() == ColumnType.Kind.DATE && moment instanceof LocalDateTime) {
      throw new FixtureException(
          "'%s' has a time of day, which a date cannot hold. Leave it out.".formatted(text));
    }
    return moment;
  }

  private static Bytes bytes(String text) {
    Matcher hex = HEX.matcher(text);
    if (!hex.matches()) {
      return Bytes.of(text.getBytes(UTF_8));
    }
    if (hex.group(1).length() % 2 != 0) {
      throw new FixtureException("'%s' needs two digits for each byte.".formatted(text));
    }
    return new Bytes(hex.group(1).toUpperCase(Locale.ROOT));
  }

  private static String uuid(String text) {
    Matcher uuid = UUID_TEXT.matcher(text);
    if (!uuid.matches()) {
      throw new FixtureException(
          "'%s' is not a UUID, such as 123e4567-e89b-12d3-a456-426614174000.".formatted(text));
    }
    return uuid.group(1).toLowerCase(Locale.ROOT);
  }
}
