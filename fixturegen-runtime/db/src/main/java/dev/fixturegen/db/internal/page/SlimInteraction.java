package dev.fixturegen.db.internal.page;

import fitnesse.slim.SlimExecutionContext;
import fitnesse.slim.StatementExecutor;
import fitnesse.slim.StatementExecutorInterface;
import fitnesse.slim.fixtureInteraction.FixtureInteraction;
import java.lang.reflect.Field;
import java.util.function.UnaryOperator;
import java.util.logging.Logger;

/**
 * Changes how a running Slim server makes and calls fixtures. Its own way, the {@code -i} flag,
 * takes one class, and so would displace a team's own interaction.
 */
final class SlimInteraction {
  private SlimInteraction() {}

  static void wrap(StatementExecutorInterface slim, UnaryOperator<FixtureInteraction> wrapper) {
    try {
      SlimExecutionContext context =
          (SlimExecutionContext) field(StatementExecutor.class, "context").get(slim);
      field(SlimExecutionContext.class, "interaction")
          .set(context, wrapper.apply(context.getInteraction()));
    } catch (ReflectiveOperationException | IllegalArgumentException e) {
      // Pages must still be announced, or nothing would clean up after them.
      Logger.getLogger(SlimInteraction.class.getName())
          .warning("This Slim server's calls of fixtures cannot be followed: " + e);
    }
  }

  private static Field field(Class<?> type, String name) throws NoSuchFieldException {
    Field field = type.getDeclaredField(name);
    field.setAccessible(true);
    return field;
  }
}
