package dev.fixturegen.web.internal.run;

import dev.fixturegen.db.internal.page.PageListener;
import dev.fixturegen.db.internal.slim.TypedText;
import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.name.Names;
import dev.fixturegen.rows.internal.scope.Sessions;
import dev.fixturegen.web.internal.run.StepLog.Origin;
import dev.fixturegen.web.internal.run.TestCase.Sibling;
import fitnesse.slim.Converter;
import fitnesse.slim.SlimError;
import fitnesse.slim.converters.ConverterRegistry;
import fitnesse.slim.fixtureInteraction.FixtureInteraction;
import fitnesse.wiki.PageType;
import fitnesse.wiki.PathParser;
import fitnesse.wiki.SystemVariableSource;
import fitnesse.wiki.WikiPage;
import fitnesse.wiki.WikiPageProperty;
import fitnesse.wiki.fs.FileSystemPageFactory;
import java.io.File;
import java.util.List;
import java.util.Optional;
import org.jsoup.Jsoup;

/**
 * Makes each wiki page a test, and each call of a scenario a group. Nothing loads this class, or
 * FitNesse with it, until Slim calls.
 */
public final class WikiPages implements PageListener {

  static {
    // A step returns its browser, and Slim paints a row green for true.
    ConverterRegistry.addConverter(
        StepLibrary.class,
        new Converter<>() {
          @Override
          public String toString(StepLibrary steps) {
            return String.valueOf(steps != null);
          }

          @Override
          public StepLibrary fromString(String cell) {
            throw new SlimError("'" + cell + "' is not a browser.");
          }
        });
  }

  @Override
  public FixtureInteraction around(FixtureInteraction usual) {
    return new DomainSteps(usual);
  }

  @Override
  public void pageBegins(String path, String wikiFolder) {
    String title = TestCase.titleOf(path.substring(path.lastIndexOf('.') + 1));
    CurrentTest.begin(new TestCase(path, title, true, () -> siblings(path, wikiFolder)));
  }

  @Override
  public void scenarioBegins(String title) {
    CurrentTest.find().ifPresent(test -> test.log().begin(Origin.BLOCK, TypedText.recover(title)));
  }

  @Override
  public void scenarioEnds() {
    CurrentTest.find().ifPresent(test -> test.log().end(Origin.BLOCK));
  }

  @Override
  public void pageEnds(boolean passed) {
    CurrentTest.end(
        passed
            ? Optional.empty()
            : Optional.of("A cell of the page is wrong. FitNesse's result page shows which."));
  }

  /**
   * Where FitNesse has fixturegen on {@code !path} alone, nothing announces pages: one begins at
   * the first step, and the CleanUp table ends it.
   */
  static void beginUnannouncedPage() {
    new WikiPages().pageBegins("UnnamedPage", "");
    Sessions.current().page().onCleanUp(() -> CurrentTest.end(Optional.empty()));
  }

  private static List<Sibling> siblings(String path, String wikiFolder) {
    if (wikiFolder.isEmpty()) {
      throw new FixtureException(
          "The pages beside this one are unknown. Variations need a wiki of files, and fixturegen on FitNesse's own classpath.");
    }
    File folder = new File(wikiFolder);
    WikiPage root =
        new FileSystemPageFactory()
            .makePage(folder, folder.getName(), null, new SystemVariableSource());
    WikiPage page = root.getPageCrawler().getPage(PathParser.parse(path));
    return page.getParent().getChildren().stream()
        .filter(
            other ->
                !other.getName().equals(page.getName())
                    && other.getData().hasAttribute(PageType.TEST.toString()))
        .map(
            other ->
                new Sibling(
                    other.getFullPath().toString(),
                    List.of(TestCase.titleOf(other.getName()), other.getName()),
                    () -> isUnfinished(other)))
        .toList();
  }

  /** The rendered page has its includes in it, and its comments left out. */
  private static boolean isUnfinished(WikiPage page) {
    return page.getData().hasAttribute(WikiPageProperty.PRUNE)
        || Jsoup.parse(page.getHtml()).select("td:first-child").stream()
            .anyMatch(cell -> Names.key(cell.text()).equals("forcefailure"));
  }
}
