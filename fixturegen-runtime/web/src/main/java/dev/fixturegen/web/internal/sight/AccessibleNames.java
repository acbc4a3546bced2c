package dev.fixturegen.web.internal.sight;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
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
    Stream<String> own =
        Stream.of(face, VisibleText.spoken(button), button.select("img, input").attr("alt"));
    Stream<Element> labels =
        button.is("[role], [aria-haspopup]") ? labelsOf(button).stream() : Stream.empty();
    List<String> names = names(Stream.concat(own, labels.map(VisibleText::caption)), button);
    return names.isEmpty() && button.is("[aria-checked]")
        ? names(Stream.of(neighbour(button)), button)
        : names;
  }

  static List<String> ofField(Element field) {
    Stream<String> labels = labelsOf(field).stream().map(VisibleText::caption);
    List<String> names =
        names(
            Stream.concat(
                labels, Stream.of(field.attr("placeholder"), field.attr("aria-placeholder"))),
            field);
    return names.isEmpty() ? names(Stream.of(neighbour(field)), field) : names;
  }

  /** For a set of radio buttons or check boxes. */
  static List<String> ofSet(Element set) {
    List<String> names =
        names(
            Stream.concat(set.select("> legend").stream(), labelsOf(set).stream())
                .map(VisibleText::caption),
            set);
    return names.isEmpty() && !set.nameIs("fieldset")
        ? names(Stream.of(neighbour(set)), set)
        : names;
  }

  /** The first name of each in quotation marks, for a message. */
  static List<String> offered(List<Element> elements, Function<Element, List<String>> names) {
    return elements.stream()
        .flatMap(
            element ->
                names.apply(element).stream()
                    .limit(1)
                    .map(name -> Wording.quoted(name) + (isDisabled(element) ? " (disabled)" : "")))
        .toList();
  }

  /** The elements whose ids an attribute lists. */
  static List<Element> referredTo(Element element, String attribute) {
    return Pattern.compile("\\s+")
        .splitAsStream(element.attr(attribute))
        .filter(id -> !id.isEmpty())
        .flatMap(id -> inScope(element, "id", id).limit(1))
        .toList();
  }

  static List<Element> labelsOf(Element field) {
    Stream<Element> byId =
        field.id().isEmpty()
            ? Stream.empty()
            : inScope(field, "for", field.id()).filter(label -> label.nameIs("label"));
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
        "[disabled], [aria-disabled=true], [role=radiogroup][aria-disabled=true] *, fieldset[disabled] *, optgroup[disabled] *");
  }

  /** The visible names, then those that the element gives to screen readers. */
  static List<String> names(Stream<String> visible, Element element) {
    List<Element> labels = referredTo(element, "aria-labelledby");
    // A control may add itself to its label, so that its value is read out too.
    Stream<String> labelledBy =
        Stream.of(
            labels.stream()
                .filter(label -> !label.equals(element))
                .map(Element::text)
                .collect(joining(" ")),
            labels.stream().map(Element::text).collect(joining(" ")));
    return Stream.of(
            visible, labelledBy, Stream.of(element.attr("aria-label"), element.attr("title")))
        .flatMap(names -> names)
        .map(Wording::tidy)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  private static Stream<Element> inScope(Element element, String attribute, String value) {
    return element.root().stream()
        .filter(
            other ->
                other.attr(attribute).equals(value)
                    && other.attr(PageSnapshot.SCOPE).equals(element.attr(PageSnapshot.SCOPE)));
  }

  /** Older forms have no labels, only text beside the field or in the cell before it. */
  private static String neighbour(Element field) {
    boolean after = isTickable(field) || field.is("[aria-checked]");
    Node beside = after ? field.nextSibling() : field.previousSibling();
    if (beside instanceof TextNode text && !text.isBlank()) {
      return text.text();
    }
    Element sibling = after ? field.nextElementSibling() : field.previousElementSibling();
    Element cell = field.closest("td, dd");
    Element label = sibling != null || cell == null ? sibling : cell.previousElementSibling();
    Element wrapper = field.parent();
    if (label == null && wrapper != null && wrapper.is("label + *")) {
      label = wrapper.previousElementSibling();
    }
    return label == null ? "" : VisibleText.caption(label);
  }
}
