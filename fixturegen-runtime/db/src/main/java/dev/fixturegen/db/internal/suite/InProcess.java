package dev.fixturegen.db.internal.suite;

import dev.fixturegen.db.internal.page.DirectSlim;
import fitnesse.testrunner.WikiPageIdentity;
import fitnesse.testsystems.ClassPath;
import fitnesse.testsystems.CompositeExecutionLogListener;
import fitnesse.testsystems.Descriptor;
import fitnesse.testsystems.ExecutionLogListener;
import fitnesse.testsystems.TestPage;
import org.jspecify.annotations.Nullable;

/** Asks FitNesse for a page's test system inside this JVM, which opens no port. */
record InProcess(WikiPageIdentity identity, TestPage page, DirectSlim.Mode mode)
    implements Descriptor {

  @Override
  public String getTestSystem() {
    return identity.testSystem();
  }

  @Override
  public String getTestSystemType() {
    return getTestSystem().replaceFirst(":.*", "");
  }

  @Override
  public ClassPath getClassPath() {
    return page.getClassPath();
  }

  @Override
  public boolean runInProcess() {
    return true;
  }

  @Override
  public boolean isDebug() {
    return false;
  }

  @Override
  public @Nullable String getVariable(String name) {
    return name.equals(DirectSlim.VARIABLE) ? mode.name() : identity.getVariable(name);
  }

  @Override
  public ExecutionLogListener getExecutionLogListener() {
    return new CompositeExecutionLogListener();
  }
}
