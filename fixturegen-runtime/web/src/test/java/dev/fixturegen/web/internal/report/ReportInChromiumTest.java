package dev.fixturegen.web.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.web.Application;
import dev.fixturegen.web.Browser;
import dev.fixturegen.web.OnStage;
import dev.fixturegen.web.Simulation;
import dev.fixturegen.web.Stage;
import dev.fixturegen.web.internal.driver.Chromium;
import dev.fixturegen.web.internal.driver.Hosts;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.JavascriptExecutor;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.support.ui.WebDriverWait;

/** The report as its reader has it: files on a disk, opened in a real browser. */
class ReportInChromiumTest extends OnStage {
  private final Hosts hosts = Hosts.of(Settings.of(Map.of()), URI.create("http://127.0.0.1"));
  private Chromium chromium;
  private WebDriver reader;

  @BeforeEach
  void runAndOpen() {
    chromium = Stage.chromium();
    reader = chromium.borrow(hosts);
    stage
        .set("wait", "0.1")
        .serve(
            "/site.css",
            "text/css",
            exchange -> "@import 'more.css'; h1 { background: url(logo.svg) }")
        .serve("/more.css", "text/css", exchange -> "h1 { color: rgb(1, 2, 3) }")
        .serve(
            "/logo.svg",
            "image/svg+xml",
            exchange -> "<svg xmlns='http://www.w3.org/2000/svg' width='7' height='7'/>")
        .page(
            "/",
            """
            <title>Shop</title><link rel=stylesheet href=/site.css><link rel=prefetch href=/next>
            <body onload="document.body.setAttribute('data-ran', document.body.getAttribute('data-ran') + '!')">
            <h1>Shop</h1><img src=/logo.svg><iframe src=/more.css></iframe><script>window.ran = true</script>
            <label>Item <input></label><button>Order</button><a href="javascript:window.ran = true">Go</a>""");
    Simulation.use(
        new Application() {
          @Override
          public void signIn(Browser browser, String persona) {
            browser.open("/");
          }
        });
    assertThatThrownBy(
            () ->
                stage.run(
                    "Order",
                    browser -> {
                      browser.login("Ann").enterInto("Hat", "Item").press("Order");
                      Stage.mail(
                          "bob@acme.test",
                          "Ordered",
                          "<img src="
                              + stage.address()
                              + "/pixel><script>window.ran = true</script>Hello");
                      browser.advance("1 day").login("Bob").press("Ship");
                    }))
        .hasMessageContaining("no 'Ship'");
    stage.requests().clear();
    open("");
  }

  @AfterEach
  void close() {
    if (reader != null) {
      chromium.giveBack(reader, hosts, Set.of());
    }
  }

  @Test
  void mailSitsUnderItsRecipientAndAFailureIsRedAndLabelled() {
    WebElement bob = find("thead th:nth-child(3)");
    assertThat(bob.getText()).endsWith("Bob");
    assertThat(find(".line.mail").getRect().x)
        .isBetween(bob.getRect().x, bob.getRect().x + bob.getRect().width);
    assertThat(find(".line.failed .badge").getText()).isEqualTo("Failed");
    assertThat(find(".line.failed .badge").getCssValue("background-color"))
        .isEqualTo("rgba(179, 38, 30, 1)");
  }

  @Test
  void iconOpensTheScreenWithItsLookAndHighlightsAndWithoutTheApplication() {
    find("#step-4 .icon").click();
    enterScreen();

    assertThat(find("input").getDomProperty("value")).isEqualTo("Hat");
    assertThat(find("input").getCssValue("outline")).isEqualTo("rgb(37, 99, 235) solid 3px");
    assertThat(find("button").getCssValue("outline")).isEqualTo("rgb(192, 38, 211) solid 3px");
    assertThat(find("h1").getCssValue("color")).isEqualTo("rgba(1, 2, 3, 1)");
    assertThat(find("img").getDomProperty("naturalWidth")).isEqualTo("7");
    assertThat(stage.requests()).isEmpty();
  }

