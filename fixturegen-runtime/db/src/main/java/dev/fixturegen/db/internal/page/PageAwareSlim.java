package dev.fixturegen.db.internal.page;

import dev.fixturegen.rows.internal.FixtureException;
import fitnesse.html.HtmlUtil;
import fitnesse.slim.SlimServer;
import fitnesse.slim.instructions.CallInstruction;
import fitnesse.slim.instructions.Instruction;
import fitnesse.slim.instructions.MakeInstruction;
import fitnesse.testrunner.WikiTestPage;
import fitnesse.testsystems.TestExecutionException;
import fitnesse.testsystems.TestPage;
import fitnesse.testsystems.TestSummary;
import fitnesse.testsystems.UnableToStopException;
import fitnesse.testsystems.slim.CustomComparatorRegistry;
import fitnesse.testsystems.slim.HtmlSlimTestSystem;
import fitnesse.testsystems.slim.SlimClient;
import fitnesse.testsystems.slim.SlimCommunicationException;
import fitnesse.testsystems.slim.SlimTestContextImpl;
import fitnesse.testsystems.slim.results.SlimExceptionResult;
import fitnesse.testsystems.slim.tables.SlimAssertion;
import fitnesse.testsystems.slim.tables.SlimExpectation;
import fitnesse.testsystems.slim.tables.SlimTable;
import fitnesse.testsystems.slim.tables.SlimTableFactory;
import fitnesse.wiki.fs.FileBasedWikiPage;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * FitNesse's Slim with one more call before each page and one after it. Listeners, TearDown pages
 * and fixture interactions each miss some way in which a page can end; this does not.
 */
final class PageAwareSlim extends HtmlSlimTestSystem implements WarmUp.Capable {
  static final String INSTANCE = "fixturegenPageEvents";

  private final FreshInstances client;
  private final AnnouncedScenario.Factory tables;

  /** Null until the first page. A Slim server without our runtime is asked only once. */
  private @Nullable Boolean listening;

  PageAwareSlim(
      String name,
      SlimClient client,
      SlimTableFactory tables,
      CustomComparatorRegistry comparators) {
    this(name, new FreshInstances(client), new AnnouncedScenario.Factory(tables), comparators);
  }

  private PageAwareSlim(
      String name,
      FreshInstances client,
      AnnouncedScenario.Factory tables,
      CustomComparatorRegistry comparators) {
    super(name, client, tables, comparators);
    this.client = client;
    this.tables = tables;
  }

  @Override
  public void warmUp() throws SlimCommunicationException {
    client.invokeAndGetResponse(
        List.of(new MakeInstruction("warmUp", "fixturegenWarmUp", WarmUp.class.getName())));
  }

  @Override
  protected void processAllTablesOnPage(TestPage page) throws TestExecutionException {
    if (listening == null) {
      Instruction make = new MakeInstruction(INSTANCE, INSTANCE, PageEvents.class.getName());
      listening = failureOf(make).isEmpty();
    }
    if (!listening) {
      super.processAllTablesOnPage(page);
      return;
    }
    tables.announceScenarios();
    client.enable();
    announce("beginPage", page, wikiFolder(page));
    try {
      super.processAllTablesOnPage(page);
    } finally {
      TestSummary summary = ((SlimTestContextImpl) getTestContext()).getTestSummary();
      announce("endPage", page, String.valueOf(summary.getWrong() + summary.getExceptions() == 0));
    }
  }

  @Override
  protected void processTable(SlimTable table, boolean isSuiteTearDown)
      throws TestExecutionException {
    try {
      super.processTable(table, isSuiteTearDown);
    } catch (RuntimeException e) {
      throw MalformedTable.explain(table.getTable(), getTestContext().getPageToTest(), e);
    }
  }

  @Override
  public void bye() throws UnableToStopException {
    Optional<SlimExceptionResult> failure = Optional.empty();
    try {
      if (Boolean.TRUE.equals(listening) && isSuccessfullyStarted()) {
        failure = failureOf(new CallInstruction("endRun", INSTANCE, "endRun"));
      }
    } catch (SlimCommunicationException e) {
      stopTestSystem(e);
    }
    if (failure.isPresent()) {
      // No page is left to show it on, so it ends the run as an error.
      testSystemStopped(new FixtureException(messageOf(failure.get())));
      kill();
    }
    super.bye();
  }

  private static String wikiFolder(TestPage page) {
    return page instanceof WikiTestPage test
            && test.getSourcePage().getPageCrawler().getRoot() instanceof FileBasedWikiPage root
        ? root.getFileSystemPath().getAbsolutePath()
        : "";
  }

  private void announce(String event, TestPage page, String detail)
      throws SlimCommunicationException {
    Instruction call =
        new CallInstruction(event, INSTANCE, event, new Object[] {page.getFullPath(), detail});
    Optional<SlimExceptionResult> failure = failureOf(call);
    if (failure.isPresent()) {
      getTestContext().incrementErroredTestsCount();
      testExceptionOccurred(
          new SlimAssertion(call, SlimExpectation.NOOP_EXPECTATION), failure.get());
      String message = HtmlUtil.escapeHTML(messageOf(failure.get()));
      testOutputChunk(page, "<p class=\"error\">" + message + "</p>");
    }
  }

  private Optional<SlimExceptionResult> failureOf(Instruction instruction)
      throws SlimCommunicationException {
    Object answer = client.invokeAndGetResponse(List.of(instruction)).get(instruction.getId());
    return answer instanceof String text && text.startsWith(SlimServer.EXCEPTION_TAG)
        ? Optional.of(new SlimExceptionResult(instruction.getId(), text))
        : Optional.empty();
  }

  private static String messageOf(SlimExceptionResult failure) {
    return failure.hasMessage() ? failure.getMessage() : failure.getException();
  }
}
