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

  /** A function for the browser to call before a page's own scripts. */
  static final String PRELOAD = "function () {\n" + WATCH + "watch(true); }";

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
