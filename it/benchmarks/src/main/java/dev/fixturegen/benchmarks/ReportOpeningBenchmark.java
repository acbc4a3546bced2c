package dev.fixturegen.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.sun.net.httpserver.HttpServer;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.web.Browser;
import dev.fixturegen.web.internal.driver.Chromium;
import dev.fixturegen.web.internal.driver.Hosts;
import dev.fixturegen.web.internal.run.CurrentTest;
import dev.fixturegen.web.internal.run.TestCase;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.openqa.selenium.JavascriptExecutor;
import org.openqa.selenium.WebDriver;

/**
 * Opens the reports of a 500-step run and a 20-step run from disk in headless Chromium, and takes
 * the browser's own time from the navigation's start to the first frame after the load.
 */
final class ReportOpeningBenchmark implements Benchmark {
  private static final int STEPS_PER_TURN = 10;
  private static final String SHOWN_AFTER =
      "requestAnimationFrame(() => setTimeout(() => arguments[0](performance.now())))";

  @Override
  public List<Ratio> run(Bench bench) throws IOException {
    Path report = bench.folder().resolve("report");
    URI site = record(report);
    Settings settings = Settings.load();
    Chromium chromium = Chromium.find(settings);
    Hosts hosts = Hosts.of(settings, site);
    WebDriver reader = chromium.borrow(hosts);
    try {
      return List.of(
          compare(reader, report, "index.html", "Swim lanes"),
          compare(reader, report, "steps.html", "Linear view"));
    } finally {
      chromium.giveBack(reader, hosts, Set.of());
    }
  }

  private static Ratio compare(WebDriver reader, Path report, String page, String view) {
    List<Double> longRun = new ArrayList<>();
    List<Double> shortRun = new ArrayList<>();
    for (int round = 0; round < Bench.rounds(9); round++) {
      longRun.add(millisToOpen(reader, report.resolve("use-cases/Steps500").resolve(page)));
      shortRun.add(millisToOpen(reader, report.resolve("use-cases/Steps20").resolve(page)));
    }
    return Ratio.atMost(
        5,
        view + ": opening 500 steps / 20 steps",
        Bench.median(longRun),
        Bench.median(shortRun),
        "ms");
  }

  private static double millisToOpen(WebDriver reader, Path page) {
    reader.get("about:blank");
    reader.get(page.toUri().toString());
    return ((Number) requireNonNull(((JavascriptExecutor) reader).executeAsyncScript(SHOWN_AFTER)))
        .doubleValue();
  }

  /** Takes both runs against a site each of whose pages is different, and gives its address. */
  private static URI record(Path report) throws IOException {
    HttpServer server =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          byte[] page =
              """
          <title>Order</title><h1>Order</h1><p>Reference %s
          <form><label>Item <input name=item></label><label>Amount <input name=amount></label>
          <button>Save</button></form>"""
                  .formatted(UUID.randomUUID())
                  .getBytes(UTF_8);
          try (exchange) {
            exchange.getResponseHeaders().add("Content-Type", "text/html");
            exchange.sendResponseHeaders(200, page.length);
            exchange.getResponseBody().write(page);
          }
        });
    server.start();
    URI site = URI.create("http://127.0.0.1:" + server.getAddress().getPort());
    System.setProperty("fixturegen.reportDirectory", report.toString());
    try {
      take(20, site);
      take(500, site);
    } finally {
      System.clearProperty("fixturegen.reportDirectory");
      server.stop(0);
    }
    return site;
  }

  private static void take(int steps, URI site) {
    CurrentTest.begin(new TestCase("Steps" + steps, steps + " steps", false, List::of));
    Browser browser = new Browser(site.toString());
    for (int turn = 0; turn < steps / STEPS_PER_TURN; turn++) {
      browser
          .login(List.of("Ann", "Bob", "Carol").get(turn % 3))
          .group("Orders item " + turn)
          .open("/")
          .verifyTitle("Order")
          .enterInto("Item " + turn, "Item")
          .enterInto("12", "Amount")
          .press("Save")
          .endGroup()
          .verifyText("Reference")
          .remark("Nothing else happens today.")
          .capture()
          .advance("1 day");
    }
    CurrentTest.end(Optional.empty());
  }
}
