package dev.fixturegen.core.wikiserver;

import fitnesse.testsystems.ClassPath;
import fitnesse.testsystems.Descriptor;
import fitnesse.testsystems.ExecutionLogListener;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Asks for a test system as an earlier run did, on behalf of one that has not begun. It notes the
 * answers that it gave, and keeps the JVM's output for that run's execution log.
 */
final class RecordedRequest implements Descriptor, ExecutionLogListener {
  private final Descriptor earlier;
  private final ClassPath classPath;
  private final Map<String, Optional<String>> variables = new ConcurrentHashMap<>();
  private final List<Consumer<ExecutionLogListener>> unheard = new ArrayList<>();
  private @Nullable ExecutionLogListener log;

  RecordedRequest(Descriptor earlier) {
    this.earlier = earlier;
    this.classPath = earlier.getClassPath();
  }

  /** Whether that run would have given the same answers. */
  boolean isLike(Descriptor wanted) {
    return !wanted.isDebug()
        && wanted.getTestSystem().equals(getTestSystem())
        && wanted.getClassPath().getElements().equals(classPath.getElements())
        && variables.entrySet().stream()
            .allMatch(
                given ->
                    given
                        .getValue()
                        .equals(Optional.ofNullable(wanted.getVariable(given.getKey()))));
  }

  synchronized void continueFor(Descriptor wanted) {
    ExecutionLogListener listener = wanted.getExecutionLogListener();
    unheard.forEach(event -> event.accept(listener));
    log = listener;
  }

  @Override
  public @Nullable String getVariable(String name) {
    return variables
        .computeIfAbsent(name, key -> Optional.ofNullable(earlier.getVariable(key)))
        .orElse(null);
  }

  @Override
  public ClassPath getClassPath() {
    return classPath;
  }

  @Override
  public String getTestSystem() {
    return earlier.getTestSystem();
  }

  @Override
  public String getTestSystemType() {
    return earlier.getTestSystemType();
  }

  @Override
  public boolean runInProcess() {
    return false;
  }

  @Override
  public boolean isDebug() {
    return false;
  }

  @Override
  public ExecutionLogListener getExecutionLogListener() {
    return this;
  }

  @Override
  public void commandStarted(ExecutionContext context) {
    tell(listener -> listener.commandStarted(context));
  }

  @Override
  public void stdOut(String output) {
    tell(listener -> listener.stdOut(output));
  }

  @Override
  public void stdErr(String output) {
    tell(listener -> listener.stdErr(output));
  }

  @Override
  public void exitCode(int code) {
    tell(listener -> listener.exitCode(code));
  }

  @Override
  public void exceptionOccurred(Throwable failure) {
    tell(listener -> listener.exceptionOccurred(failure));
  }

  private synchronized void tell(Consumer<ExecutionLogListener> event) {
    if (log == null) {
      unheard.add(event);
    } else {
      event.accept(log);
    }
  }
}
