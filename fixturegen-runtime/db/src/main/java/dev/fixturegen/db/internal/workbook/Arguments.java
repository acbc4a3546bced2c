package dev.fixturegen.db.internal.workbook;

import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.value.Values;
import fitnesse.slim.Converter;
import fitnesse.slim.converters.ConverterRegistry;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns a cell's text into what a setter takes. */
final class Arguments {
  private static final ColumnType MOMENT = ColumnType.of(ColumnType.Kind.TIMESTAMP, "timestamp");
  private static final Map<Class<?>, Function<LocalDateTime, Object>> TIMES =
      Map.of(
          LocalDate.class, LocalDateTime::toLocalDate,
          LocalDateTime.class, time -> time,
          java.sql.Date.class, time -> java.sql.Date.valueOf(time.toLocalDate()),
          java.sql.Timestamp.class, java.sql.Timestamp::valueOf,
          java.util.Date.class, java.sql.Timestamp::valueOf);

  private Arguments() {}

  /** Dates by our own reading, then by Slim's converters, then by the type's own way with text. */
  static @Nullable Object convert(String text, Class<?> type) throws ReflectiveOperationException {
    if (type.isAssignableFrom(String.class)) {
      return text;
    } else if (text.isEmpty() && !type.isPrimitive()) {
      return null;
    }
    Function<LocalDateTime, Object> time = TIMES.get(type);
    if (time != null) {
      return time.apply((LocalDateTime) Values.parse(MOMENT, text));
    }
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
}
