package dev.fixturegen.web.internal.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The JavaScript that runs in the application's pages. */
final class PageScripts {
  private static final String WATCH = read("watch.js");
  private static final String TAB = read("tab.js");

  /** For a browser that runs it just before a page's first script. */
  static final String FIRST = "(function () {\n" + WATCH + "watch(true); })()";

  /** A function for a browser to call on each new page. In a new window that can be too late. */
  static final String PRELOAD = "function () {\n" + WATCH + "watch(); }";

  private PageScripts() {}

  /** A script that gives its arguments to one of the functions in tab.js. */
  static String calling(String function) {
    return WATCH + TAB + "return fixturegen()." + function + ".apply(null, arguments);";
  }

  private static String read(String name) {
    try (InputStream in = requireNonNull(PageScripts.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
