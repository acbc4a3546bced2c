package dev.fixturegen.web.internal.driver;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.bidi.module.Script;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogType;

/**
 * An installed Chromium or Chrome. Selenium is given both programs, so it downloads nothing. A
 * start takes seconds, so browsers are wiped and reused until the JVM ends.
 */
public record Chromium(Path binary, Path driver, boolean headless) implements BrowserKind {
  private static final List<String> QUIET =
      List.of(
          "--disable-background-networking",
          "--disable-component-update",
          "--disable-dev-shm-usage",
          "--disable-gpu",
          "--disable-quic",
          "--disable-sync",
          "--no-first-run",
          "--no-pings",
          "--no-proxy-server",
          "--window-size=1280,900");

  /** It warns that it has no typed DevTools client for this version, and none is used. */
  private static final Logger LOG = Logger.getLogger("org.openqa.selenium");

  private static final Map<Pool, Queue<WebDriver>> IDLE = new ConcurrentHashMap<>();
  private static final Set<WebDriver> RUNNING = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> RUNNING.forEach(Chromium::quit)));
  }

  private record Pool(Chromium engine, Hosts hosts) {}

  /** The programs that the settings name, or else those on the PATH. */
  public static Chromium find(Settings settings) {
    return new Chromium(
        Programs.find(
            settings,
            "chrome.binary",
            List.of("chromium", "chromium-browser", "google-chrome", "chrome")),
        Programs.find(settings, "chrome.driver", List.of("chromedriver")),
        Boolean.parseBoolean(settings.get("chrome.headless").orElse("true")));
  }

  @Override
  public String name() {
    return "Chromium";
  }

  @Override
  public WebDriver borrow(Hosts hosts) {
    WebDriver idle = idle(hosts).poll();
    return idle != null ? idle : start(hosts);
  }

  @Override
  public ScriptMonitor monitor(WebDriver borrowed) {
    return new ChromiumScripts(borrowed);
  }

  @Override
  public void giveBack(WebDriver borrowed, Hosts hosts, Set<String> origins) {
    try {
      wipe((ChromeDriver) borrowed, origins);
      idle(hosts).add(borrowed);
    } catch (WebDriverException e) {
      quit(borrowed);
    }
  }

  /**
   * The command line. Chromium refuses to run as root with its sandbox, so only root goes without.
   */
  List<String> arguments(Hosts hosts, String user) {
    List<String> arguments = new ArrayList<>(QUIET);
    arguments.add("--host-resolver-rules=" + hosts.resolverRules());
    if (headless) {
      arguments.add("--headless");
    }
    if (user.equals("root")) {
      arguments.add("--no-sandbox");
    }
    return arguments;
  }

  private Queue<WebDriver> idle(Hosts hosts) {
    return IDLE.computeIfAbsent(new Pool(this, hosts), pool -> new ConcurrentLinkedQueue<>());
  }

  private WebDriver start(Hosts hosts) {
    LOG.setLevel(Level.SEVERE);
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(binary.toFile())
            .addArguments(arguments(hosts, System.getProperty("user.name")))
            .setExperimentalOption(
                "prefs",
                Map.of(
                    "credentials_enable_service",
                    false,
                    "profile.password_manager_leak_detection",
                    false,
                    "download_restrictions",
                    3));
    options.setCapability("webSocketUrl", true);
    options.setCapability("goog:loggingPrefs", Map.of(LogType.PERFORMANCE, "ALL"));
    try {
      WebDriver started =
          new ChromeDriver(
              new ChromeDriverService.Builder().usingDriverExecutable(driver.toFile()).build(),
              options);
      RUNNING.add(started);
      new Script(started).addPreloadScript(PageScripts.PRELOAD);
      return started;
    } catch (WebDriverException e) {
      throw new FixtureException(
          "%s cannot start %s: %s".formatted(driver, binary, e.getRawMessage()), e);
    }
  }

  /** A new tab has no history and no session storage. */
  private static void wipe(ChromeDriver browser, Set<String> origins) {
    Set<String> used = browser.getWindowHandles();
    String fresh = browser.switchTo().newWindow(WindowType.TAB).getWindowHandle();
    used.forEach(tab -> browser.switchTo().window(tab).close());
    browser.switchTo().window(fresh);
    browser.executeCdpCommand("Network.clearBrowserCookies", Map.of());
    browser.executeCdpCommand("Network.clearBrowserCache", Map.of());
    for (String origin : origins) {
      browser.executeCdpCommand(
          "Storage.clearDataForOrigin", Map.of("origin", origin, "storageTypes", "all"));
    }
  }

  private static void quit(WebDriver browser) {
    RUNNING.remove(browser);
    try {
      browser.quit();
    } catch (WebDriverException e) {
      LOG.log(Level.FINE, "The browser had already gone", e);
    }
  }
}
