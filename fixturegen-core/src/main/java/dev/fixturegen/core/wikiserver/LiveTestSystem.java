package dev.fixturegen.core.wikiserver;

import fitnesse.FitNesseContext;
import fitnesse.testrunner.MultipleTestSystemFactory;
import fitnesse.testsystems.CompositeTestSystemListener;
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

/** A test system that starts after a build, and opens each result with what the build found. */
record LiveTestSystem(TestSystem inner, Notice notice) implements TestSystem {
  /**
   * Wraps each test system there is, whichever plugin registered it. FitNesse has no accessor for
   * them, but it is our own copy, so its fields are known.
   */
  static void install(FitNesseContext context, LiveBuild build, ForkedJvm jvm) {
    MultipleTestSystemFactory systems = (MultipleTestSystemFactory) context.testSystemFactory;
    try {
      Field registered = MultipleTestSystemFactory.class.getDeclaredField("testSystemFactories");
      registered.setAccessible(true);
      for (Map.Entry<?, ?> system : Map.copyOf((Map<?, ?>) registered.get(systems)).entrySet()) {
        TestSystemFactory plain = (TestSystemFactory) system.getValue();
        TestSystemFactory live =
            wanted -> {
              Notice notice = new Notice(build.refresh());
              return new LiveTestSystem(plain.create(jvm.startedAs(wanted)), notice);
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
            testOutputChunk(page, notice.htmlFor(page));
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
  }

  @Override
  public String getName() {
    return inner.getName();
  }

  @Override
  public void start() throws UnableToStartException {
    inner.start();
  }

  @Override
  public void bye() throws UnableToStopException {
    inner.bye();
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
