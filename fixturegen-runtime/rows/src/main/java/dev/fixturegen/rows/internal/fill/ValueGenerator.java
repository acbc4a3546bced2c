package dev.fixturegen.rows.internal.fill;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.fixturegen.rows.internal.json.Json;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import dev.fixturegen.rows.internal.value.Bytes;
import dev.fixturegen.rows.internal.value.Limits;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.time.temporal.Temporal;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Makes a plain value of any type. Values for keys are drawn from a wide range. */
public final class ValueGenerator {
  static final String DIGITS = "0123456789";
  static final String UPPER = "ABCDEFGHIJKLMNOPQRSTUVWXYZ";

  static final String LOWER = "abcdefghijklmnopqrstuvwxyz";
  private static final int KEY_DIGITS = 9;
  private static final int CODE_LENGTH = 8;
  private static final int SMALL = 99;
  private static final LocalDateTime FIRST_DAY = LocalDateTime.of(2020, 1, 1, 0, 0);
  private static final int DAYS = 1500;
  private static final int MINUTES_A_DAY = 24 * 60;

  private ValueGenerator() {}

  /** A value that fits the column. */
  public static Object value(Column column, boolean key, SplittableRandom random) {
    ColumnType type = column.type();
    return switch (type.kind()) {
      case TEXT, CHAR -> text(column, key, random);
      case INTEGER -> integer(type, key, random);
      case DECIMAL -> decimal(type, key, random);
      case FLOAT ->
          type.size() > 0
              ? decimal(type, false, random).doubleValue()
              : (double) random.nextInt(1, key ? 1_000_000 : SMALL);
      case BOOLEAN -> key && random.nextBoolean();
      case BITS -> characters("01", type.size() > 0 ? type.size() : CODE_LENGTH, random);
      case DATE -> moment(random).toLocalDate();
      case TIME -> moment(random).toLocalTime();
      case TIME_WITH_ZONE -> moment(random).toLocalTime().atOffset(ZoneOffset.UTC);
      case TIMESTAMP -> moment(random);
      case TIMESTAMP_WITH_ZONE -> moment(random).atOffset(ZoneOffset.UTC);
      case BINARY -> bytes(codeLength(type), random);
      case UUID -> uuid(random);
      case JSON -> key ? "{\"id\": " + random.nextInt(Integer.MAX_VALUE) + "}" : "{}";
      case XML -> "<value/>";
      case ENUM, SET -> label(type, key, random);
      case ARRAY -> array(type, key ? keyElements(type) : 0, random);
      case OTHER -> other(type, random);
    };
  }

  /** Whether two values drawn for a key of this type hardly ever meet. */
  public static boolean isWide(ColumnType type) {
    return switch (type.kind()) {
      case TEXT, CHAR, BINARY -> codeLength(type) >= 6;
      case INTEGER -> type.size() == 0 || type.size() >= Integer.SIZE;
      case DECIMAL -> wholeDigits(type) >= KEY_DIGITS;
      case UUID -> true;
      default -> false;
    };
  }

  static String characters(String alphabet, int length, SplittableRandom random) {
    char[] text = new char[length];
    for (int i = 0; i < length; i++) {
      text[i] = alphabet.charAt(random.nextInt(alphabet.length()));
    }
    return new String(text);
  }

  /** Capital letters and digits. */
  public static String code(int length, SplittableRandom random) {
    return characters(UPPER + DIGITS, length, random);
  }

  static Bytes bytes(int length, SplittableRandom random) {
    return new Bytes(characters(DIGITS + "ABCDEF", 2 * length, random));
  }

  static String array(ColumnType type, int size, SplittableRandom random) {
    return Stream.generate(() -> element(type, random)).limit(size).collect(joining(",", "{", "}"));
  }

  /** One label or truth value would give a key too few values. */
  private static int keyElements(ColumnType array) {
    return array.labels().isEmpty() && !array.name().startsWith("bool") ? 1 : CODE_LENGTH;
  }

  /** An older snapshot gives only the name of the element's type. */
  private static String element(ColumnType array, SplittableRandom random) {
    String name = array.name().replace("[]", "");
    if (array.parts() != null) {
      return Parts.values(array.parts(), random);
    } else if (!array.labels().isEmpty()) {
      return Json.quote(label(array, true, random));
    } else if (name.equals("date") || name.startsWith("timestamp")) {
      return moment(random).toLocalDate().toString();
    } else if (name.startsWith("bool")) {
      return String.valueOf(random.nextBoolean());
    }
    return name.equals("uuid") ? uuid(random) : String.valueOf(random.nextInt(1, Short.MAX_VALUE));
  }

  /**
   * Carries the column's name where there is room, so that a reader sees it was made up. In a key
   * the name comes last, since an index may hold only the start.
   */
  private static String text(Column column, boolean key, SplittableRandom random) {
    int size = column.type().size();
    String code = code(codeLength(column.type()), random);
    boolean fits = size == 0 || column.name().length() + 1 + code.length() <= size;
    boolean ascii = column.name().getBytes(UTF_8).length == column.name().length();
    if (!fits || !ascii) {
      return code;
    }
    return key ? code + "-" + column.name() : column.name() + "-" + code;
  }

