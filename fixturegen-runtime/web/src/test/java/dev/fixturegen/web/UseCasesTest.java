package dev.fixturegen.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import dev.fixturegen.rows.internal.scope.Sessions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

class UseCasesTest extends OnStage {
  private static final List<String> CLEANED = new ArrayList<>();

  @UseCases
  static class Shop {
    private final Browser browser = new Browser();

    @Test
    void buys() {
      browser.variation("pays twice").variation("pays late").variation("Pays, in the end");
    }

    @Test
    void paysLate() {
      Sessions.current().page().onCleanUp(() -> CLEANED.add("paysLate"));
      browser.group("Waits", () -> browser.forceFailure("needs a rule"));
    }

    @RepeatedTest(2)
    void paysTwice() {
      browser.remark("Again");
    }

    @Test
    @DisplayName("Pays, in the end")
    void eventually() {
      browser.remark("Pays");
      throw new IllegalStateException("The till is shut");
    }
  }

  @Test
  void eachTestIsAUseCaseWhoseSiblingsAreItsVariations() {
    SummaryGeneratingListener results = new SummaryGeneratingListener();
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request().selectors(selectClass(Shop.class)).build(),
            results);

    String shop = Shop.class.getName();
    assertThat(results.getSummary().getFailures())
        .map(failure -> failure.getException().getMessage())
        .containsExactlyInAnyOrder("Unfinished: needs a rule", "The till is shut");
    assertThat(CLEANED).containsExactly("paysLate");
    assertThat(stage.lanes(shop + "#buys").select(".variation"))
        .map(line -> line.className())
        .containsExactly(
            "line variation passed", "line variation warning", "line variation passed");
    assertThat(stage.read("index.html").select(".branches .title"))
        .map(title -> title.child(0).text() + ": " + title.child(1).text())
        .containsExactly(
            "Pays twice repetition 1 of 2: Passed",
            "Pays late: Failed",
            "Pays, in the end: Failed");
    assertThat(stage.lanes(shop + "#paysTwice:2").select(".replay").text())
        .isEqualTo(
            "mvn fixturegen:replay '-Dfixturegen.page="
                + shop
                + "#paysTwice:2' -Dfixturegen.step=1");
  }
}
