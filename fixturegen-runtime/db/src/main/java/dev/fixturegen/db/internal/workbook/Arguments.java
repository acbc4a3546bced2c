package dev.fixturegen.db.internal.workbook;

import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import dev.fixturegen.rows.internal.value.Literals;
import dev.fixturegen.rows.internal.value.Values;
import fitnesse.slim.Converter;
import fitnesse.slim.converters.ConverterRegistry;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns a cell's text into what a setter takes. */
final class Arguments {
  private static final Column MOMENT = column(Kind.TIMESTAMP, "a date");
  private static final Column WHOLE = column(Kind.INTEGER, "a whole number");
  private static final Column NUMBER = column(Kind.DECIMAL, "a number");
  private static final Set<Class<?>> WHOLE_TYPES =
      Set.of(int.class, long.class, Integer.class, Long.class, BigInteger.class);
  private static final Set<Class<?>> NUMBER_TYPES =
      Set.of(double.class, float.class, Double.class, Float.class, BigDecimal.class);
  private static final Map<Class<?>, Function<LocalDateTime, Object>> TIMES =
      Map.of(
          LocalDate.class, LocalDateTime::toLocalDate,
          LocalDateTime.class, time -> time,
          java.sql.Date.class, time -> java.sql.Date.valueOf(time.toLocalDate()),
          java.sql.Timestamp.class, java.sql.Timestamp::valueOf,
          java.util.Date.class, java.sql.Timestamp::valueOf);

  private Arguments() {}

  /**
   * Dates and numbers by our own reading, then by Slim's converters, then by the type's own way
   * with text.
   */
  static @Nullable Object convert(Literals literals, String cell, Class<?> type)
      throws ReflectiveOperationException {
    if (type.isAssignableFrom(String.class)) {
      return cell;
    } else if (cell.isEmpty() && !type.isPrimitive()) {
      return null;
    }
    Function<LocalDateTime, Object> time = TIMES.get(type);
    if (time != null) {
      return literals.operand(MOMENT, cell) instanceof LocalDateTime moment
          ? time.apply(moment)
          : null;
    }
    Column number =
        WHOLE_TYPES.contains(type) ? WHOLE : NUMBER_TYPES.contains(type) ? NUMBER : null;
    String text =
        number == null || cell.isEmpty()
            ? cell
            : Values.format(number.type(), literals.operand(number, cell));
    Converter<?> converter = slimConverter(type);
    return converter != null ? converter.fromString(text) : byOwnMeans(text, type);
  }

  /** Slim's registry is made for one thread. */
  private static synchronized @Nullable Converter<?> slimConverter(Class<?> type) {
    return ConverterRegistry.getConverterForClass(type);
  }

  private static Object byOwnMeans(String text, Class<?> type) throws ReflectiveOperationException {
    for (Method method : type.getMethods()) {
      if (Modifier.isStatic(method.getModifiers())
          && method.getName().matches("parse|valueOf|fromString")
          && method.getParameterCount() == 1
          && method.getParameterTypes()[0].isAssignableFrom(String.class)) {
        return method.invoke(null, text);
      }
    }
    return type.getConstructor(String.class).newInstance(text);
  }

  private static Column column(Kind kind, String name) {
    return Column.standalone("its value", ColumnType.of(kind, name));
  }
}