  /** Keys are large, so that they meet neither the tester's numbers nor the application's. */
  private static BigDecimal integer(ColumnType type, boolean key, SplittableRandom random) {
    if (type.name().equals("year")) {
      return BigDecimal.valueOf(random.nextInt(1950, 2050));
    } else if (key && isWide(type)) {
      return digits(KEY_DIGITS, random);
    }
    long greatest = Limits.maximum(type).min(BigDecimal.valueOf(Integer.MAX_VALUE)).longValue();
    return BigDecimal.valueOf(random.nextLong(key ? greatest : Math.min(greatest, SMALL)) + 1);
  }

  private static BigDecimal decimal(ColumnType type, boolean key, SplittableRandom random) {
    int whole = wholeDigits(type);
    if (whole <= 0) {
      return BigDecimal.valueOf(random.nextInt(1, 10), 1 - whole);
    } else if (whole >= KEY_DIGITS && key) {
      return digits(KEY_DIGITS, random);
    }
    return BigDecimal.valueOf(
        random.nextLong(1, (long) Math.pow(10, key ? whole : Math.min(whole, 2))));
  }

  private static BigDecimal digits(int count, SplittableRandom random) {
    long least = (long) Math.pow(10, count - 1);
    return BigDecimal.valueOf(random.nextLong(least, 10 * least));
  }

  private static LocalDateTime moment(SplittableRandom random) {
    return FIRST_DAY.plusMinutes(random.nextInt(DAYS * MINUTES_A_DAY));
  }

  private static String uuid(SplittableRandom random) {
    long version4 = (random.nextLong() & ~0xF000L) | 0x4000L;
    return new UUID(version4, (random.nextLong() >>> 2) | Long.MIN_VALUE).toString();
  }

  private static String label(ColumnType type, boolean key, SplittableRandom random) {
    List<String> labels = type.labels();
    return labels.isEmpty() ? "" : labels.get(key ? random.nextInt(labels.size()) : 0);
  }

  /** Types that pass as text, each in its own notation. Most others accept digits. */
  static String other(ColumnType type, SplittableRandom random) {
    if (type.parts() != null) {
      return "(" + Parts.values(type.parts(), random) + ")";
    } else if (type.name().matches("vector|halfvec")) {
      return Arrays.toString(random.ints(Math.max(type.size(), 1), 1, SMALL).toArray());
    }
    return notation(type.name(), random);
  }

  private static String notation(String type, SplittableRandom random) {
    LocalDate day = moment(random).toLocalDate();
    int number = random.nextInt(1_000_000);
    String form =
        switch (type) {
          case "inet", "cidr", "inet4" -> "10.#.#.#";
          case "inet6" -> "fd00::#:#";
          case "macaddr", "macaddr8" -> "02:00:00:#:#:#";
          case "interval" -> "# days";
          case "tid" -> "(#,#)";
          case "hierarchyid" -> "/#/#/#/";
          case "daterange", "tsrange", "tstzrange" -> "[" + day + "," + day.plusDays(1) + ")";
          case "int4range", "int8range", "numrange" -> "[" + number + "," + (number + 1) + ")";
          case "datemultirange",
              "tsmultirange",
              "tstzmultirange",
              "int4multirange",
              "int8multirange",
              "nummultirange" ->
              "{" + notation(type.replace("multi", ""), random) + "}";
          case "pg_snapshot", "txid_snapshot" -> "1#:2#:";
          case "pg_lsn" -> "#/#";
          case "hstore" -> "key=>#";
          case "jsonpath" -> "$.a#";
          case "geometry", "geography" -> "POINT(#.# 1)";
          case "point" -> "(#,#)";
          case "line" -> "{#,#,#}";
          case "lseg", "box", "path", "polygon" -> "((0,0),(#,#))";
          case "circle" -> "<(#,#),#>";
          case "linestring" -> "LINESTRING(0 0,# #)";
          case "multipoint" -> "MULTIPOINT(# #)";
          case "multilinestring" -> "MULTILINESTRING((0 0,# #))";
          case "multipolygon" -> "MULTIPOLYGON(((0 0,# 0,0 #,0 0)))";
          case "geometrycollection", "geomcollection" -> "GEOMETRYCOLLECTION(POINT(# #))";
          default -> type.endsWith("multirange") ? "{}" : type.endsWith("range") ? "empty" : "###";
        };
    return Pattern.compile("#").matcher(form).replaceAll(mark -> "" + random.nextInt(10, 90));
  }

  /** A date or timestamp so many days later. Any other value stays as it is. */
  static Object later(Object value, int days) {
    return value instanceof Temporal time && time.isSupported(ChronoUnit.DAYS)
        ? time.plus(days, ChronoUnit.DAYS)
        : value;
  }

  /** Whether the type's values fall on a day. */
  public static boolean isDated(ColumnType type) {
    return type.kind() == Kind.DATE
        || type.kind() == Kind.TIMESTAMP
        || type.kind() == Kind.TIMESTAMP_WITH_ZONE;
  }

  private static int wholeDigits(ColumnType type) {
    return type.size() == 0 ? KEY_DIGITS : type.size() - Math.max(type.scale(), 0);
  }

  private static int codeLength(ColumnType type) {
    return type.size() > 0 ? Math.min(type.size(), CODE_LENGTH) : CODE_LENGTH;
  }
}
