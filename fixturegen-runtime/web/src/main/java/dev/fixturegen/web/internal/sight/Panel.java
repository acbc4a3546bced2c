package dev.fixturegen.web.internal.sight;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.fixturegen.rows.internal.FixtureException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;

/**
 * The part of a snapshot in which a step looks.
 *
 * @param place for messages: {@code on the page} or {@code in 'Votes'}
 */
public record Panel(String place, List<Node> nodes) {
  private static final String HEADINGS = "h1, h2, h3, h4, h5, h6";
  private static final String TITLED =
      HEADINGS + ", legend, caption, summary, figcaption, [role=heading]";
  private static final String REGIONS =
      "section, article, aside, nav, form, dialog, table, div, iframe, [role]:not(a, button, input, svg, span, li)";
  private static final String WHOLES = "dialog, [role~=^(dialog|alertdialog|tabpanel)$]";
  private static final int MAX_QUOTED = 300;

  /** The panel that has this heading, legend, caption or label. */
  public Panel find(String name) {
    List<Element> titles = visible(TITLED);
    List<Element> regions = visible(REGIONS);
    List<Element> byTitle =
        Reach.onTop(Wording.named(name, titles, title -> List.of(VisibleText.caption(title))));
    List<Element> labelled = Reach.onTop(Wording.named(name, regions, Panel::labels));
    List<Element> byLabel =
        labelled.stream()
            .filter(inner -> labelled.stream().noneMatch(outer -> Reach.holds(outer, inner)))
            .toList();
    // A dialog or a tab's panel is more than what follows its heading.
    boolean isRegion = byTitle.isEmpty() || (byLabel.size() == 1 && byLabel.get(0).is(WHOLES));
    List<Element> found = isRegion ? byLabel : byTitle;
    if (found.isEmpty()) {
      Stream<String> offered =
          Stream.concat(
              titles.stream().map(VisibleText::caption),
              regions.stream().flatMap(region -> labels(region).stream()));
      throw new NotThere(
          "There is no panel '%s' %s.".formatted(name, place),
          offered.map(Wording::quoted).toList());
    } else if (found.size() > 1) {
      throw new NotThere("%d panels %s are called '%s'.".formatted(found.size(), place, name));
    }
    return new Panel("in '" + name + "'", isRegion ? List.of(found.get(0)) : under(found.get(0)));
  }

  /** Misses unless the text can be read here. */
  public void verifyText(String text) {
    if (!Wording.contains(text(), required(text))) {
      throw new NotThere("'%s' is not %s. It reads: %s".formatted(text, place, excerpt(text)));
    }
  }

  /** Misses if the text can be read here, or if part of what is here cannot be read. */
  public void verifyAbsent(String text) {
    if (Wording.contains(text(), required(text))) {
      throw new NotThere(
          "'%s' should not be %s. It reads: %s".formatted(text, place, excerpt(text)));
    }
    visible("[" + PageSnapshot.UNREAD + "]").stream()
        .findFirst()
        .ifPresent(
            frame -> {
              throw new NotThere(
                  "'%s' may be in the frame %s, which cannot be read. %s"
                      .formatted(
                          text,
                          frame.attr("src").replaceFirst("\\?.*", ""),
                          frame.attr(PageSnapshot.UNREAD)));
            });
  }

  /** Misses while a spinner or an ARIA state says that more is to come here. */
  public void verifyNotBusy() {
    if (!visible("[aria-busy=true], [role=progressbar]:not([aria-valuenow]), progress:not([value])")
        .isEmpty()) {
      throw new NotThere(
          "The page has not settled: it shows that it is busy. Raise fixturegen.wait or, if that never ends, find a panel without the spinner.");
    }
  }

  String text() {
    return VisibleText.text(nodes);
  }

  List<Element> visible(String query) {
    return all(query).stream().filter(VisibleText::is).toList();
  }

  List<Element> all(String query) {
    return nodes.stream()
        .flatMap(
            node ->
                node instanceof Element element ? element.select(query).stream() : Stream.empty())
        .toList();
  }

  private static String required(String text) {
    if (Wording.tidy(text).isEmpty()) {
      throw new FixtureException("The text to look for is blank.");
    }
    return text;
  }

  /** A long page is quoted around the longest beginning of the wanted text that it has. */
  private String excerpt(String wanted) {
    String text = text();
    int at = -1;
    for (int length = wanted.length(); at < 0 && length > 2; length--) {
      at = text.indexOf(wanted.substring(0, length));
    }
    int start = Math.max(0, Math.min(at - MAX_QUOTED / 3, text.length() - MAX_QUOTED));
    int end = Math.min(text.length(), start + MAX_QUOTED);
    return "'"
        + (start > 0 ? "..." : "")
        + text.substring(start, end)
        + (end < text.length() ? "..." : "")
        + "'";
  }

  private static List<String> labels(Element region) {
    return AccessibleNames.names(Stream.empty(), region);
  }

  /** A heading governs what follows it, up to the next one of its rank. */
  private static List<Node> under(Element title) {
    if (!title.is(HEADINGS)) {
      return List.of(requireNonNull(title.parent()));
    }
    Element top = title;
    for (Element above = top.parent();
        above != null && onlyHeads(above, title);
        above = top.parent()) {
      top = above;
    }
    String peers =
        IntStream.rangeClosed(1, title.normalName().charAt(1) - '0')
            .mapToObj(rank -> "h" + rank)
            .collect(joining(","));
    List<Node> nodes = new ArrayList<>(List.of(top));
    for (Node next = top.nextSibling(); next != null; next = next.nextSibling()) {
      if (next instanceof Element element
          && element.select(peers).stream().anyMatch(VisibleText::is)) {
        break;
      }
      nodes.add(next);
    }
    return nodes;
  }

  private static boolean onlyHeads(Element wrapper, Element heading) {
    return !wrapper.is("body, section, article")
        && (wrapper.is("header, hgroup, summary, [class~=(?i)head(er|ing)?\\b]")
            || (wrapper.childrenSize() == 1
                && wrapper.ownText().isBlank()
                && wrapper.text().equals(heading.text())));
  }
}
