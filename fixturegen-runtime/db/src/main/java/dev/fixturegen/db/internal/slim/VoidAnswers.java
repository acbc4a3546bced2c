package dev.fixturegen.db.internal.slim;

import fitnesse.slim.Converter;
import fitnesse.slim.converters.ConverterRegistry;
import fitnesse.slim.converters.VoidConverter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lets an output such as {@code reset?} or {@code notify?} answer. Slim finds a void method for it,
 * and converts the answer by that method's type. Real void methods read as before.
 */
public final class VoidAnswers implements Converter<Object> {
  private VoidAnswers() {}

  /** Takes the place of Slim's converter for void. */
  public static void allow() {
    ConverterRegistry.addConverter(void.class, new VoidAnswers());
  }

  @Override
  public String toString(@Nullable Object answer) {
    return Objects.toString(answer, VoidConverter.VOID_TAG);
  }

  @Override
  public @Nullable Object fromString(String text) {
    return null;
  }
}
