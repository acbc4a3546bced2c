package dev.fixturegen.web.internal.run;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.db.internal.slim.TypedText;
import dev.fixturegen.web.internal.run.StepLog.Origin;
import fitnesse.slim.MethodExecutionResult;
import fitnesse.slim.fixtureInteraction.DefaultInteraction;
import fitnesse.slim.fixtureInteraction.FixtureInteraction;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;

/**
 * Stands between Slim and a subclass of the browser, so that each of its own methods gets the text
 * that the tester typed and shows as a group. Other fixtures are left to the usual interaction.
 */
final class DomainSteps extends DefaultInteraction {
  private final FixtureInteraction usual;

  DomainSteps(FixtureInteraction usual) {
    this.usual = usual;
  }

  @Override
  public Object createInstance(List<String> paths, String className, Object[] cells)
      throws InstantiationException, IllegalAccessException, InvocationTargetException {
    return usual.createInstance(paths, className, cells);
  }

  @Override
  public MethodExecutionResult findAndInvoke(String name, Object fixture, Object... cells)
      throws Throwable {
    Method step = fixture instanceof StepLibrary ? findMatchingMethod(name, fixture, cells) : null;
    if (step == null
        || List.of(step.getDeclaringClass().getInterfaces()).contains(StepLibrary.class)) {
      return usual.findAndInvoke(name, fixture, cells);
    }
    Object[] typed =
        Arrays.stream(cells)
            .map(cell -> cell instanceof String text ? TypedText.recover(text) : cell)
            .toArray();
    StepLog log = CurrentTest.get().log();
    log.begin(Origin.METHOD, title(step, typed));
    try {
      return usual.findAndInvoke(name, fixture, typed);
    } finally {
      log.end(Origin.METHOD);
    }
  }

  private static String title(Method step, Object[] arguments) {
    String values = Arrays.stream(arguments).map(String::valueOf).collect(joining(", "));
    return TestCase.titleOf(step.getName()) + (values.isEmpty() ? "" : ": " + values);
  }
}
