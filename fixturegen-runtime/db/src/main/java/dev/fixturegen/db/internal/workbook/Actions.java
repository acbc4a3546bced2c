package dev.fixturegen.db.internal.workbook;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.db.internal.workbook.Spec.Block;
import dev.fixturegen.db.internal.workbook.Spec.Entry;
import dev.fixturegen.db.internal.workbook.Spec.Line;
import dev.fixturegen.rows.internal.BuildOutput;
import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.value.Literals;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.Comparator;
import java.util.concurrent.atomic.AtomicReference;

/**
 * Calls the user's classes as Slim calls a decision table's fixture, so that one class serves both.
 */
final class Actions {
  private final Spec spec;
  private final Labels labels;
  private final Literals literals;

  private interface Call {
    void run() throws ReflectiveOperationException;
  }

  Actions(Spec spec, Labels labels, Literals literals) {
    this.literals = literals;
    this.spec = spec;
    this.labels = labels;
  }

  /** One instance serves all rows of the block. */
  void run(Block block) {
    String name = block.name().name();
    AtomicReference<Object> made = new AtomicReference<>();
    at(
        block.cell(),
        "new " + name + "()",
        () ->
            made.set(
                Class.forName(name, true, BuildOutput.classLoader())
                    .getConstructor()
                    .newInstance()));
    Object action = requireNonNull(made.get());
    offer(action, "beginTable", block.cell());
    for (Line line : block.lines()) {
      offer(action, "reset", line.range());
      for (Entry entry : line.entries()) {
        String text = spec.labelOf(entry).map(labels::text).orElse(entry.text());
        at(
            entry.cell(),
            describe(action, entry.target(), '"' + text + '"'),
            () -> set(action, entry.target(), text));
      }
      at(
          line.range(),
          describe(action, "execute", ""),
          () -> action.getClass().getMethod("execute").invoke(action));
    }
    offer(action, "endTable", block.cell());
  }

  private void set(Object action, String setter, String text) throws ReflectiveOperationException {
    Method method =
        Arrays.stream(action.getClass().getMethods())
            .filter(each -> each.getName().equals(setter) && each.getParameterCount() == 1)
            .min(
                Comparator.comparing((Method each) -> each.getParameterTypes()[0] != String.class)
                    .thenComparing(Method::toString))
            .orElseThrow(() -> new NoSuchMethodException(setter));
    method.invoke(action, Arguments.convert(literals, text, method.getParameterTypes()[0]));
  }

  /** Calls a method that the class need not have. */
  private void offer(Object action, String name, String cell) {
    for (Method method : action.getClass().getMethods()) {
      if (method.getName().equals(name) && method.getParameterCount() == 0) {
        at(cell, describe(action, name, ""), () -> method.invoke(action));
      }
    }
  }

  private void at(String cell, String description, Call call) {
    String start = spec.place(cell) + ": " + description;
    try {
      call.run();
    } catch (InvocationTargetException e) {
      throw new FixtureException(
          start + " threw " + e.getTargetException(), e.getTargetException());
    } catch (ReflectiveOperationException e) {
      throw new FixtureException(
          start + " cannot be called. The class and its methods must be public. " + e, e);
    } catch (RuntimeException e) {
      throw new FixtureException(start + " cannot take the cell's value. " + e.getMessage(), e);
    }
  }

  private static String describe(Object action, String method, String argument) {
    return action.getClass().getSimpleName() + "." + method + "(" + argument + ")";
  }
}
