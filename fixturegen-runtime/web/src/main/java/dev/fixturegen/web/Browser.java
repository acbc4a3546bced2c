package dev.fixturegen.web;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.db.internal.slim.TypedText;
import dev.fixturegen.web.internal.run.CurrentTest;
import dev.fixturegen.web.internal.run.Hooks;
import dev.fixturegen.web.internal.run.Journal;
import dev.fixturegen.web.internal.run.Journal.Origin;
import dev.fixturegen.web.internal.run.Run;
import dev.fixturegen.web.internal.run.TestCase;
import dev.fixturegen.web.internal.run.WikiPages;
import fitnesse.slim.fixtureInteraction.FixtureInteraction;
import fitnesse.slim.fixtureInteraction.InteractionAwareFixture;
import java.lang.reflect.Method;
import java.util.Arrays;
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
public class Browser implements InteractionAwareFixture {
  private final @Nullable String baseUrl;

  /** For the address that the test last gave to a browser, or else {@code fixturegen.baseUrl}. */
  public Browser() {
    this.baseUrl = null;
  }

  /** For the application at this address. */
  public Browser(String baseUrl) {
    String typed = TypedText.recover(baseUrl);
    this.baseUrl = typed;
    CurrentTest.find().ifPresent(test -> test.useBaseUrl(typed));
  }

  /** Opens a path under the application's address, or a whole address. */
  public Browser open(String path) {
    run().onScreen().open(Optional.ofNullable(baseUrl).or(CurrentTest.get()::baseUrl), path);
    return this;
  }

  /**
   * Confines steps to the panel with this heading, legend or caption, up to the next press or open.
   */
  public Browser find(String panel) {
    run().onScreen().find(panel);
    return this;
  }

  /** Replaces what the field with this label holds. */
  public Browser enterInto(String value, String label) {
    run().onScreen().enter(value, label);
    return this;
  }

  /**
   * Chooses from a list or a set of radio buttons, or {@code yes} or {@code no} for a check box.
   */
  public Browser chooseFrom(String value, String label) {
    run().onScreen().choose(value, label);
    return this;
  }

  /** Presses the button or link with this label. */
  public Browser press(String label) {
    run().onScreen().press(label);
    return this;
  }

  /** Presses the button or link with this label in the row or box that has the text. */
  public Browser pressNear(String label, String text) {
    run().onScreen().pressNear(label, text);
    return this;
  }

  /** Checks the whole of the window's title or of the main heading. */
  public Browser verifyTitle(String title) {
    run().onScreen().verifyTitle(title);
    return this;
  }

  /** Checks that these words can be read. */
  public Browser verifyText(String text) {
    run().onScreen().verifyText(text);
    return this;
  }

  /** Checks that these words cannot be read. */
  public Browser omit(String text) {
    run().onScreen().omit(text);
    return this;
  }

  /** Gives the screen an icon in the report. */
  public Browser capture() {
    run().onScreen().capture();
    return this;
  }

  /** Goes on as this persona, who keeps their own cookies and page. */
  public Browser login(String name) {
    run().inStory().login(name, () -> Simulation.application().signIn(this, name));
    return this;
  }

  /**
   * Moves {@link Simulation#clock} by a span such as {@code 1 day} or {@code 2 hours 30 minutes}.
   */
  public Browser advance(String span) {
    run().inStory().advance(span);
    return this;
  }

  /** Checks one mail that no step has checked yet. */
  public Browser emailTo(String subject, String address) {
    run().inStory().email(subject, address);
    return this;
  }

  /** Fails the test if, at its end, there is any mail that no step checked. */
  public Browser verifyAllOutput() {
    run().inStory().verifyAllOutput();
    return this;
  }

  /** Says what the use case is about, in its heading and in the index. */
  public Browser description(String text) {
    run().inStory().description(text);
    return this;
  }

  /** Tells the reader something at this point. */
  public Browser remark(String text) {
    run().inStory().remark(text);
    return this;
  }

  /** Shows the steps up to {@link #endGroup} under a title. */
  public Browser group(String title) {
    CurrentTest.get().journal().begin(Origin.STEP, title);
    return this;
  }

  /** Shows the steps under a title. This is how a domain step names itself. */
  public Browser group(String title, Runnable steps) {
    Journal journal = CurrentTest.get().journal();
    journal.begin(Origin.BLOCK, title);
    try {
      steps.run();
    } finally {
      journal.end(Origin.BLOCK);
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
    run().inStory().forceFailure(reason);
    return this;
  }

  /**
   * Checks that a test of this name exists beside this one, and links to it. An unfinished one
   * warns, and fails with {@code fixturegen.release}.
   */
  public Browser variation(String name) {
    run().inStory().variation(name);
    return this;
  }

  /** Slim calls this in the place of each step. It is no step itself. */
  @Override
  public final @Nullable Object aroundSlimInvoke(
      FixtureInteraction slim, Method step, Object... cells) throws Throwable {
    Journal journal = WikiPages.current().journal();
    Object[] typed =
        Arrays.stream(cells)
            .map(cell -> cell instanceof String text ? TypedText.recover(text) : cell)
            .toArray();
    boolean isDomainStep = step.getDeclaringClass() != Browser.class;
    if (isDomainStep) {
      journal.begin(Origin.METHOD, title(step, typed));
    }
    try {
      Object result = slim.methodInvoke(step, this, typed);
      return result instanceof Browser ? true : result; // Slim paints a row green for true.
    } finally {
      if (isDomainStep) {
        journal.end(Origin.METHOD);
      }
    }
  }

  private static String title(Method step, Object[] arguments) {
    String values = Arrays.stream(arguments).map(String::valueOf).collect(joining(", "));
    return TestCase.titleOf(step.getName()) + (values.isEmpty() ? "" : ": " + values);
  }

  private static Run run() {
    return CurrentTest.get()
        .run(
            () -> {
              Application application = Simulation.application();
              return new Hooks(application::clockSet, application::personaOf);
            });
  }
}
