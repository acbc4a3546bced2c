package dev.fixturegen.web.internal.driver;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.ProjectFolder;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.web.internal.sight.Choices;
import dev.fixturegen.web.internal.sight.NotThere;
import dev.fixturegen.web.internal.sight.PageActivity;
import dev.fixturegen.web.internal.sight.PageSnapshot;
import java.net.URI;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;
import org.openqa.selenium.Cookie;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

/** One persona's browser. Steps read snapshots of it, and act on elements found in those. */
public final class Tab implements AutoCloseable {
  private static final Pattern ORIGIN = Pattern.compile("^https?://[^/?#]+");

  /** Keys would go to a picker, which reads them in the order of the machine's locale. */
  private static final String PICKERS =
      "input[type~=(?i)^(date|time|datetime-local|month|week|color|range)$]";

  /**
   * How long a page must be at rest to count as settled. It bridges the gap between an answer and
   * its drawing.
   */
  private static final Duration QUIET = Duration.ofMillis(200);

  /** The longest that {@code watch.js} takes note of. */
  private static final Duration LONGEST_TIMER = Duration.ofSeconds(4);

  private final BrowserKind engine;
  private final Hosts hosts;
  private final WaitLimit waitLimit;
  private final WebDriver driver;
  private final List<String> background;
  private final Frames frames;
  private final Windows windows;
  private final ScriptMonitor scripts;
  private final Set<String> givenUp = new HashSet<>();
  private final Set<String> origins = new HashSet<>();
  private @Nullable PageSnapshot latest;

  public Tab(Settings settings, URI application) {
    this.engine = BrowserKind.of(settings);
    this.hosts = Hosts.of(settings, application);
    this.waitLimit = WaitLimit.of(settings);
    this.background =
        settings.get("backgroundRequests").stream()
            .flatMap(Pattern.compile("[,\\s]+")::splitAsStream)
            .filter(part -> !part.isEmpty())
            .toList();
    this.driver = engine.borrow(hosts);
    this.frames = new Frames(driver, hosts);
    this.windows = new Windows(driver);
    this.scripts = engine.monitor(driver);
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
    frames.leave();
    return driver.manage().getCookies();
  }

  public void open(URI address) {
    if (!hosts.allow(address.getHost())) {
      throw new FixtureException(
          "The browser may not reach %s. Add it to fixturegen.hosts.".formatted(address.getHost()));
    }
    try {
      windows.follow();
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
    try {
      return waitLimit.until(() -> attempt.apply(look()));
    } catch (NotThere miss) {
      throw scripts
          .failure()
          .<FixtureException>map(
              failure -> new FixtureException(miss.getMessage() + " " + hint(failure), miss))
          .orElse(miss);
    }
  }

  /**
   * Waits until something has been absent for a moment from a page that awaits nothing. Timers and
   * animations may follow each other for ever, so they hold this up only until the wait is over and
   * the longest timer would have fired.
   *
   * @param check misses while the thing is there, or may still come
   */
  public void awaitAbsence(Consumer<PageSnapshot> check) {
    AtomicLong lastStir = new AtomicLong(System.nanoTime());
    long deadline =
        lastStir.get() + Math.max(waitLimit.limit().toNanos(), LONGEST_TIMER.plus(QUIET).toNanos());
    while (true) {
      // Before the look, which can take longer than the moment that is waited for.
      long asked = System.nanoTime();
      await(
          page -> {
            long before = lastStir.getAndSet(System.nanoTime());
            check.accept(page);
            requireSettled(page);
            if (!page.activity().hasTimers() && !page.activity().isMoving()) {
              lastStir.set(before);
            }
            return page;
          });
      if (asked - lastStir.get() >= QUIET.toNanos() || asked - deadline >= 0) {
        return;
      }
      WaitLimit.pause();
    }
  }

  private void requireSettled(PageSnapshot page) {
    scripts
        .failure()
        .filter(ScriptMonitor.Failure::isBrowsersFault)
        .ifPresent(
            failure -> {
              throw new FixtureException("What the page would show is unknown. " + hint(failure));
            });
    List<String> awaited = page.activity().awaited();
    if (!awaited.isEmpty()) {
      throw new NotThere(
          "The page has not settled: it waits for %s. Raise fixturegen.wait or, if that request never ends, name it in fixturegen.backgroundRequests."
              .formatted(awaited.get(0).replaceFirst("\\?.*", "")));
    }
  }

  private String hint(ScriptMonitor.Failure failure) {
    return "%s could not run a script of this page (%s). Set fixturegen.browser=chrome to use Chromium."
        .formatted(engine.name(), failure.reason());
  }

  /** Replaces what the field holds. */
  public void type(Element field, String value) {
    WebElement live = frames.live(field, "enter");
    if (field.is(PICKERS)) {
      if (!value.equals(frames.run("set", live, value))) {
        throw new FixtureException(
            "A %s field does not take '%s'. Write dates as 2058-04-30 and times as 13:45."
                .formatted(field.attr("type"), value));
      }
    } else if (field.is("input[type=file]")) {
      live.sendKeys(ProjectFolder.get().resolve(value).normalize().toString());
    } else {
      if (field.is("input, textarea")) {
        frames.run("set", live, ""); // React takes no notice of the driver's clear.
      } else {
        live.clear();
      }
      if (!value.isEmpty()) {
        live.sendKeys(value);
      }
    }
  }

  public void choose(Choices.Choice choice) {
    frames.live(choice.field(), "enter");
    if (choice.click() != null) {
      frames.live(choice.click(), "find").click();
    }
  }

  public void press(Element button) {
    frames.live(button, "press").click();
  }

  /** Closes a list that stays open after a choice. */
  public void dismissList() {
    new Actions(driver).sendKeys(Keys.ESCAPE).perform();
  }

  /** Closes the window that opened last, and goes on in the one before it. */
  public void closeWindow() {
    windows.closeNewest();
  }

  /** Waits for what the latest action set off. A page that never rests is taken as it is. */
  public void settle() {
    try {
      waitLimit.until(
          () -> {
            PageActivity activity = look().activity();
            if (!activity.loading().isEmpty() || activity.isMoving()) {
              throw new NotThere("The page is still loading.");
            }
            return true;
          });
    } catch (NotThere stillBusy) {
      givenUp.addAll(scripts.loading());
      frames.leave();
      frames.run("rest");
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
    windows.follow();
    // Asked first, so that a script that has arrived has also had its effect on what is read.
    List<String> loading = scripts.loading();
    PageSnapshot page = frames.read();
    givenUp.retainAll(loading);
    PageActivity ofScripts =
        new PageActivity(
            loading.stream().filter(address -> !givenUp.contains(address)).toList(),
            List.copyOf(givenUp),
            false,
            false);
    latest = new PageSnapshot(page.document(), page.activity().and(ofScripts).ignoring(background));
    ORIGIN.matcher(latest.address()).results().forEach(origin -> origins.add(origin.group()));
    return latest;
  }
}
