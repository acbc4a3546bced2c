package dev.fixturegen.db.internal.page;

import dev.fixturegen.rows.internal.BuildOutput;
import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.SlimFailure;
import dev.fixturegen.rows.internal.scope.Session;
import dev.fixturegen.rows.internal.scope.Sessions;
import fitnesse.slim.StatementExecutorConsumer;
import fitnesse.slim.StatementExecutorInterface;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Consumer;

/**
 * The Slim server's end of {@link PageAwareSlim}: turns pages and suites into scopes. A suite's
 * rows last from its SuiteSetUp until its SuiteTearDown, or until a page outside it begins.
 */
public final class PageEvents implements StatementExecutorConsumer {
  private static final String SUITE_SET_UP = "SuiteSetUp";

  private final List<PageListener> listeners =
      ServiceLoader.load(PageListener.class, BuildOutput.classLoader()).stream()
          .map(ServiceLoader.Provider::get)
          .toList();

  @Override
  public void setStatementExecutor(StatementExecutorInterface slim) {
    listeners.forEach(listener -> SlimInteraction.wrap(slim, listener::around));
    Settings.load()
        .get("suiteBaseClass")
        .filter(base -> !DirectSlim.isOnCallersThread())
        .ifPresent(
            base ->
                SlimInteraction.wrap(slim, usual -> new InBaseClass(usual, new TestThread(base))));
  }

  /** Before a page's first table. */
  public void beginPage(String path, String wikiFolder) {
    reporting(
        session -> {
          if (isPage(path, SUITE_SET_UP) || !(isSuiteTearDown(path) || isInSuite(session, path))) {
            session.endSuite();
          }
          session.beginPage(path);
        });
    listeners.forEach(listener -> listener.pageBegins(path, wikiFolder));
  }

  /** Before a scenario's first row. */
  public void beginScenario(String title) {
    listeners.forEach(listener -> listener.scenarioBegins(title));
  }

  /** After a scenario's last row. */
  public void endScenario() {
    listeners.forEach(PageListener::scenarioEnds);
  }

  /** After a page's last table, however the page went. */
  public void endPage(String path, boolean passed) {
    try {
      listeners.forEach(listener -> listener.pageEnds(passed));
    } catch (FixtureException e) {
      throw new SlimFailure(e);
    } finally {
      if (isPage(path, SUITE_SET_UP)) {
        reporting(Session::keepPageForSuite);
      } else {
        reporting(isSuiteTearDown(path) ? Session::endSuite : Session::endPage);
      }
    }
  }

  /** After the last page. */
  public void endRun() {
    reporting(Session::close);
  }

  private static boolean isInSuite(Session session, String path) {
    return session
        .suiteName()
        .map(setUp -> (path + ".").startsWith(setUp.substring(0, setUp.lastIndexOf('.') + 1)))
        .orElse(false);
  }

  private static boolean isSuiteTearDown(String path) {
    return isPage(path, "SuiteTearDown");
  }

  private static boolean isPage(String path, String name) {
    return ("." + path).endsWith("." + name);
  }

  private static void reporting(Consumer<Session> event) {
    try {
      event.accept(Sessions.current());
    } catch (FixtureException e) {
      throw new SlimFailure(new FixtureException("Cleanup failed: " + e.getMessage(), e));
    }
  }
}
