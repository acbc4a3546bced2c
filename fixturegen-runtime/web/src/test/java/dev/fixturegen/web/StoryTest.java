package dev.fixturegen.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;

class StoryTest extends OnStage {
  @Test
  void clockMovesOnlyByStepsAndStartsAnewInEachTest() {
    List<Instant> heard = new ArrayList<>();
    Simulation.use(
        new Application() {
          @Override
          public void clockSet(Instant now) {
            heard.add(now);
          }
        });
    Clock clock = Simulation.clock();

    stage.run(
        "Time",
        browser -> {
          browser.advance("1 day").advance("2 hours");
          assertThat(clock.instant()).isEqualTo("2058-03-12T11:00:00Z");
        });

    assertThat(heard)
        .map(Instant::toString)
        .containsExactly("2058-03-11T09:00:00Z", "2058-03-12T09:00:00Z", "2058-03-12T11:00:00Z");
    assertThat(clock.instant()).isEqualTo("2058-03-11T09:00:00Z");
  }

  @Test
  void mailSitsUnderItsRecipientInTheRowOfItsTime() {
    Simulation.use(
        new Application() {
          @Override
          public Optional<String> personaOf(String address) {
            return Optional.of("Cy").filter(persona -> address.startsWith("boss@"));
          }
        });
    stage.run(
        "Mail",
        browser -> {
          browser.login("Ann").advance("1 week");
          Stage.mail(
              "Bob.Lee@acme.test, boss@acme.test, audit@acme.test", "Tere, Jüri", "<p>Hello");
          browser.emailTo("tere, jüri", "bob.lee@acme.test").login("Bob");
        });

    Document lanes = stage.lanes("Mail");
    assertThat(lanes.select("thead .name").eachText())
        .containsExactly("Ann", "Bob", "Cy", "audit@acme.test");
    assertThat(lanes.select("tbody th strong").eachText()).containsExactly("Day 1", "Day 8");
    assertThat(lanes.select("tbody tr:eq(1) td"))
        .map(cell -> cell.select(".mail .says, .email .says").text())
        .containsExactly("", "Receives Tere, Jüri", "Is sent Tere, Jüri", "Is sent Tere, Jüri");
    assertThat(stage.screen("Mail", ".email").text()).contains("From shop@acme.test", "Hello");
  }

  @Test
  void eachMailCanBeCheckedOnceAndAMissListsTheMail() {
    stage.set("wait", "0");

    assertThatThrownBy(
            () ->
                stage.run(
                    "Twice",
                    browser -> {
                      Stage.mail("ann@acme.test", "Hello", "");
                      Stage.mail("bob@acme.test", "Hello", "");
                      browser.emailTo("Hello", "ann@acme.test").emailTo("Hello", "ann@acme.test");
                    }))
        .hasMessage(
            "There is no mail 'Hello' to ann@acme.test. On offer: 'Hello' to ann@acme.test (checked already), 'Hello' to bob@acme.test.");
  }

  @Test
  void uncheckedMailFailsTheTestAfterVerifyAllOutput() {
    Stage.mail("ann@acme.test", "Of an earlier test", "");

    assertThatThrownBy(
            () ->
                stage.run(
                    "Surplus",
                    browser -> {
                      browser.verifyAllOutput();
                      Stage.mail("ann@acme.test", "Wanted", "");
                      browser.emailTo("Wanted", "ann@acme.test");
                      Stage.mail("ann@acme.test", "Unwanted", "");
                    }))
        .hasMessage("No step checked this mail: 'Unwanted' to ann@acme.test.");
    assertThat(stage.lanes("Surplus").select(".line.failed").text())
        .isEqualTo("Is sent Unwanted Failed No step checked this mail.");
  }

  @Test
  void groupsNestAndFollowTheirStepsAcrossPersonas() {
    stage.run(
        "Groups",
        browser ->
            browser
                .login("Ann")
                .group("Outer")
                .group("Inner", () -> browser.remark("one"))
                .login("Bob")
                .remark("two")
                .endGroup()
                .remark("three"));

    Document lanes = stage.lanes("Groups");
    assertThat(lanes.select("td"))
        .map(cell -> cell.select("summary span").eachText())
        .containsExactly(List.of("Outer", "Inner"), List.of("Outer"));
    assertThat(lanes.select(".group .group .remark .says").text()).isEqualTo("one");
    assertThat(lanes.select("td > ol > .remark .says").text()).isEqualTo("three");
  }

  @Test
  void mistakesNameTheirCause() {
    assertFails(Browser::endGroup, "No group step has begun one here.");
    assertFails(browser -> browser.forceFailure("needs a design"), "Unfinished: needs a design");
    assertFails(
        browser -> browser.login("Ann").press("Go"),
        "Ann has no page open. Begin with an open step.");
    assertFails(browser -> browser.login(" "), "The persona's name is blank.");
    assertFails(browser -> new Browser("shop").open("/"), "'shop' is not an address such as");
    stage.set("browser", "lynx");
    assertFails(browser -> browser.open("/"), "fixturegen.browser is 'lynx'.");
    stage.set("browser", "chrome").set("chrome.binary", "no-such-program");
    assertFails(browser -> browser.open("/"), "fixturegen.chrome.binary is ");
    stage.set("clock", "Monday");
    assertFails(browser -> browser.remark("Hello"), "The clock cannot start at 'Monday'");
  }

  @Test
  void passwordIsHiddenEvenWhereItsFieldIsNeverFound() throws IOException {
    stage.set("wait", "0").page("/", "<p>Closed");

    assertFails(
        browser -> browser.open("/").enterInto("hunter2", "Password"),
        "There is no field 'Password'");
    assertThat(stage.everything()).doesNotContain("hunter2");
  }

  @Test
  void stepOutsideATestSaysWhatIsMissing() {
    assertThatThrownBy(() -> new Browser().remark("Hello")).hasMessageContaining("@UseCases");
  }

  private void assertFails(Consumer<Browser> steps, String message) {
    assertThatThrownBy(() -> stage.run("Mistake", steps))
        .isInstanceOf(AssertionError.class)
        .hasMessageStartingWith(message);
    assertThat(stage.lanes("Mistake").select(".notice.failed").text()).contains(message.strip());
  }
}
