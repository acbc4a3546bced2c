package dev.fixturegen.core.wikiserver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fixturegen.core.build.GenerateRequest;
import dev.fixturegen.core.testing.Project;
import dev.fixturegen.rows.testing.Shared;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;

/** A tester at the wiki, in headless Chromium. Screenshots go to target/screenshots. */
class WikiServerTest {
  @TempDir Path folder;
  private ChromeDriver browser;

  @Test
  void aTesterCopiesTablesMakesAMistakeAndCorrectsItWithNoRestart() throws Exception {
    Project project =
        project().page("Broken", "|Insert merchant|\n|<b>nme</b>|\n|a|\n").page("NewMerchant", "");
    browser = chromium();
    try (WikiServer server =
        WikiServer.start(
            request(project), 0, PageJvm.with(Map.of("fixturegen.seed", "7")), line -> {})) {
      browser.get(server.schemaPage().toString());
      screenshot("schema");
      assertThat(browser.findElements(By.cssSelector("section h4")))
          .extracting(WebElement::getText)
          .containsExactly("MERCHANT", "PAYMENT");
      String copied =
          browser.findElements(By.cssSelector("section:last-of-type pre")).stream()
              .map(WebElement::getText)
              .collect(joining("\n\n"));

      typeAndTest(server, "|Insert merchant|\n|name|joind on|\n|Corner Shop|2058-04-30|\n");
      screenshot("mistake");
      assertThat(browser.findElement(By.cssSelector(".fixturegen.alert-danger")).getText())
          .contains("Line 5:", "Did you mean JOINED_ON?");
      assertThat(browser.findElement(By.cssSelector(".fixturegen mark")).getText())
          .isEqualTo("joind on");
      assertThat(browser.findElement(By.cssSelector(".fixturegen summary")).getText())
          .isEqualTo("Errors in other files: 1");
      assertThat(browser.getPageSource()).doesNotContain("<b>nme");
      assertThat(summary().getDomAttribute("class")).contains("error");

      typeAndTest(
          server,
          "|Insert merchant|\n|name|joined on|name?|\n|Corner Shop|2058-04-30|Corner Shop|\n\n"
              + copied
              + "\n");
      screenshot("passing");
      assertThat(summary().getText()).contains("2 right, 0 wrong", "0 exceptions");
    } finally {
      browser.quit();
    }
  }

  @Test
  void aMisspeltCellShowsTheSuggestionAndNoJava() throws Exception {
    Project project =
        project()
            .page("Typo", "|Insert merchnt|\n|name|\n|a|\n\n|Insert merchant|\n|nme|id?|\n|a||\n");
    try (WikiServer server =
        WikiServer.start(request(project), 0, PageJvm.with(Map.of()), line -> {})) {
      assertThat(press(server, "Pages.Typo"))
          .containsPattern("Insert merchnt <span class=\"error\">[^<]*Did you mean MERCHANT")
          .containsPattern("a <span class=\"error\">[^<]*Did you mean NAME")
          .doesNotContain("Available methods", "Could not invoke", "does not exist");
    }
  }

  @Test
  void aJvmThatWasStartedAheadServesNewFixturesButNoOldSchema() throws Exception {
    String count = "|Count merchants|\n|count?|\n|0|\n";
    Project project = project().page("One", count);
    try (WikiServer server =
        WikiServer.start(request(project), 0, PageJvm.with(Map.of()), line -> {})) {
      assertThat(press(server, "Pages.One")).contains("1 right, 0 wrong, 0 ignored, 0 exceptions");
      project.page("One", count + "\n" + count.replace("merchants", "payments"));
      assertThat(press(server, "Pages.One")).contains("2 right, 0 wrong, 0 ignored, 0 exceptions");
      project
          .schema("CREATE TABLE till (id INT PRIMARY KEY)")
          .page("One", count.replace("merchants", "tills"));
      assertThat(press(server, "Pages.One")).contains("1 right, 0 wrong, 0 ignored, 0 exceptions");
    }
  }

  @Test
  void aPortThatIsTakenIsNamed() throws IOException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      assertThatThrownBy(
              () ->
                  WikiServer.start(
                      request(project().page("One", "")),
                      taken.getLocalPort(),
                      PageJvm.with(Map.of()),
                      line -> {}))
          .hasMessageContainingAll("port " + taken.getLocalPort(), "fixturegen.port");
    }
  }

  private static String press(WikiServer server, String page) throws IOException {
    try (InputStream result = server.address(page + "?test").toURL().openStream()) {
      return new String(result.readAllBytes(), UTF_8);
    }
  }

  private void typeAndTest(WikiServer server, String text) {
    browser.get(server.address("Pages.NewMerchant?edit").toString());
    browser.findElement(By.cssSelector(".CodeMirror")).click();
    browser.executeScript(
        "document.querySelector('.CodeMirror').CodeMirror.execCommand('selectAll')");
    new Actions(browser).sendKeys(text).perform();
    browser.findElement(By.name("save")).click();
    browser.findElement(By.linkText("Test")).click();
    summary();
  }

  private WebElement summary() {
    return browser.findElement(By.xpath("//*[@id='test-summary'][contains(., 'seconds')]"));
  }

  private void screenshot(String name) throws IOException {
    browser.executeScript("window.scrollTo(0, 0)");
    Path screenshots = Files.createDirectories(Path.of("target/screenshots"));
    Files.write(
        screenshots.resolve("wiki-" + name + ".png"), browser.getScreenshotAs(OutputType.BYTES));
  }

  private Project project() {
    return new Project(folder.resolve("a project"))
        .schema(
            """
            CREATE TABLE merchant (id INT GENERATED BY DEFAULT AS IDENTITY PRIMARY KEY, name VARCHAR(40) NOT NULL, joined_on DATE);
            CREATE TABLE payment (id INT GENERATED BY DEFAULT AS IDENTITY PRIMARY KEY, merchant_id INT NOT NULL REFERENCES merchant, amount DECIMAL(9,2) NOT NULL);
            """);
  }

  /** With this JVM's classpath in the place of the project's dependencies. */
  private static GenerateRequest request(Project project) {
    return project
        .dependencies(
            Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .toList())
        .request();
  }

  private ChromeDriver chromium() {
    Optional<File> driver =
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .map(path -> new File(path, "chromedriver"))
            .filter(File::canExecute)
            .findFirst();
    Shared.require(driver.isPresent(), "chromedriver is not on the PATH");
    ChromeDriver chromium =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(driver.get()).build(),
            new ChromeOptions()
                .addArguments(
                    "--headless=new",
                    "--no-sandbox",
                    "--disable-dev-shm-usage",
                    "--window-size=1200,760"));
    chromium.manage().timeouts().implicitlyWait(Duration.ofMinutes(1));
    return chromium;
  }
}
