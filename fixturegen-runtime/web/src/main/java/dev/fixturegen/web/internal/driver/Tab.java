package dev.fixturegen.web.internal.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.ProjectFolder;
import dev.fixturegen.web.internal.sight.Fields;
import dev.fixturegen.web.internal.sight.NotThere;
import dev.fixturegen.web.internal.sight.PageSnapshot;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.Cookie;
import org.openqa.selenium.JavascriptExecutor;
import org.openqa.selenium.NoSuchSessionException;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;

/** One persona's browser. Steps read snapshots of it, and act on elements found in those. */
public final class Tab implements AutoCloseable {
  private static final String SCRIPT = script();
  private static final Pattern ORIGIN = Pattern.compile("^https?://[^/?#]+");

  /** Keys would go to a picker, which reads them in the order of the machine's locale. */
  private static final String PICKERS =
      "input[type~=(?i)^(date|time|datetime-local|month|week|color|range)$]";

  private final BrowserKind engine;
  private final Hosts hosts;
  private final WaitLimit waitLimit;
  private final WebDriver driver;
  private final Set<String> origins = new HashSet<>();
  private @Nullable PageSnapshot latest;

  public Tab(BrowserKind engine, Hosts hosts, WaitLimit waitLimit) {
    this.engine = engine;
    this.hosts = hosts;
    this.waitLimit = waitLimit;
    this.driver = engine.borrow(hosts);
  }

  public String engineName() {
    return engine.name();
  }

  public Hosts hosts() {
    return hosts;
  }

  /** The page as it was last looked at; empty before the first is opened. */
  public Optional<PageSnapshot> latest() {
    return Optional.ofNullable(latest);
  }

  /** The cookies of the current page. */
  public Set<Cookie> cookies() {
    return driver.manage().getCookies();
  }

  public void open(URI address) {
    if (!hosts.allow(address.getHost())) {
      throw new FixtureException(
          "The browser may not reach %s. Add it to fixturegen.hosts.".formatted(address.getHost()));
    }
    try {
      driver.get(address.toString());
    } catch (WebDriverException e) {
      throw new FixtureException(
          "%s cannot be opened. Is the application running? %s".formatted(address, reason(e)), e);
    }
    settle();
  }

  /** Looks at the page again and again, until the attempt is no {@link NotThere}. */
  public <T> T await(Function<PageSnapshot, T> attempt) {
    if (latest == null) {
      throw new FixtureException("No page is open yet. Begin with an open step.");
    }
    return waitLimit.until(() -> attempt.apply(look()));
  }

  /** Replaces what the field holds. */
  public void type(Element field, String value) {
    WebElement live = live(field, "enter");
    if (field.is(PICKERS)) {
      if (!value.equals(run("set", live, value))) {
        throw new FixtureException(
            "A %s field does not take '%s'. Write dates as 2058-04-30 and times as 13:45."
                .formatted(field.attr("type"), value));
      }
    } else if (field.is("input[type=file]")) {
      live.sendKeys(ProjectFolder.get().resolve(value).normalize().toString());
    } else {
      live.clear();
      if (!value.isEmpty()) {
        live.sendKeys(value);
      }
    }
  }

  public void choose(Fields.Choice choice) {
    live(choice.field(), "enter");
    if (choice.click() != null) {
      live(choice.click(), "find").click();
    }
  }

  public void press(Element button) {
    live(button, "press").click();
  }

  /** Waits for what the latest action set off. A page that never rests is taken as it is. */
  public void settle() {
    try {
      waitLimit.until(
          () -> {
            if (look().busy()) {
              throw new NotThere("The page is still loading.");
            }
            return true;
          });
    } catch (NotThere stillBusy) {
      run("rest");
    }
  }

  @Override
  public void close() {
    engine.giveBack(driver, hosts, origins);
  }

  /** The first line of what the browser said. */
  public static String reason(WebDriverException e) {
    return String.valueOf(e.getRawMessage()).lines().findFirst().orElse("");
  }

  private PageSnapshot look() {
    if (run("look") instanceof List<?> seen) {
      latest = PageSnapshot.of((String) seen.get(0), (String) seen.get(1), (Boolean) seen.get(2));
    } else {
      String text = new Element("pre").text(String.valueOf(driver.getPageSource())).outerHtml();
      latest = PageSnapshot.of(text, String.valueOf(driver.getCurrentUrl()), false);
    }
    ORIGIN.matcher(latest.address()).results().forEach(origin -> origins.add(origin.group()));
    return latest;
  }

  private WebElement live(Element element, String purpose) {
    if (run(purpose, element.attr(PageSnapshot.INDEX)) instanceof WebElement live) {
      return live;
    }
    throw new NotThere("The page keeps changing.");
  }

  /** Null where the page has no scripts, as HtmlUnit's pages of plain text do not. */
  private @Nullable Object run(String function, Object... arguments) {
    try {
      return ((JavascriptExecutor) driver)
          .executeScript(SCRIPT + "." + function + ".apply(null, arguments);", arguments);
    } catch (UnsupportedOperationException e) {
      return null;
    } catch (NoSuchSessionException e) {
      throw e;
    } catch (WebDriverException e) {
      // A navigation can cut a script short, which browsers report in many ways.
      throw new NotThere("The page cannot be read: " + reason(e));
    }
  }

  private static String script() {
    try (InputStream in = requireNonNull(Tab.class.getResourceAsStream("tab.js"))) {
      return new String(in.readAllBytes(), UTF_8) + "return fixturegen()";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
