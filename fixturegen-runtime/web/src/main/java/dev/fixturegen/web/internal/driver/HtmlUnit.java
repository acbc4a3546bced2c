package dev.fixturegen.web.internal.driver;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.ConnectException;
import java.net.UnknownHostException;
import java.util.List;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.htmlunit.BrowserVersion;
import org.htmlunit.SilentCssErrorHandler;
import org.htmlunit.WebClient;
import org.htmlunit.WebRequest;
import org.htmlunit.WebResponse;
import org.htmlunit.WebResponseData;
import org.htmlunit.util.WebConnectionWrapper;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.htmlunit.HtmlUnitDriver;

/** The browser that needs no installing. It is cheap to make, so none is reused. */
record HtmlUnit() implements BrowserKind {
  private static final Logger LOG = Logger.getLogger("org.htmlunit");

  @Override
  public String name() {
    return "HtmlUnit";
  }

  @Override
  public WebDriver borrow(Hosts hosts) {
    LOG.setLevel(Level.SEVERE);
    HtmlUnitDriver driver = new HtmlUnitDriver(BrowserVersion.CHROME, true);
    WebClient client = driver.getWebClient();
    // As in any browser, a page lives on after an error in a script or a style sheet.
    client.getOptions().setThrowExceptionOnScriptError(false);
    client.getOptions().setFetchPolyfillEnabled(true);
    client.setCssErrorHandler(new SilentCssErrorHandler());
    client.setWebConnection(
        new WebConnectionWrapper(client.getWebConnection()) {
          @Override
          public WebResponse getResponse(WebRequest request) throws IOException {
            String host = request.getUrl().getHost();
            if (hosts.allow(host)) {
              try {
                return super.getResponse(request);
              } catch (ConnectException | UnknownHostException e) {
                // The driver passes over these two in silence, and stays on the page that it was
                // on.
                throw new IOException(e.getMessage(), e);
              }
            }
            byte[] reason = (host + " is not in fixturegen.hosts.").getBytes(UTF_8);
            return new WebResponse(
                new WebResponseData(reason, 403, "Forbidden", List.of()), request, 0);
          }
        });
    return driver;
  }

  @Override
  public ScriptMonitor monitor(WebDriver driver) {
    return new HtmlUnitScripts((HtmlUnitDriver) driver);
  }

  @Override
  public void giveBack(WebDriver driver, Hosts hosts, Set<String> origins) {
    driver.quit();
  }
}
