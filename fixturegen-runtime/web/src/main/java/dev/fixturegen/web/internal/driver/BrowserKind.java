package dev.fixturegen.web.internal.driver;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import java.util.Locale;
import java.util.Set;
import org.openqa.selenium.WebDriver;

/** A kind of browser. Each persona borrows one, with no cookies, for the length of a test. */
public sealed interface BrowserKind permits HtmlUnit, Chromium {
  /** The one that {@code fixturegen.browser} names. */
  static BrowserKind of(Settings settings) {
    String name = settings.get("browser").orElse("htmlunit");
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "htmlunit" -> new HtmlUnit();
      case "chrome", "chromium" -> Chromium.find(settings);
      default ->
          throw new FixtureException(
              "fixturegen.browser is '%s'. Set it to htmlunit or chrome.".formatted(name));
    };
  }

  /** Its name for readers of the report. */
  String name();

  WebDriver borrow(Hosts hosts);

  /** Begins to follow the scripts of a browser that was just borrowed. */
  ScriptMonitor monitor(WebDriver driver);

  /** Takes a browser back, which has been at these origins. */
  void giveBack(WebDriver driver, Hosts hosts, Set<String> origins);
}
