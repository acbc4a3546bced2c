package dev.fixturegen.web.internal.sight;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** What a person can read in a part of a snapshot. */
final class VisibleText {
  private static final Set<String> FIELDS = Set.of("input", "select", "textarea");
  private static final Set<String> NEVER_SHOWN =
      Set.of("script", "style", "template", "noscript", "datalist", "title");
  private static final Set<String> INLINE =
      Set.of(
          "a", "abbr", "b", "bdi", "cite", "code", "del", "em", "font", "i", "ins", "kbd", "mark",
          "q", "s", "small", "slot", "span", "strong", "sub", "sup", "time", "u", "wbr");
  private static final Set<String> UNREADABLE_INPUTS =
      Set.of("password", "checkbox", "radio", "hidden");

  private VisibleText() {}

  static boolean is(Element element) {
    for (Element at = element; at != null; at = at.parent()) {
      if (isHiddenItself(at)) {
        return false;
      }
    }
    return true;
  }

  /** The text, with what the fields hold. */
  static String text(List<? extends Node> nodes) {
    StringBuilder text = new StringBuilder();
    nodes.forEach(node -> read(node, true, text));
    return Wording.tidy(text.toString());
  }

  /** The text without what the fields hold, as for a label around its field. */
  static String caption(Element element) {
    StringBuilder text = new StringBuilder();
    read(element, false, text);
    return Wording.tidy(text.toString());
  }

  /** The text as a screen reader says it: without icons, and with the names of pictures. */
  static String spoken(Element element) {
    return Wording.tidy(
        element.childNodes().stream()
            .map(
                node -> {
                  if (!(node instanceof Element part)) {
                    return node instanceof TextNode words ? words.getWholeText() : "";
                  } else if (part.hasAttr(PageSnapshot.HIDDEN)
                      || part.is("[aria-hidden=true], script, style, select, textarea")) {
                    return "";
                  }
                  String name = part.attr(part.hasAttr("aria-label") ? "aria-label" : "alt");
                  return " "
                      + (name.isEmpty()
                          ? part.nameIs("svg") ? part.select("title").text() : spoken(part)
                          : name)
                      + " ";
                })
            .collect(Collectors.joining()));
  }

  static String type(Element input) {
    return input.attr("type").toLowerCase(Locale.ROOT);
  }

  private static void read(Node node, boolean withFields, StringBuilder text) {
    if (node instanceof TextNode words) {
      text.append(words.getWholeText());
    } else if (node instanceof Element element && !isHiddenItself(element)) {
      String gap = isInline(element) ? "" : " ";
      text.append(gap);
      if (!FIELDS.contains(element.normalName())) {
        element.childNodes().forEach(child -> read(child, withFields, text));
      } else if (withFields) {
        text.append(content(element));
      }
      text.append(gap);
    }
  }

  /** Style sheets can make a block of any element, which the snapshot notes. */
  private static boolean isInline(Element element) {
    return INLINE.contains(element.normalName()) && !element.hasAttr(PageSnapshot.BLOCK);
  }

  private static String content(Element field) {
    if (field.nameIs("select")) {
      return field.select("option[selected]").text();
    }
    return UNREADABLE_INPUTS.contains(type(field)) ? "" : field.val();
  }

  private static boolean isHiddenItself(Element element) {
    return element.hasAttr(PageSnapshot.HIDDEN) || NEVER_SHOWN.contains(element.normalName());
  }
}
