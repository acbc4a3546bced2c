package dev.fixturegen.web.internal.sight;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** The names by which a person knows an element, the most visible first. */
final class AccessibleNames {
  private AccessibleNames() {}

  static List<String> ofButton(Element button) {
    if (isTickable(button)) {
      return ofField(button);
    }
    String face = button.nameIs("input") ? button.attr("value") : VisibleText.caption(button);
    return names(Stream.of(face, button.select("img, input").attr("alt")), button);
  }

  static List<String> ofField(Element field) {
    Stream<String> labels = labelsOf(field).stream().map(VisibleText::caption);
    List<String> names = names(Stream.concat(labels, Stream.of(field.attr("placeholder"))), field);
    return names.isEmpty() ? names(Stream.of(neighbour(field)), field) : names;
  }

  /** For a set of radio buttons or check boxes. */
  static List<String> ofSet(Element set) {
    return names(set.select("> legend").stream().map(VisibleText::caption), set);
  }

  /** The first name in quotation marks, for a message. */
  static String offered(Element element, List<String> names) {
    return names.isEmpty()
        ? ""
        : Wording.quoted(names.get(0)) + (isDisabled(element) ? " (disabled)" : "");
  }

  static List<Element> labelsOf(Element field) {
    Stream<Element> byId =
        field.id().isEmpty()
            ? Stream.empty()
            : field.root().getElementsByTag("label").stream()
                .filter(label -> label.attr("for").equals(field.id()));
    return Stream.concat(byId, Stream.ofNullable(field.closest("label:not([for])")))
        .filter(VisibleText::is)
        .toList();
  }

  static boolean isTickable(Element element) {
    return element.nameIs("input")
        && Set.of("checkbox", "radio").contains(VisibleText.type(element));
  }

  static boolean isDisabled(Element element) {
    return element.is(
        "[disabled], [aria-disabled=true], fieldset[disabled] *, optgroup[disabled] *");
  }

  /** The visible names, then those that the element gives to screen readers. */
  static List<String> names(Stream<String> visible, Element element) {
    String labelledBy =
        Pattern.compile("\\s+")
            .splitAsStream(element.attr("aria-labelledby"))
            .filter(id -> !id.isEmpty())
            .flatMap(id -> Stream.ofNullable(element.root().getElementById(id)))
            .map(Element::text)
            .collect(joining(" "));
    return Stream.concat(
            visible, Stream.of(labelledBy, element.attr("aria-label"), element.attr("title")))
        .map(Wording::tidy)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  /** Older forms have no labels, only text beside the field or in the cell before it. */
  private static String neighbour(Element field) {
    boolean after = isTickable(field);
    Node beside = after ? field.nextSibling() : field.previousSibling();
    if (beside instanceof TextNode text && !text.isBlank()) {
      return text.text();
    }
    Element sibling = after ? field.nextElementSibling() : field.previousElementSibling();
    Element cell = field.closest("td, dd");
    Element label = sibling != null || cell == null ? sibling : cell.previousElementSibling();
    return label == null ? "" : VisibleText.caption(label);
  }
}
