package dev.fixturegen.web.internal.driver;

import java.util.Collections;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.htmlunit.Page;
import org.htmlunit.ScriptException;
import org.htmlunit.ScriptPreProcessor;
import org.htmlunit.html.FrameWindow;
import org.htmlunit.html.HtmlElement;
import org.htmlunit.html.HtmlPage;
import org.htmlunit.javascript.SilentJavaScriptErrorListener;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.htmlunit.HtmlUnitDriver;

/**
 * Begins to watch each page before its first script, and notes the scripts that HtmlUnit cannot
 * run.
 */
final class HtmlUnitScripts extends SilentJavaScriptErrorListener
    implements ScriptMonitor, ScriptPreProcessor {
  /** A name in lower case is the application's own, unless it is one of the platform's. */
  private static final Pattern OWN_NAME_MISSING =
      Pattern.compile(
          "ReferenceError: \"(?!customElements|structuredClone|queueMicrotask|requestIdleCallback|globalThis|indexedDB|caches|navigation|scheduler)[a-z_$].*");

  private final HtmlUnitDriver driver;
  private final Set<Page> watched =
      Collections.synchronizedSet(Collections.newSetFromMap(new WeakHashMap<>()));
  private final Map<Page, Failure> failures = Collections.synchronizedMap(new WeakHashMap<>());

  HtmlUnitScripts(HtmlUnitDriver driver) {
    this.driver = driver;
    driver.getWebClient().setJavaScriptErrorListener(this);
    driver.getWebClient().setScriptPreProcessor(this);
  }

  @Override
  public String preProcess(
      @Nullable HtmlPage page,
      String source,
      String name,
      int line,
      @Nullable HtmlElement element) {
    if (page != null && watched.add(page)) {
      page.executeJavaScript(PageScripts.FIRST);
    }
    return source;
  }

  @Override
  public void scriptException(HtmlPage page, ScriptException e) {
    String reason =
        String.valueOf(e.getMessage()).lines().findFirst().orElse("").replaceAll("\\?[^\\s#]*", "");
    failures.merge(
        page,
        new Failure(reason, !OWN_NAME_MISSING.matcher(reason).matches()),
        (first, later) -> first.isBrowsersFault() || !later.isBrowsersFault() ? first : later);
  }

  @Override
  public Optional<Failure> failure() {
    return failuresOf(driver.getCurrentWindow().getWebWindow().getTopWindow().getEnclosedPage())
        .max(Comparator.comparing(Failure::isBrowsersFault));
  }

  /** HtmlUnit passes over a module in silence, and runs the fallback of a page that has one. */
  private Stream<Failure> failuresOf(Page shown) {
    if (!(shown instanceof HtmlPage page)) {
      return Stream.empty();
    }
    boolean skipsModule =
        page.querySelector("script[type=module]") != null
            && page.querySelector("script[nomodule]") == null;
    return Stream.concat(
        Stream.ofNullable(
            skipsModule ? new Failure("it runs no JavaScript modules", true) : failures.get(page)),
        page.getFrames().stream().map(FrameWindow::getEnclosedPage).flatMap(this::failuresOf));
  }
}
