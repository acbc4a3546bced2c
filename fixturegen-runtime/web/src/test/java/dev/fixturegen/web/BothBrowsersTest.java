package dev.fixturegen.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@ValueSource(strings = {"htmlunit", "chrome"})
class BothBrowsersTest extends OnStage {
  @Parameter String engine;

  @BeforeEach
  void chooseEngine() {
    if (engine.equals("chrome")) {
      Stage.chromium();
    }
    stage.set("browser", engine);
  }

  @Test
  void everyKindOfFieldIsFilledAndTheScreenShowsIt() {
    stage
        .page("/done", "<h1>Thank you</h1>")
        .page(
            "/form",
            """
        <form action="/done">
          <label for=n>Name: *</label><input id=n name=n value=old>
          <label>Notes <textarea name=t></textarea></label>
          <input name=d type=date aria-label=Due>
          <label>Size <select name=s><option>S<option value=m>Medium</select></label>
          <fieldset><legend>Post</legend>
            <label><input type=radio name=p value=1 checked> Slow</label>
            <label><input type=radio name=p value=2 hidden> Fast</label></fieldset>
          <label><input type=checkbox name=g checked> Gift</label>
          <label><input type=checkbox name=w> Wrap</label>
          <input name=u placeholder=Untouched>
          <input type=submit value=Order>
        </form>""");

    stage.run(
        "Order",
        browser ->
            browser
                .open("form")
                .enterInto("Jüri & Co", "name")
                .enterInto("a<b", "Notes")
                .enterInto("2058-04-30", "Due")
                .chooseFrom("Medium", "Size")
                .chooseFrom("Fast", "Post")
                .chooseFrom("no", "Gift")
                .chooseFrom("yes", "Wrap")
                .press("Order")
                .omit("Notes")
                .verifyTitle("Thank you"));

    assertThat(stage.requests())
        .contains("/done?n=J%C3%BCri+%26+Co&t=a%3Cb&d=2058-04-30&s=m&p=2&w=on&u=");
    Document screen = stage.screen("Order", ".press");
    assertThat(screen.select("[data-fixturegen-entered]")).hasSize(7);
    assertThat(screen.select("[data-fixturegen-pressed]").val()).isEqualTo("Order");
    assertThat(screen.select("#n").val()).isEqualTo("Jüri & Co");
    assertThat(screen.select("textarea").text()).isEqualTo("a<b");
    assertThat(screen.select("[selected], [checked]").eachAttr("value"))
        .containsExactly("m", "2", "on");
  }

  @Test
  void stepsWaitForWhatComesAndGoesLater() {
    stage
        .serve("/save", "text/plain", exchange -> "Saved")
        .page(
            "/app",
            """
        <p id=wait>Loading</p><p id=out></p><button id=go disabled>Save</button>
        <script>
          setTimeout(function () { document.getElementById('wait').remove(); }, 200);
          setTimeout(function () { document.getElementById('go').disabled = false; }, 400);
          document.getElementById('go').onclick = function () {
            if (confirm('Sure?')) fetch('/save').then(r => r.text()).then(t => document.getElementById('out').textContent = t);
          };
          brokenScript();
        </script>""");

    stage.run(
        "Later", browser -> browser.open("/app").omit("Loading").press("Save").verifyText("Saved"));

    assertThat(stage.requests()).containsOnlyOnce("/save");
  }

  @Test
  void eachPersonaKeepsTheirOwnCookiesAndTheNextTestHasNone() {
    stage.serve(
        "/me",
        "text/html",
        exchange -> {
          String query = exchange.getRequestURI().getQuery();
          if (query != null) {
            exchange.getResponseHeaders().add("Set-Cookie", query);
          }
          return "<p>Cookie " + exchange.getRequestHeaders().getFirst("Cookie");
        });
    List<String> signedIn = new ArrayList<>();
    Simulation.use(
        new Application() {
          @Override
          public void signIn(Browser browser, String persona) {
            signedIn.add(persona);
            browser.open("/me?user=" + persona).verifyText("Cookie null");
          }
        });

    stage.run(
        "First",
        browser ->
            browser
                .login("Ann")
                .login("Bob")
                .open("/me")
                .verifyText("user=Bob")
                .login("ann")
                .open("/me")
                .verifyText("user=Ann"));
    stage.run("Second", browser -> browser.login("Bob"));

    assertThat(signedIn).containsExactly("Ann", "Bob", "Bob");
  }

  @Test
  void missListsOnlyWhatAPersonCanSee() {
    stage
        .set("wait", "0.1")
        .page(
            "/",
            """
        <style>.gone { display: none } .ghost { visibility: hidden }</style>
        <div class=gone><button>Delete</button></div><button class=ghost>Delete</button>
        <button hidden>Delete</button><dialog><button>Delete</button></dialog>
        <details><summary>More</summary><button>Delete</button></details>
        <a href=/x>Help</a><button disabled>Send</button>""");

    assertThatThrownBy(() -> stage.run("Miss", browser -> browser.open("/").press("Delete")))
        .isInstanceOf(AssertionError.class)
        .hasMessage(
            "There is no 'Delete' to press on the page. On offer: 'More', 'Help', 'Send' (disabled).");
    assertThat(stage.screen("Miss", ".failed").text()).contains("Help");
  }

