package dev.fixturegen.web.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.web.OnStage;
import dev.fixturegen.web.internal.story.FileNames;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReportTest extends OnStage {
  @Test
  void explorePageListsEveryUseCaseThatPressesItsActionNow() {
    stage.page("/", "<button>Send reminder</button><button>Quit</button>");
    stage.run(
        "One", browser -> browser.login("Ann").open("/").press("Send reminder").press("Quit"));
    stage.run(
        "Two", browser -> browser.description("The second.").open("/").press("send REMINDER"));
    stage.run("One", browser -> browser.login("Bob").open("/").capture().press("Send reminder"));

    Document explore = stage.read("explore/send-reminder.html");
    assertThat(explore.select(".variations a"))
        .map(link -> link.text() + " " + link.attr("href"))
        .containsExactly(
            "Bob, step 4 ../use-cases/One/index.html#step-4",
            "Visitor, step 2 ../use-cases/Two/index.html#step-2");
    assertThat(explore.text()).contains("The second.");
    assertThat(stage.read("explore/quit.html").text()).contains("Pressed in 0 use cases");
    assertThat(stage.read("index.html").select(".actions a").eachAttr("href"))
        .containsExactly("explore/send-reminder.html");
  }

  @Test
  void linearViewHasEveryStepWithItsCommandAndScreen() {
    stage.page("/", "<title>Shop</title>Hello");
    stage.run("Shop.Visit", browser -> browser.open("/").verifyText("Hello").advance("1 day"));

    Document steps = stage.read("use-cases/Shop.Visit/steps.html");
    assertThat(steps.select(".says").eachText())
        .containsExactly("Opens Shop", "Sees Hello", "Last sees Shop", "1 day later");
    assertThat(steps.select("#step-3 .replay").text())
        .isEqualTo("mvn fixturegen:replay -Dfixturegen.page=Shop.Visit -Dfixturegen.step=3");
    assertThat(steps.select("a[data-order]").eachAttr("href"))
        .hasSize(3)
        .containsOnly(steps.expectFirst("#step-1 a[data-order]").attr("href"));
  }

  @Test
  void usersTextStaysText() {
    String markup = "\"><i id=x>{{title}}</i>";
    stage.page(
        "/", "<title>" + markup + "</title><button>&quot;>&lt;i id=x>{{title}}&lt;/i></button>");
    stage.run(
        markup,
        browser ->
            browser
                .description(markup)
                .login(markup)
                .open("/")
                .group(markup)
                .remark(markup)
                .press(markup));

    String home = "use-cases/" + FileNames.ofUseCase(markup);
    for (String file :
        List.of(
            "index.html",
            "explore/i-id-x-title-i.html",
            home + "/index.html",
            home + "/steps.html")) {
      assertThat(stage.read(file).select("i")).as(file).isEmpty();
      assertThat(stage.read(file).text()).as(file).contains(markup);
    }
  }

  @Test
  void damagedSummaryLeavesTheRestOfTheIndexWhole() throws IOException {
    stage.run("One", browser -> browser.remark("First"));
    Files.writeString(stage.report().resolve("use-cases/One/use-case.json"), "{\"format\": 1");
    stage.run("Two", browser -> browser.remark("Second"));

    assertThat(stage.read("index.html").select(".card h2 a").eachText()).containsExactly("Two");
  }

  @ParameterizedTest
  @CsvSource({
    "Send reminder…, send-reminder",
    "Löschen, l_00f6schen",
    "+, _002b",
    "../x, x",
    ".., _002e_002e"
  })
  void addressOfAnActionIsPlainAndStable(String label, String name) {
    assertThat(FileNames.ofAction(label)).isEqualTo(name);
  }
}
