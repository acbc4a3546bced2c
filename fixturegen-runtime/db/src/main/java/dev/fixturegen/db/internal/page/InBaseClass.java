package dev.fixturegen.db.internal.page;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.SlimFailure;
import dev.fixturegen.rows.internal.scope.Sessions;
import fitnesse.slim.MethodExecutionResult;
import fitnesse.slim.fixtureInteraction.FixtureInteraction;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;

/**
 * Makes and calls every fixture on the {@link TestThread}, and begins and ends a test for each
 * page.
 */
final class InBaseClass implements FixtureInteraction {
  private final FixtureInteraction usual;
  private final TestThread thread;

  InBaseClass(FixtureInteraction usual, TestThread thread) {
    this.usual = usual;
    this.thread = thread;
  }

  @Override
  public Object createInstance(List<String> paths, String className, Object[] arguments)
      throws InstantiationException, IllegalAccessException, InvocationTargetException {
    if (!thread.isInTest()) {
      // It would work on another database than the application's.
      throw new SlimFailure(new FixtureException("Not run, because the suiteBaseClass failed."));
    }
    try {
      return thread.call(() -> usual.createInstance(paths, className, arguments));
    } catch (RuntimeException
        | Error
        | InstantiationException
        | IllegalAccessException
        | InvocationTargetException e) {
      throw e;
    } catch (Throwable e) {
      throw new InvocationTargetException(e);
    }
  }

  @Override
  public MethodExecutionResult findAndInvoke(String method, Object fixture, Object... arguments)
      throws Throwable {
    TestThread.Work<MethodExecutionResult> call =
        () -> usual.findAndInvoke(method, fixture, arguments);
    if (!(fixture instanceof PageEvents)) {
      return thread.call(call);
    } else if (method.equals("beginPage")) {
      steer(() -> thread.moveTo(true));
    }
    try {
      return thread.call(call);
    } finally {
      if (method.equals("endRun")) {
        steer(thread::finish);
      } else if (method.equals("endPage") && !thread.call(InBaseClass::suiteLivesInTransaction)) {
        steer(() -> thread.moveTo(false));
      }
    }
  }

  @Override
  public Object methodInvoke(Method method, Object fixture, Object... arguments) throws Throwable {
    return usual.methodInvoke(method, fixture, arguments);
  }

  /** FitNesse sends a SuiteSetUp once, so the test that holds its rows must last for the suite. */
  private static boolean suiteLivesInTransaction() {
    return Sessions.environment().isInTestTransaction()
        && Sessions.current().suiteName().isPresent();
  }

  private static void steer(Runnable move) {
    try {
      move.run();
    } catch (FixtureException e) {
      throw new SlimFailure(e);
    }
  }
}
