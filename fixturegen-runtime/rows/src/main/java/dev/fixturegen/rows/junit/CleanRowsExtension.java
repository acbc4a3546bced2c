package dev.fixturegen.rows.junit;

import dev.fixturegen.rows.internal.scope.Sessions;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Gives each test a session of its own, on the thread that runs it. */
final class CleanRowsExtension implements BeforeEachCallback, AfterEachCallback {
  /** The unique id seeds the generated values, so that tests side by side do not collide. */
  @Override
  public void beforeEach(ExtensionContext context) {
    Sessions.current().beginPage(context.getUniqueId());
  }

  @Override
  public void afterEach(ExtensionContext context) {
    Sessions.current().close();
  }
}
