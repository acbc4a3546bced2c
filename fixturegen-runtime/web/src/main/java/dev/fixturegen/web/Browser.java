package dev.fixturegen.web;

import static dev.fixturegen.web.internal.run.CurrentTest.typed;

import dev.fixturegen.web.internal.run.CurrentTest;
import dev.fixturegen.web.internal.run.Hooks;
import dev.fixturegen.web.internal.run.StepLibrary;
import dev.fixturegen.web.internal.run.StepLog;
import dev.fixturegen.web.internal.run.StepLog.Origin;
import dev.fixturegen.web.internal.run.UseCaseRun;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The steps of a use case, in a script table or in a class with {@link UseCases}.
 *
 * <pre>
 * |script     |browser|http://localhost:8080|
 * |login      |Ann                          |
 * |open       |/requests/new                |
 * |enter      |Laptop |into|Item            |
 * |press      |Submit                       |
 * |verify text|Waiting for votes            |
 * </pre>
 *
 * <p>Steps find things by what a person sees, whatever the case and spacing, and wait for them. The
 * first step that fails ends the test. All browsers of one test share its personas and its report.
 *
 * <p>A subclass adds domain steps. A script table shows each as a group of the steps that it takes.
 */
public class Browser implements StepLibrary {
  private final @Nullable String baseUrl;

  /** For the address that the test last gave to a browser, or else {@code fixturegen.baseUrl}. */
  public Browser() {
    this.baseUrl = null;
  }

  /** For the application at this address. */
  public Browser(String baseUrl) {
    String address = typed(baseUrl);
    this.baseUrl = address;
    CurrentTest.find().ifPresent(test -> test.useBaseUrl(address));
  }

  /** Opens a path under the application's address, or a whole address. */
  public Browser open(String path) {
    run().onScreen().open(Optional.ofNullable(baseUrl).or(CurrentTest.get()::baseUrl), typed(path));
    return this;
  }

  /**
   * Confines steps to the panel with this heading, legend or caption, up to the next press or open.
   */
  public Browser find(String panel) {
    run().onScreen().find(typed(panel));
    return this;
  }

  /** Replaces what the field with this label holds. */
  public Browser enterInto(String value, String label) {
    run().onScreen().enter(typed(value), typed(label));
    return this;
  }

  /**
   * Chooses from a list, a menu or a set of radio buttons, or {@code yes} or {@code no} for a check
   * box or a switch.
   */
  public Browser chooseFrom(String value, String label) {
    run().onScreen().choose(typed(value), typed(label));
    return this;
  }

  /** Presses the button or link with this label. */
  public Browser press(String label) {
    run().onScreen().press(typed(label));
    return this;
  }

  /** Presses the button or link with this label in the row or box that has the text. */
  public Browser pressNear(String label, String text) {
    run().onScreen().pressNear(typed(label), typed(text));
    return this;
  }

  /** Closes the window that opened last. Steps go on in the one before it. */
  public Browser closeWindow() {
    run().onScreen().closeWindow();
    return this;
  }

  /** Checks the whole of the window's title or of the main heading. */
  public Browser verifyTitle(String title) {
    run().onScreen().verifyTitle(typed(title));
    return this;
  }

  /** Checks that these words can be read. */
  public Browser verifyText(String text) {
    run().onScreen().verifyText(typed(text));
    return this;
  }

  /** Checks that these words cannot be read, once the page has settled. */
  public Browser omit(String text) {
    run().onScreen().omit(typed(text));
    return this;
  }

  /** Gives the screen an icon in the report. */
  public Browser capture() {
    run().onScreen().capture();
    return this;
  }

  /** Goes on as this persona, who keeps their own cookies and page. */
  public Browser login(String name) {
    run().inStory().login(typed(name), () -> Simulation.application().signIn(this, typed(name)));
    return this;
  }

  /**
   * Moves {@link Simulation#clock} by a span such as {@code 1 day} or {@code 2 hours 30 minutes}.
   */
  public Browser advance(String span) {
    run().inStory().advance(typed(span));
    return this;
  }

  /** Checks one mail that no step has checked yet. */
  public Browser emailTo(String subject, String address) {
    run().inStory().email(typed(subject), typed(address));
    return this;
  }

  /** Fails the test if, at its end, there is any mail that no step checked. */
  public Browser verifyAllOutput() {
    run().inStory().verifyAllOutput();
    return this;
  }

  /** Says what the use case is about, in its heading and in the index. */
  public Browser description(String text) {
    run().inStory().description(typed(text));
    return this;
  }

  /** Tells the reader something at this point. */
  public Browser remark(String text) {
    run().inStory().remark(typed(text));
    return this;
  }

  /** Shows the steps up to {@link #endGroup} under a title. */
  public Browser group(String title) {
    CurrentTest.get().log().begin(Origin.STEP, typed(title));
    return this;
  }

  /** Shows the steps under a title. This is how a domain step names itself. */
  public Browser group(String title, Runnable steps) {
    StepLog log = CurrentTest.get().log();
    log.begin(Origin.BLOCK, typed(title));
    try {
      steps.run();
    } finally {
      log.end(Origin.BLOCK);
    }
    return this;
  }

  /** Ends the group that began last. */
  public Browser endGroup() {
    run().inStory().endGroup();
    return this;
  }

  /** Fails the test, and marks it as unfinished for those that name it as a variation. */
  public Browser forceFailure(String reason) {
    run().inStory().forceFailure(typed(reason));
    return this;
  }

  /**
   * Checks that a test of this name exists beside this one, and links to it. An unfinished one
   * warns, and fails with {@code fixturegen.release}.
   */
  public Browser variation(String name) {
    run().inStory().variation(typed(name));
    return this;
  }

  private static UseCaseRun run() {
    return CurrentTest.get()
        .run(
            () -> {
              Application application = Simulation.application();
              return new Hooks(application::clockSet, application::personaOf);
            });
  }
}
