package dev.fixturegen.web.internal.driver;

import dev.fixturegen.rows.internal.json.JsonObject;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Reads the network's events from chromedriver's log, since no page can see a pending import. */
final class ChromiumScripts implements ScriptMonitor {
  private final WebDriver driver;
  private final Map<String, Pending> pending = new LinkedHashMap<>();

  private record Pending(String frame, String address) {}

  ChromiumScripts(WebDriver driver) {
    this.driver = driver;
    driver.manage().logs().get(LogType.PERFORMANCE); // Those of the last borrower.
  }

  @Override
  public List<String> loading() {
    for (LogEntry entry : driver.manage().logs().get(LogType.PERFORMANCE)) {
      JsonObject event = JsonObject.read(entry.getMessage()).object("message");
      JsonObject details = event.object("params");
      switch (event.text("method")) {
        case "Network.requestWillBeSent" -> {
          // A worker's script is of no frame, and its end is logged elsewhere.
          if ("Script".equals(details.textOrNull("type"))
              && details.has("frameId")
              && !details.text("loaderId").isEmpty()) {
            pending.put(
                details.text("requestId"),
                new Pending(details.text("frameId"), details.object("request").text("url")));
          }
        }
        case "Network.loadingFinished", "Network.loadingFailed" ->
            pending.remove(details.text("requestId"));
        case "Page.frameNavigated" -> forget(details.object("frame").text("id"));
        case "Page.frameDetached" -> forget(details.text("frameId"));
        default -> {}
      }
    }
    return pending.values().stream().map(Pending::address).toList();
  }

  private void forget(String frame) {
    pending.values().removeIf(script -> script.frame.equals(frame));
  }
}
