package dev.fixturegen.web.internal.run;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.web.internal.capture.Passwords;
import dev.fixturegen.web.internal.driver.Tab;
import dev.fixturegen.web.internal.sight.Buttons;
import dev.fixturegen.web.internal.sight.Choices;
import dev.fixturegen.web.internal.sight.Choices.Choice;
import dev.fixturegen.web.internal.sight.Choices.Sequel;
import dev.fixturegen.web.internal.sight.Fields;
import dev.fixturegen.web.internal.sight.PageSnapshot;
import dev.fixturegen.web.internal.sight.Panel;
import dev.fixturegen.web.internal.story.EntryKind;
import dev.fixturegen.web.internal.story.Phrase;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** The steps that a persona takes in a browser. */
public final class ScreenSteps {
  /** For a value whose field was never found, and so could not tell that it is secret. */
  private static final Pattern SECRET_LABEL =
      Pattern.compile("(?i)passw|passphrase|passcode|\\bpin\\b");

  private static final Pattern ABSOLUTE = Pattern.compile("(?i)https?://.*");

  private final UseCaseRun run;
  private final Persona persona;

  ScreenSteps(UseCaseRun run) {
    this.run = run;
    this.persona = run.personas.current();
  }

  public void open(Optional<String> baseUrl, String path) {
    step(
        EntryKind.OPEN,
        new Phrase("Opens", path),
        draft -> {
          draft.persona = persona.name();
          String base =
              baseUrl
                  .or(() -> run.settings.get("baseUrl"))
                  .orElseThrow(
                      () ->
                          new FixtureException(
                              "The application's address is unknown. Give it to the browser, or set fixturegen.baseUrl."));
          URI application = address(base);
          Tab tab = persona.tab(() -> new Tab(run.settings, application));
          persona.focusOn(null);
          tab.open(
              address(
                  ABSOLUTE.matcher(path).matches()
                      ? path
                      : base.replaceFirst("/+$", "") + "/" + path.replaceFirst("^/+", "")));
          draft.phrase =
              new Phrase("Opens", persona.latest().map(PageSnapshot::title).orElse(path));
        });
  }

  public void find(String panel) {
    step(
        EntryKind.FIND,
        new Phrase("Finds", panel),
        draft -> {
          persona.tab().await(snapshot -> snapshot.page().find(panel));
          persona.focusOn(panel);
        });
  }

  public void enter(String value, String label) {
    Phrase masked = new Phrase("Enters", Passwords.MASK, "into " + label);
    boolean looksSecret = SECRET_LABEL.matcher(label).find();
    Phrase plain =
        value.isEmpty()
            ? new Phrase("Clears", label)
            : new Phrase("Enters", value, "into " + label);
    step(
        EntryKind.ENTER,
        looksSecret ? masked : plain,
        draft -> {
          try {
            act(
                snapshot -> {
                  Element field = Fields.typed(persona.view(snapshot), label);
                  draft.phrase = Fields.isSecret(field) ? masked : plain;
                  persona.tab().type(field, value);
                });
          } finally {
            if (draft.phrase.equals(masked)) {
              run.passwords.add(value);
            }
          }
        });
  }

  public void choose(String value, String label) {
    step(
        EntryKind.ENTER,
        new Phrase("Chooses", value, "from " + label),
        draft -> {
          Function<PageSnapshot, Choice> inPanel =
              page -> Choices.find(persona.view(page), label, value);
          Sequel sequel = take(inPanel, value);
          if (sequel == Sequel.CHOOSE_AGAIN) {
            take(inPanel, value);
          } else if (sequel != Sequel.NOTHING
              && take(page -> Choices.inOpenList(page.page(), label, value), value)
                  == Sequel.DISMISS) {
            act(page -> persona.tab().dismissList());
          }
        });
  }

  public void closeWindow() {
    step(
        EntryKind.OPEN,
        new Phrase("Closes", "the window"),
        draft -> {
          persona.focusOn(null);
          act(page -> persona.tab().closeWindow());
        });
  }

  public void press(String label) {
    press(new Phrase("Presses", label), panel -> Buttons.find(panel, label));
  }

  public void pressNear(String label, String text) {
    press(new Phrase("Presses", label, "near " + text), panel -> Buttons.near(panel, label, text));
  }

  public void verifyTitle(String title) {
    verify(new Phrase("Is on", title), snapshot -> snapshot.verifyTitle(title));
  }

  public void verifyText(String text) {
    verify(new Phrase("Sees", text), snapshot -> persona.view(snapshot).verifyText(text));
  }

  public void omit(String text) {
    step(
        EntryKind.VERIFY,
        new Phrase("Does not see", text),
        draft ->
            persona
                .tab()
                .awaitAbsence(
                    snapshot -> {
                      Panel panel = persona.view(snapshot);
                      panel.verifyAbsent(text);
                      panel.verifyNotBusy();
                    }));
  }

  public void capture() {
    step(
        EntryKind.CAPTURE,
        new Phrase("Looks at", "the screen"),
        draft -> draft.phrase = new Phrase("Looks at", persona.tab().await(PageSnapshot::title)));
  }

  private Sequel take(Function<PageSnapshot, Choice> finder, String value) {
    Tab tab = persona.tab();
    Sequel sequel =
        tab.await(
            page -> {
              Choice choice = finder.apply(page);
              tab.choose(choice);
              if (choice.sequel() == Sequel.TYPE_AND_PICK) {
                tab.type(choice.field(), value);
              }
              return choice.sequel();
            });
    tab.settle();
    return sequel;
  }

  /** Its screen is the one before the press. */
  private void press(Phrase phrase, Function<Panel, Element> finder) {
    step(
        EntryKind.PRESS,
        phrase,
        draft -> {
          act(
              snapshot -> {
                Element button = finder.apply(persona.view(snapshot));
                draft.screen = persona.screen(snapshot, button);
                persona.tab().press(Choices.handleOf(button));
              });
          persona.focusOn(null);
        });
  }

  private void verify(Phrase phrase, Consumer<PageSnapshot> check) {
    step(EntryKind.VERIFY, phrase, draft -> retry(check));
  }

  private void act(Consumer<PageSnapshot> action) {
    retry(action);
    persona.tab().settle();
  }

  private void retry(Consumer<PageSnapshot> attempt) {
    persona
        .tab()
        .await(
            snapshot -> {
              attempt.accept(snapshot);
              return snapshot;
            });
  }

  private void step(EntryKind kind, Phrase phrase, Consumer<EntryDraft> action) {
    run.step(
        kind,
        phrase,
        action.andThen(
            draft -> {
              if (draft.screen == null) {
                draft.screen = persona.screen();
              }
            }));
  }

  private static URI address(String text) {
    try {
      URI address = new URI(text.strip().replace(" ", "%20"));
      if (ABSOLUTE.matcher(address.toString()).matches() && address.getHost() != null) {
        return address;
      }
    } catch (URISyntaxException e) {
      throw new FixtureException("'%s' is not an address: %s.".formatted(text, e.getReason()), e);
    }
    throw new FixtureException(
        "'%s' is not an address such as http://localhost:8080/shop.".formatted(text));
  }
}