  @Test
  void findConfinesStepsToAPanelUntilThePress() {
    stage
        .page("/sent", "<p>Sent")
        .page(
            "/",
            """
        <section><h2>Home</h2><form action=/sent><label>City <input name=home></label><button>Save</button></form></section>
        <section><h2>Work</h2><form action=/sent target=_blank><label>City <input name=work></label><button>Save</button></form></section>""");

    stage.run(
        "Panel",
        browser ->
            browser
                .open("/")
                .find("Work")
                .omit("Home")
                .enterInto("Tartu", "City")
                .press("Save")
                .verifyText("Sent"));

    assertThat(stage.requests()).contains("/sent?work=Tartu");
  }

  @Test
  void typedPasswordIsNowhereInTheReport() throws IOException {
    stage
        .serve(
            "/in", "text/html", exchange -> "<title>t0p s&cret</title><p>You typed t0p s&amp;cret")
        .page(
            "/",
            "<form action=/in><label>Key <input type=password name=k></label><button>Go</button></form>");

    stage.run(
        "Secret",
        browser ->
            browser
                .group(
                    "Uses t0p s&cret",
                    () -> browser.open("/").enterInto("t0p s&cret", "Key").press("Go"))
                .capture());

    assertThat(stage.requests()).contains("/in?k=t0p+s%26cret");
    assertThat(stage.everything()).doesNotContain("t0p").contains("You typed ••••••");
  }

  @Test
  void controlsAreFoundByTheirRoles() {
    stage.page(
        "/",
        """
        <button role=switch id=s aria-checked=false style="width:20px;height:20px" onclick="flip(this)"></button><label for=s>Alerts</label>
        <div role=checkbox aria-checked=mixed onclick="flip(this)">All</div>
        <fieldset><legend id=q>Speed</legend><div role=radiogroup aria-labelledby=q>
          <div role=radio aria-checked=true>Slow</div><div role=radio aria-checked=false onclick="flip(this)">Fast</div></div></fieldset>
        <span id=c>Colour</span>
        <div role=combobox id=b aria-labelledby="c b" aria-controls=l onclick="l.style.display='block'">Pick</div>
        <ul role=listbox id=l aria-labelledby=c style="display:none"><li role=option onclick="flip(this)">Teal</ul>
        <p id=said></p>
        <script>function flip(box) {
          box.setAttribute('aria-checked', box.getAttribute('aria-checked') !== 'true');
          said.textContent += ' ' + (box.textContent || box.id) + '=' + box.getAttribute('aria-checked');
        }</script>""");

    stage.run(
        "Roles",
        browser ->
            browser
                .open("/")
                .chooseFrom("yes", "Alerts")
                .chooseFrom("yes", "Alerts")
                .chooseFrom("no", "All")
                .chooseFrom("Fast", "Speed")
                .chooseFrom("Teal", "Colour")
                .verifyText("s=true All=true All=false Fast=true Teal=true"));
  }

  @Test
  void stepsAndScreensReachIntoFramesWithinFramesOfAnyOrigin() throws IOException {
    stage
        .page(
            "/",
            "<label for=k>Name</label><input id=k><iframe src=/middle width=600 height=400></iframe>")
        .page(
            "/middle",
            "<h2>Voucher</h2><iframe width=500 src=%s/inner></iframe>"
                .formatted(stage.address().replace("127.0.0.1", "localhost")))
        .page(
            "/inner",
            """
            <label for=k>Key</label><input id=k type=password>
            <button onclick="said.textContent = 'Took ' + k.value">Redeem</button><p id=said>""");

    stage.run(
        "Frames",
        browser ->
            browser
                .open("/")
                .enterInto("Ann", "Name")
                .find("Voucher")
                .enterInto("t0p&s", "Key")
                .press("Redeem")
                .verifyText("Took t0p&s"));

    Document middle =
        Jsoup.parse(stage.screen("Frames", ".last-screen").expectFirst("iframe").attr("srcdoc"));
    assertThat(Jsoup.parse(middle.expectFirst("iframe").attr("srcdoc")).text())
        .contains("Took ••••••");
    assertThat(stage.everything()).doesNotContain("t0p", "onclick");
  }

  @Test
  void stepsFollowANewWindowAndReturnWhenItCloses() {
    stage
        .page(
            "/",
            """
            <input aria-label=Item><button onclick="window.open('/bank')">Pay</button><a href=/terms target=_blank>Terms</a><p id=said>""")
        .page("/terms", "<h1>Small print</h1>")
        .page(
            "/bank",
            "<button onclick=\"opener.document.getElementById('said').textContent = 'Paid'; window.close()\">Approve</button>");

    stage.run(
        "Windows",
        browser ->
            browser
                .open("/")
                .enterInto("Hat", "Item")
                .press("Terms")
                .verifyTitle("Small print")
                .closeWindow()
                .press("Pay")
                .press("Approve")
                .verifyText("Paid")
                .verifyText("Hat"));
  }

