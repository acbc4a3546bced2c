package dev.fixturegen.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fixturegen.db.internal.suite.SuiteRun;
import fitnesse.slim.StatementExecutor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Pages in real FitNesse. */
public class WikiTest extends OnStage {
  /** Domain steps in Java. */
  public static class Shopper extends Browser {
    public void lookAt(String path) {
      open(path).capture();
    }

    public Browser buy(String item) {
      return group("Buys a " + item, () -> press("Buy"));
    }
  }

  @BeforeEach
  void writeWiki() throws IOException {
    stage.page("/", "<title>Shop</title><button>Buy</button> PayPal");
    write("_root", "!define TEST_SYSTEM {slim}\n");
    write("Shop", "---\nSuite\n---\n");
    write(
        "Shop/SetUp",
        "|import|\n|dev.fixturegen.web|\n\n|script|browser|" + stage.address() + "|\n");
  }

  @Test
  void scenariosAndJavaMethodsShowAsGroups() throws IOException {
    run(
        """
        |scenario|visits|path|as|name|
        |login|@name|
        |open|@path|

        |scenario|checks _ twice|text|
        |visits|/|as|Ann|
        |verify text|@text|

        |script|
        |checks PayPal twice|

        |checks twice|
        |text|
        |Buy|

        !|script|dev.fixturegen.web.WikiTest$Shopper|
        |look at|/|
        |buy|hat|
        """);

    assertThat(stage.lanes("Shop.Main").select("summary span").eachText())
        .containsExactly(
            "checks PayPal twice",
            "visits / as Ann",
            "checks Buy twice",
            "visits / as Ann",
            "Look at: /",
            "Buys a hat");
    assertThat(Files.readString(folder.resolve("target/fixturegen/results/Shop.Main.html")))
        .contains("<span class=\"pass\">buy</span>");
  }

  @Test
  void typedPasswordStaysOutOfTheResultPage() throws IOException {
    stage.page("/in", "<label>Secret <input type='password'></label>");

    run(
        "|scenario|signs in with|word|\n|enter|@word|into|Secret|\n\n|script|\n|open|/in|\n|signs in with|hunter&2|\n");

    assertThat(folder.resolve("target/fixturegen/results/Shop.Main.html"))
        .content()
        .contains("Secret")
        .doesNotContain("hunter");
  }

  @Test
  void failedStepShowsInItsCellAndEndsThePage() {
    stage.set("wait", "0");

    assertThatThrownBy(() -> run("|script|\n|open|/|\n|press|Sell|\n|remark|Too late|\n"))
        .hasMessageContaining("There is no 'Sell' to press on the page. On offer: 'Buy'.");
    assertThat(stage.lanes("Shop.Main").select(".line .number").eachText())
        .containsExactly("1", "2");
  }

  @Test
  void wrongCellElsewhereFailsTheUseCase() {
    assertThatThrownBy(() -> run("|script|\n|remark|Fine|\n|no such step|\n"))
        .isInstanceOf(AssertionError.class);
    assertThat(stage.lanes("Shop.Main").select(".title .badge").text()).isEqualTo("Failed");
  }

  @Test
  void uncheckedMailFailsThePage() {
    stage.serve(
        "/order",
        "text/html",
        exchange -> {
          Stage.mail("ann@acme.test, bob@acme.test", "Ordered", "");
          return "<p>Done";
        });

    assertThatThrownBy(
            () ->
                run(
                    "|script|\n|verify all output|\n|open|/order|\n|email|Ordered|to|ann@acme.test|\n"))
        .hasMessageContaining("No step checked this mail: 'Ordered' to bob@acme.test.");
  }

  @Test
  void variationLinksToItsSiblingAndAMissingOneFails() throws IOException {
    write("Shop/PaysLateTest", "{{{\n|force failure|only an example|\n}}}\n");
    write("Shop/PaysNever", "Only notes.\n");

    assertThatThrownBy(() -> run("|script|\n|variation|pays late|\n|variation|pays never|\n"))
        .hasMessageContaining(
            "No test beside this one is called 'pays never'. On offer: 'Pays late'.");
    assertThat(stage.lanes("Shop.Main").select(".variation.passed .says a").attr("href"))
        .isEqualTo("../Shop.PaysLateTest/index.html");
    assertThat(stage.lanes("Shop.PaysLateTest").select(".badge").text()).isEqualTo("Not run");
  }

  @Test
  void unfinishedVariationWarnsAndFailsARelease() throws IOException {
    write("Shop/PaysLate", "---\nTest\n---\n!|script|\n|Force Failure|needs a rule|\n");
    String page = "|script|\n|variation|pays late|\n";

    run(page);
    Document lanes = stage.lanes("Shop.Main");
    assertThat(lanes.select(".line.warning .why").text())
        .isEqualTo("Warning The variation 'pays late' is unfinished.");

    stage.set("release", "true");
    assertThatThrownBy(() -> run(page))
        .hasMessageContaining("is unfinished. fixturegen.release allows none.");
  }

  @Test
  void stepsRunWhereFixturegenIsOnlyOnThePath() throws Exception {
    StatementExecutor slim = new StatementExecutor();
    stage.page("/mail", "<p>Write to ann@acme.test");
    slim.create("actor", Shopper.class.getName());
    stage.set("baseUrl", stage.address());

    assertThat(slim.call("actor", "open", "/mail")).isEqualTo("true");
    assertThat(
            slim.call("actor", "verifyText", "<a href=\"mailto:ann@acme.test\">ann@acme.test</a>"))
        .isEqualTo("true");
    slim.create("end", "dev.fixturegen.db.CleanUp");

    assertThat(stage.lanes("UnnamedPage").select(".verify .says").text())
        .isEqualTo("Sees ann@acme.test");
  }

  private void run(String page) throws IOException {
    write("Shop/Main", "---\nTest\n---\n" + page);
    try (SuiteRun suite = new SuiteRun(folder, "FitNesseRoot", "Shop")) {
      suite.run("Shop.Main");
    }
  }

  private void write(String page, String text) throws IOException {
    Path file = folder.resolve("FitNesseRoot/" + page + ".wiki");
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }
}
