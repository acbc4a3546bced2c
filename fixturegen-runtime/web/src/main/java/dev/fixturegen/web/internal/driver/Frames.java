package dev.fixturegen.web.internal.driver;

import dev.fixturegen.web.internal.sight.NotThere;
import dev.fixturegen.web.internal.sight.PageActivity;
import dev.fixturegen.web.internal.sight.PageSnapshot;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.JavascriptExecutor;
import org.openqa.selenium.NoSuchSessionException;
import org.openqa.selenium.NotFoundException;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;

/** Reads a window's page with all its frames, and finds their elements again. */
final class Frames {
  private static final int MAX_DEPTH = 8;
  private static final Pattern HOST = Pattern.compile("^https?://(?:[^/@]*@)?(\\[[^]]*]|[^/:?#]+)");

  private final WebDriver driver;
  private final Hosts hosts;
  private boolean isInFrame;

  Frames(WebDriver driver, Hosts hosts) {
    this.driver = driver;
    this.hosts = hosts;
  }

  PageSnapshot read() {
    try {
      leave();
      return read("", 0);
    } catch (NotFoundException e) {
      throw new NotThere("A frame or a window keeps changing: " + Tab.reason(e));
    }
  }

  /**
   * Calls a function of tab.js that gives the element. The driver stays in that element's frame.
   */
  WebElement live(Element element, String purpose) {
    leave();
    String[] path = element.attr(PageSnapshot.INDEX).split("/", -1);
    for (int depth = 0; depth < path.length - 1; depth++) {
      enter(path[depth]);
    }
    return element(purpose, path[path.length - 1]);
  }

  /** Takes the driver to the window's own page. */
  void leave() {
    if (isInFrame) {
      driver.switchTo().defaultContent();
      isInFrame = false;
    }
  }

  /** Null where the page has no scripts, as HtmlUnit's pages of plain text do not. */
  @Nullable Object run(String function, Object... arguments) {
    try {
      return ((JavascriptExecutor) driver).executeScript(PageScripts.calling(function), arguments);
    } catch (UnsupportedOperationException e) {
      return null;
    } catch (NoSuchSessionException e) {
      throw e;
    } catch (WebDriverException e) {
      // A navigation can cut a script short, which browsers report in many ways.
      throw new NotThere("The page cannot be read: " + Tab.reason(e));
    }
  }

  private PageSnapshot read(String place, int depth) {
    if (!(run("look", place) instanceof List<?> seen)) {
      String text = new Element("pre").text(String.valueOf(driver.getPageSource())).outerHtml();
      return PageSnapshot.of(text, String.valueOf(driver.getCurrentUrl()), PageActivity.NONE);
    }
    PageActivity activity =
        new PageActivity(
            texts(seen.get(2)), texts(seen.get(3)), (Boolean) seen.get(4), (Boolean) seen.get(5));
    PageSnapshot own = PageSnapshot.of((String) seen.get(0), (String) seen.get(1), activity);
    for (Element frame : own.frames()) {
      activity = activity.and(fill(frame, depth + 1));
    }
    return new PageSnapshot(own.document(), activity);
  }

  /** Puts into the frame's element what it shows, or else why that cannot be read. */
  private PageActivity fill(Element frame, int depth) {
    String index = frame.attr(PageSnapshot.INDEX);
    Matcher host = HOST.matcher(frame.absUrl("src"));
    boolean isFetched = host.find() && !frame.hasAttr("srcdoc");
    if (depth > MAX_DEPTH || (isFetched && !hosts.allow(host.group(1)))) {
      frame.attr(
          PageSnapshot.UNREAD,
          depth > MAX_DEPTH
              ? "It lies more than " + MAX_DEPTH + " frames deep."
              : host.group(1) + " is not in fixturegen.hosts.");
      return PageActivity.NONE;
    }
    enter(index.substring(index.lastIndexOf('/') + 1));
    PageSnapshot inner = read(index + "/", depth);
    driver.switchTo().parentFrame();
    if (inner.address().startsWith("chrome-error:")
        || (isFetched && inner.address().equals("about:blank"))) {
      frame.attr(PageSnapshot.UNREAD, "It has not loaded.");
    } else {
      Element page = inner.document().child(0);
      page.setBaseUri(inner.address().startsWith("about:") ? frame.baseUri() : inner.address());
      frame.empty().appendChild(page);
    }
    return inner.activity();
  }

  private void enter(String index) {
    isInFrame = true;
    try {
      driver.switchTo().frame(element("find", index));
    } catch (NotFoundException e) {
      throw new NotThere("A frame keeps changing: " + Tab.reason(e));
    }
  }

  private WebElement element(String purpose, String index) {
    if (run(purpose, index) instanceof WebElement live) {
      return live;
    }
    throw new NotThere("The page keeps changing.");
  }

  private static List<String> texts(Object list) {
    return ((List<?>) list).stream().map(String::valueOf).toList();
  }
}