  @Test
  void omitFailsOnWordsThatAreStillOnTheirWay() {
    stage
        .set("wait", "1")
        .serve("/slow", "text/plain", exchange -> Stage.after(Duration.ofMillis(500), "Overdue"))
        .page("/", "<a href=/fetched target=_blank>Account</a>")
        .page(
            "/fetched",
            "<p id=p></p><script>fetch('/slow').then(r => r.text()).then(t => p.textContent = t)</script>")
        .page(
            "/timed",
            "<p id=p></p><script>setTimeout(() => p.textContent = 'Overdue', 500)</script>")
        .page("/framed", "<iframe src=/timed></iframe>");

    for (Consumer<Browser> way :
        List.<Consumer<Browser>>of(
            page -> page.open("/fetched"),
            page -> page.open("/framed"),
            page -> page.open("/").press("Account"))) {
      assertThatThrownBy(() -> stage.run("Late", way.andThen(page -> page.omit("Overdue"))))
          .hasMessageMatching("'Overdue' should not be on the page.*|The page has not settled.*");
    }
  }

  @Test
  void omitOutlastsATimerThatIsLongerThanTheWait() {
    stage
        .set("wait", "0.1")
        .page("/", "<p id=p></p><script>setTimeout(() => p.textContent = 'Overdue', 900)</script>");

    assertThatThrownBy(() -> stage.run("Timer", browser -> browser.open("/").omit("Overdue")))
        .hasMessageMatching("'Overdue' should not be on the page.*|The page has not settled.*");
  }

  @Test
  void omitFailsWhileThePageSaysThatItIsBusy() {
    stage.set("wait", "0.3").page("/", "<h1>Account</h1><div aria-busy=true>Loading</div>");

    assertThatThrownBy(() -> stage.run("Busy", browser -> browser.open("/").omit("Overdue")))
        .hasMessageStartingWith("The page has not settled: it shows that it is busy.");
  }

  @Test
  void omitNamesWhatItCouldNotReadUnlessThatIsABackgroundRequest() {
    stage
        .set("wait", "0.3")
        .serve("/events", "text/plain", exchange -> Stage.after(Duration.ofMinutes(1), ""))
        .page(
            "/",
            "<script>fetch('/events?token=s3'); (function tick() { setTimeout(tick, 50); })()</script>")
        .page("/foreign", "<iframe src='http://maps.invalid/'></iframe>");

    assertThatThrownBy(() -> stage.run("Poll", browser -> browser.open("/").omit("Overdue")))
        .hasMessageStartingWith("The page has not settled: it waits for /events. Raise");
    assertThatThrownBy(
            () -> stage.run("Foreign", browser -> browser.open("/foreign").omit("Overdue")))
        .hasMessageEndingWith("which cannot be read. maps.invalid is not in fixturegen.hosts.");
    stage
        .set("wait", "30")
        .set("backgroundRequests", "/events")
        .run("Calm", browser -> browser.open("/").omit("Overdue"));
  }

  @Test
  void shadowRootsAreReadOrElseTheBrowserSaysThatItCannot() {
    stage
        .set("wait", engine.equals("chrome") ? "30" : "0")
        .page(
            "/",
            """
        <name-card><b>Buyer</b><i slot=none>Unslotted</i></name-card><name-card><b>Seller</b></name-card>
        <script>customElements.define('name-card', class extends HTMLElement {
          connectedCallback() {
            const root = this.attachShadow({mode: 'open'});
            root.innerHTML = '<label for=n><slot></slot></label><input id=n><p></p>';
            root.addEventListener('input', event => root.lastChild.textContent = 'Hello ' + event.target.value);
          }
        })</script>""");
    Runnable steps =
        () ->
            stage.run(
                "Shadow",
                browser ->
                    browser
                        .open("/")
                        .omit("Unslotted")
                        .enterInto("Ann", "Seller")
                        .verifyText("Buyer Seller Ann Hello Ann"));

    if (engine.equals("chrome")) {
      steps.run();
    } else {
      assertThatThrownBy(steps::run).hasMessageContaining("Set fixturegen.browser=chrome");
    }
  }

  @Test
  void plainTextCanBeRead() {
    stage.serve("/export", "text/plain", exchange -> "total <b> 42");

    stage.run("Text", browser -> browser.open("/export").verifyText("total <b> 42"));

    assertThat(stage.screen("Text", ".last-screen").text()).contains("total <b> 42");
  }

  @Test
  void applicationThatHasStoppedIsNamed() throws IOException {
    String address = stage.address();
    stage.close();
    stage.set("browser", engine).set("reportDirectory", stage.report().toString());

    assertThatThrownBy(() -> stage.run("Down", browser -> browser.open("/x")))
        .hasMessageStartingWith(address + "/x cannot be opened. Is the application running?");
  }
}