  @Test
  void screensRunAndLoadNothingEvenOutsideTheViewer() {
    List<String> screens =
        Stream.of("#step-4", ".mail")
            .map(line -> find(line + " .icon").getDomProperty("href"))
            .toList();
    for (String screen : screens) {
      reader.get(screen);
      reader.findElements(By.linkText("Go")).forEach(WebElement::click);
      script(
          "document.body.append(Object.assign(document.createElement('script'), {text: 'window.ran = true'}))");

      assertThat(script("return window.ran ?? document.body.dataset.ran?.endsWith('!!') ?? false"))
          .isEqualTo(false);
    }
    assertThat(stage.requests()).isEmpty();
  }

  @Test
  void keyboardAloneOpensStepsThroughAndClosesTheScreens() {
    WebElement icon = find("#step-3 .icon");
    for (int tabs = 0; tabs < 20 && !reader.switchTo().activeElement().equals(icon); tabs++) {
      type(Keys.TAB);
    }
    assertThat(icon.getCssValue("outline-style")).isEqualTo("solid");
    assertThat(icon.getAccessibleName())
        .isEqualTo("Show the screen of step 3: Enters Hat into Item");

    type(Keys.ENTER);
    assertThat(find("#viewer-title").getText()).isEqualTo("Enters Hat into Item");
    type(Keys.ARROW_RIGHT);
    assertThat(find("#viewer-context").getText()).isEqualTo("Step 4 · Ann · 11 Mar 2058 09:00");
    assertThat(find("#viewer-replay").getText())
        .endsWith("-Dfixturegen.page=Order -Dfixturegen.step=4");
    type(Keys.ESCAPE);

    await().until(page -> page.switchTo().activeElement().equals(find("#step-4 .icon")));
    assertThat(find("#viewer").isDisplayed()).isFalse();
  }

  @Test
  void linkToAStepUnfoldsItsGroupAndShowsItsCommand() {
    assertThat(find("#step-1").isDisplayed()).isFalse();

    open("#step-1");

    await().until(page -> find("#step-1 .replay").isDisplayed());
    assertThat(find("#step-1 .replay").getText()).endsWith("-Dfixturegen.step=1");
    assertThat(find("#step-3 .replay").isDisplayed()).isFalse();
  }

  @Test
  void indexPutsAFailureFirstWithItsStepAndScreenAndCanBeSearched() {
    stage.run("Ask", browser -> browser.description("Jüri asks for help").remark("Fine"));
    reader.get(stage.report().resolve("index.html").toUri().toString());

    assertThat(shownCards()).containsExactly("Order", "Ask");
    assertThat(find(".failure").getText())
        .contains("Step 8 · Bob: Presses Ship", "There is no 'Ship' to press");
    find("#search").sendKeys("HELP juri");
    assertThat(shownCards()).containsExactly("Ask");
    assertThat(find("#matches").getText()).isEqualTo("1 of 2 shown");
    find("#search").sendKeys(String.valueOf(Keys.BACK_SPACE).repeat(9), "ship");
    assertThat(shownCards()).containsExactly("Order");
    reader.switchTo().frame(find(".thumbnail iframe"));
    await().until(page -> find("h1").getText().equals("Shop"));
  }

  private List<String> shownCards() {
    return reader.findElements(By.cssSelector(".card h2 a")).stream()
        .filter(WebElement::isDisplayed)
        .map(WebElement::getText)
        .toList();
  }

  private void open(String fragment) {
    reader.get(stage.report().resolve("use-cases/Order/index.html").toUri() + fragment);
  }

  private void enterScreen() {
    reader.switchTo().frame(find("#viewer iframe"));
    await()
        .until(
            page ->
                Boolean.TRUE.equals(
                    script(
                        "return document.title === 'Shop' && document.readyState === 'complete'")));
  }

  private WebDriverWait await() {
    return new WebDriverWait(reader, Duration.ofSeconds(30), Duration.ofMillis(20));
  }

  private WebElement find(String selector) {
    return reader.findElement(By.cssSelector(selector));
  }

  private Object script(String source) {
    return ((JavascriptExecutor) reader).executeScript(source);
  }

  private void type(Keys key) {
    new Actions(reader).sendKeys(key).perform();
  }
}
