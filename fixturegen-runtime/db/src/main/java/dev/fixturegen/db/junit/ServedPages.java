package dev.fixturegen.db.junit;

import dev.fixturegen.db.internal.page.TestThread;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContextProvider;

/**
 * Repeats a generated test for each page that a FitNesse server runs, so that the page has all that
 * the {@code suiteBaseClass} sets up. Anywhere else the test is disabled.
 */
public final class ServedPages
    implements TestTemplateInvocationContextProvider, ExecutionCondition {
  /** Runs the fixtures of one page. */
  public void run() {
    thread().serve(true);
  }

  @Override
  public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
    return Thread.currentThread() instanceof TestThread
        ? ConditionEvaluationResult.enabled("FitNesse has pages to run")
        : ConditionEvaluationResult.disabled("Only FitNesse runs this class");
  }

  @Override
  public boolean supportsTestTemplate(ExtensionContext context) {
    return true;
  }

  @Override
  public Stream<TestTemplateInvocationContext> provideTestTemplateInvocationContexts(
      ExtensionContext context) {
    return Stream.iterate(
        new TestTemplateInvocationContext() {},
        page -> thread().serve(false),
        UnaryOperator.identity());
  }

  private static TestThread thread() {
    return (TestThread) Thread.currentThread();
  }
}
