package dev.fixturegen.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fixturegen.rows.testing.Shared;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The application in {@code src/test/order-desk}: React and Material UI, built by Vite. */
class ReactApplicationTest extends OnStage {
  private static final Path SOURCE = Path.of("src/test/order-desk");
  private static final Path BUILD = Path.of("target/order-desk");

  @BeforeAll
  static void build() throws Exception {
    Stage.chromium();
    Shared.require(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, "npm"))),
        "npm is not on the PATH");
    Path lock = BUILD.resolve("package-lock.json");
    boolean isInstalled =
        Files.exists(BUILD.resolve("node_modules/.package-lock.json"))
            && Files.mismatch(lock, SOURCE.resolve("package-lock.json")) < 0;
    for (Path file : filesIn(SOURCE)) {
      Path copy = BUILD.resolve(SOURCE.relativize(file));
      Files.createDirectories(copy.getParent());
      Files.write(copy, Files.readAllBytes(file));
    }
    Shared.require(
        isInstalled || npm("ci", "--ignore-scripts", "--prefer-offline"),
        "npm cannot install the React application: see " + BUILD.resolve("npm.log"));
    Shared.require(
        npm("run", "build"),
        "Vite cannot build with this Node.js: see " + BUILD.resolve("npm.log"));
  }

  /** The lazily loaded screen and its data each take longer than a page must be at rest. */
  @BeforeEach
  void serve() throws IOException {
    Duration slow = Duration.ofMillis(700);
    stage
        .set("browser", "chrome")
        .serve("/api/standing", "text/plain", exchange -> Stage.after(slow, "Payment overdue"));
    stage.page("/", Files.readString(BUILD.resolve("dist/index.html")));
    for (Path script : filesIn(BUILD.resolve("dist/assets"))) {
      String name = script.getFileName().toString();
      String code = Files.readString(script);
      stage.serve(
          "/assets/" + name,
          "text/javascript",
          exchange -> name.startsWith("Account") ? Stage.after(slow, code) : code);
    }
  }

  @Test
  void everyKindOfControlTakesItsValue() {
    stage.run(
        "Order",
        browser ->
            browser
                .open("/")
                .verifyTitle("Order desk")
                .enterInto("Birch chair", "Item")
                .enterInto("Ring twice", "Note")
                .chooseFrom("Teal", "Colour")
                .chooseFrom("Large", "Size")
                .chooseFrom("Oil", "Extras")
                .chooseFrom("Wax", "Extras")
                .chooseFrom("Oil", "Extras")
                .chooseFrom("Tartu", "City")
                .chooseFrom("Express", "Speed")
                .chooseFrom("Invoice", "Payment")
                .chooseFrom("yes", "Gift wrap")
                .chooseFrom("no", "Send news")
                .omit("Small")
                .press("Place order")
                .verifyText(
                    "Birch chair / Ring twice / Teal / Large / Oil,Wax / Tartu / Express / Invoice / true / false"));
  }

  @Test
  void oneLabelMeansTheMenusThenTheDialogsThenThePagesButton() {
    stage.run(
        "Delete",
        browser ->
            browser
                .open("/")
                .chooseFrom("Orders", "Sections")
                .pressNear("Select", "Oak table")
                .verifyText("Order 1 is selected")
                .pressNear("Actions", "Pine shelf")
                .press("Delete")
                .find("Delete this order?")
                .omit("Oak table")
                .enterInto("Too tall", "Reason")
                .press("Delete")
                .verifyText("Order 2 is gone: Too tall")
                .omit("Pine shelf")
                .press("Delete")
                .verifyText("Select an order first"));
  }

  @Test
  void omitWaitsForALazyScreenAndItsData() {
    stage.set("wait", "4");

    assertThatThrownBy(
            () ->
                stage.run(
                    "Late", browser -> browser.open("/").press("Account").omit("Payment overdue")))
        .hasMessageStartingWith("'Payment overdue' should not be on the page.");
    assertThat(stage.screen("Late", ".failed").text()).contains("Payment overdue");
  }

  @Test
  void htmlUnitSaysThatItCannotRunTheApplication() {
    stage.set("browser", "htmlunit").set("wait", "0");

    for (Consumer<Browser> step :
        List.<Consumer<Browser>>of(page -> page.press("Orders"), page -> page.omit("Oak table"))) {
      assertThatThrownBy(() -> stage.run("Blank", browser -> step.accept(browser.open("/"))))
          .hasMessageEndingWith(
              "HtmlUnit could not run a script of this page (it runs no JavaScript modules). Set fixturegen.browser=chrome to use Chromium.");
    }
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).toList();
    }
  }

  private static boolean npm(String... arguments) throws IOException, InterruptedException {
    return new ProcessBuilder(Stream.concat(Stream.of("npm"), Stream.of(arguments)).toList())
            .directory(BUILD.toFile())
            .redirectErrorStream(true)
            .redirectOutput(BUILD.resolve("npm.log").toFile())
            .start()
            .waitFor()
        == 0;
  }
}
