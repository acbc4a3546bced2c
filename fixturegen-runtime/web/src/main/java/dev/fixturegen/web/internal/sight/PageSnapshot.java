package dev.fixturegen.web.internal.sight;

import java.util.List;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/**
 * A page at one moment, with the state of its fields written into its markup. What a shadow root or
 * a frame shows stands inside its element.
 */
public record PageSnapshot(Document document, PageActivity activity) {
  /**
   * Holds the number by which the browser finds the element again, after those of its frames:
   * {@code 12/5}.
   */
  public static final String INDEX = "data-fixturegen";

  /** Marks an element that is not displayed. */
  public static final String HIDDEN = "data-fixturegen-hidden";

  /** Marks an element that is laid out apart from the text around it. */
  public static final String BLOCK = "data-fixturegen-block";

  /** Marks a field that a step has filled since the last press. */
  public static final String ENTERED = "data-fixturegen-entered";

  /** Tells apart the frames and shadow roots, each of which has ids of its own. */
  public static final String SCOPE = "data-fixturegen-scope";

  /** Marks a frame whose content could not be read, and says why. */
  public static final String UNREAD = "data-fixturegen-unread";

  public static PageSnapshot of(String html, String address, PageActivity activity) {
    return new PageSnapshot(Jsoup.parse(html, address), activity);
  }

  /** The frames that are displayed. */
  public List<Element> frames() {
    return page().visible("iframe, frame");
  }

  public String address() {
    return document.location();
  }

  /** All that is visible. */
  public Panel page() {
    return new Panel("on the page", List.of(document.body()));
  }

  /** The window's title, or else the main heading, or else the path. */
  public String title() {
    return titles().stream()
        .findFirst()
        .orElseGet(() -> address().replaceFirst("^\\w+://[^/]*", ""));
  }

  /** Misses unless the window's title or a main heading is this. */
  public void verifyTitle(String title) {
    if (titles().stream().noneMatch(actual -> Wording.same(actual, title))) {
      throw new NotThere(
          "The title is not '%s'.".formatted(title),
          titles().stream().map(Wording::quoted).toList());
    }
  }

  private List<String> titles() {
    Stream<String> headings = page().visible("h1").stream().map(VisibleText::caption);
    return Stream.concat(Stream.of(Wording.tidy(document.title())), headings)
        .filter(title -> !title.isEmpty())
        .toList();
  }
}
