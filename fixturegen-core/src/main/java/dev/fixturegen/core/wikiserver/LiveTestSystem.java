package dev.fixturegen.core.wikiserver;

import fitnesse.FitNesseContext;
import fitnesse.testrunner.MultipleTestSystemFactory;
import fitnesse.testsystems.CompositeTestSystemListener;
import fitnesse.testsystems.Descriptor;
import fitnesse.testsystems.TestExecutionException;
import fitnesse.testsystems.TestPage;
import fitnesse.testsystems.TestSummary;
import fitnesse.testsystems.TestSystem;
import fitnesse.testsystems.TestSystemFactory;
import fitnesse.testsystems.TestSystemListener;
import fitnesse.testsystems.UnableToStartException;
import fitnesse.testsystems.UnableToStopException;
import java.lang.reflect.Field;
import java.util.Map;
import java.util.Optional;

/**
 * A test system that starts after a build, and opens each result with what the build found.
 *
 * @param isStarted whether the inner one was started ahead of the run
 */
record LiveTestSystem(
    TestSystem inner,
    boolean isStarted,
    Notice notice,
    Runnable afterRun,
    CompositeTestSystemListener listeners)
    implements TestSystem {
  /**
   * Wraps each test system there is, whichever plugin registered it. FitNesse has no accessor for
   * them, but it is our own copy, so its fields are known.
   */
  static void install(FitNesseContext context, LiveBuild build, ForkedJvm jvm, SpareJvm spare) {
    MultipleTestSystemFactory systems = (MultipleTestSystemFactory) context.testSystemFactory;
    try {
      Field registered = MultipleTestSystemFactory.class.getDeclaredField("testSystemFactories");
      registered.setAccessible(true);
      for (Map.Entry<?, ?> system : Map.copyOf((Map<?, ?>) registered.get(systems)).entrySet()) {
        TestSystemFactory plain = (TestSystemFactory) system.getValue();
        TestSystemFactory live =
            wanted -> {
              Notice notice = new Notice(build.refresh());
              Descriptor forked = jvm.startedAs(wanted);
              Optional<TestSystem> ready = spare.take(plain, forked);
              // A wiki's own command may hold a port, as a debugger's does.
              boolean isOurs = wanted.getVariable("COMMAND_PATTERN") == null && !wanted.isDebug();
              return new LiveTestSystem(
                  ready.orElseGet(() -> plain.create(forked)),
                  ready.isPresent(),
                  notice,
                  () -> {
                    if (isOurs) {
                      spare.prepare(plain, forked);
                    }
                  },
                  new CompositeTestSystemListener());
            };
        systems.registerTestSystemFactory((String) system.getKey(), live);
        systems.registerInProcessTestSystemFactory((String) system.getKey(), live);
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("This is not the FitNesse that the plugin was built with", e);
    }
  }

  @Override
  public void addTestSystemListener(TestSystemListener listener) {
    CompositeTestSystemListener withNotice =
        new CompositeTestSystemListener() {
          @Override
          public void testStarted(TestPage page) {
            super.testStarted(page);
            super.testOutputChunk(page, notice.htmlFor(page));
          }

          @Override
          public void testOutputChunk(TestPage page, String html) {
            super.testOutputChunk(page, notice.mend(page, html));
          }

          @Override
          public void testComplete(TestPage page, TestSummary summary) {
            TestSummary all = new TestSummary(summary);
            all.add(new TestSummary(0, 0, 0, notice.errorsOn(page)));
            super.testComplete(page, all);
          }
        };
    withNotice.addTestSystemListener(listener);
    inner.addTestSystemListener(withNotice);
    listeners.addTestSystemListener(listener);
  }

  @Override
  public String getName() {
    return inner.getName();
  }

  @Override
  public void start() throws UnableToStartException {
    if (isStarted) {
      listeners.testSystemStarted(inner);
    } else {
      inner.start();
    }
  }

  @Override
  public void bye() throws UnableToStopException {
    inner.bye();
    afterRun.run();
  }

  @Override
  public void kill() {
    inner.kill();
  }

  @Override
  public void runTests(TestPage page) throws TestExecutionException {
    inner.runTests(page);
  }

  @Override
  public boolean isSuccessfullyStarted() {
    return inner.isSuccessfullyStarted();
  }
}
