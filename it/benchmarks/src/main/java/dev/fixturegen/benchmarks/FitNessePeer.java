package dev.fixturegen.benchmarks;

import fitnesse.testrunner.WikiTestPage;
import fitnesse.wiki.PageType;
import fitnesse.wiki.SystemVariableSource;
import fitnesse.wiki.WikiPage;
import fitnesse.wiki.fs.FileSystemPageFactory;
import java.io.File;

/** FitNesse parsing and rendering each test page of a wiki, as it does before it runs one. */
public final class FitNessePeer {
  private FitNessePeer() {}

  /** Prints how many pages it rendered from the root folder, and in how many seconds. */
  public static void main(String[] arguments) {
    long start = System.nanoTime();
    File root = new File(arguments[0]);
    int pages =
        render(
            new FileSystemPageFactory()
                .makePage(root, root.getName(), null, new SystemVariableSource()));
    System.out.println(pages + " " + (System.nanoTime() - start) / 1e9);
  }

  private static int render(WikiPage page) {
    boolean rendered =
        page.getData().hasAttribute(PageType.TEST.toString())
            && new WikiTestPage(page).getHtml().contains("<table");
    return (rendered ? 1 : 0) + page.getChildren().stream().mapToInt(FitNessePeer::render).sum();
  }
}
