package dev.fixturegen.rows.internal.value;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.util.UUID;

/** Converts between canonical values and the Java types that a developer expects of a column. */
public final class JavaValues {
  private JavaValues() {}

  /** The natural type. Whole numbers get the least of int, long and BigInteger that holds them. */
  public static Class<?> typeOf(ColumnType type) {
    return switch (type.kind()) {
      case INTEGER -> {
        int bits = Limits.maximum(type).toBigInteger().bitLength();
        yield bits < Integer.SIZE
            ? Integer.class
            : bits < Long.SIZE ? Long.class : BigInteger.class;
      }
      case DECIMAL -> BigDecimal.class;
      case FLOAT -> Values.isSingle(type) ? Float.class : Double.class;
      case BOOLEAN -> Boolean.class;
      case DATE -> LocalDate.class;
      case TIME -> LocalTime.class;
      case TIME_WITH_ZONE -> OffsetTime.class;
      case TIMESTAMP -> LocalDateTime.class;
      case TIMESTAMP_WITH_ZONE -> OffsetDateTime.class;
      case BINARY -> byte[].class;
      case UUID -> UUID.class;
      case TEXT, CHAR, BITS, JSON, XML, ENUM, SET, ARRAY, OTHER -> String.class;
    };
  }

  /** The canonical value for one of a natural type. One that is canonical already stays. */
  public static Object canonical(Object value) {
    if (value instanceof Integer || value instanceof Long) {
      return BigDecimal.valueOf(((Number) value).longValue());
    } else if (value instanceof BigInteger number) {
      return new BigDecimal(number);
    } else if (value instanceof Float number) {
      return Double.valueOf(number.toString());
    } else if (value instanceof byte[] bytes) {
      return Bytes.of(bytes);
    }
    return value instanceof UUID ? value.toString() : value;
  }

  /** The stored value in its natural type. One that the type cannot hold is a failure. */
  public static <T> T natural(Column column, Object value, Class<T> type) {
    Object natural = converted(column.type(), value, type);
    if (!type.isInstance(natural)) {
      throw new FixtureException(
          "%s holds %s, which is no %s.".formatted(column.name(), value, type.getSimpleName()));
    }
    return type.cast(natural);
  }

  private static Object converted(ColumnType column, Object value, Class<?> type) {
    if (value instanceof BigDecimal number && column.kind() == ColumnType.Kind.INTEGER) {
      return type == Integer.class
          ? (Object) number.intValueExact()
          : type == Long.class ? (Object) number.longValueExact() : number.toBigIntegerExact();
    } else if (value instanceof Double number && type == Float.class) {
      return number.floatValue();
    } else if (value instanceof Bytes bytes) {
      return bytes.toArray();
    } else if (value instanceof String text) {
      return type == UUID.class ? UUID.fromString(text) : Values.format(column, text);
    }
    return value;
  }
}
