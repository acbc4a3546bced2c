package dev.fixturegen.web.internal.sight;

import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Element;

/** Finds what to press. */
public final class Buttons {
  private static final String CHOOSERS =
      "[role~=^(checkbox|switch|radio|option|treeitem|combobox)$]";
  private static final String PRESSABLE =
      "button, a[href], summary, input[type~=(?i)^(submit|button|reset|image|checkbox|radio)$],"
          + " [role~=^(button|link|tab|menuitem(checkbox|radio)?)$], a[onclick], "
          + CHOOSERS;
  private static final String ROWS = "tr, li, article, section, fieldset, [role~=^(row|listitem)$]";

  private Buttons() {}

  /** The one button or link with this label. A button wins over a link. */
  public static Element find(Panel panel, String label) {
    return only(labelled(panel, label), "'%s' %s".formatted(label, panel.place()));
  }

  /** The one with this label in the smallest row, item or box that has the text. */
  public static Element near(Panel panel, String label, String text) {
    panel.verifyText(text);
    List<Element> buttons = labelled(panel, label);
    List<Element> places = new ArrayList<>();
    panel
        .nodes()
        .forEach(
            node -> {
              if (node instanceof Element element) {
                collectInnermost(element, text, places);
              }
            });
    List<Element> found =
        places.stream().flatMap(place -> around(place, buttons).stream()).distinct().toList();
    if (found.isEmpty()) {
      List<Element> all = panel.visible(PRESSABLE);
      throw new NotThere(
          "There is no '%s' to press near '%s'.".formatted(label, text),
          offered(places.stream().flatMap(place -> around(place, all).stream()).toList()));
    }
    return only(found, "'%s' near '%s'".formatted(label, text));
  }

  private static List<Element> labelled(Panel panel, String label) {
    List<Element> all = panel.visible(PRESSABLE);
    List<Element> named = Wording.named(label, all, AccessibleNames::ofButton);
    if (named.isEmpty()) {
      throw new NotThere(
          "There is no '%s' to press %s.".formatted(label, panel.place()), offered(all));
    }
    return named;
  }

  private static Element only(List<Element> named, String description) {
    List<Element> plain = Reach.prefer(Reach.onTop(named), element -> !element.is(CHOOSERS));
    List<Element> best = Reach.innermost(Reach.prefer(plain, element -> !element.nameIs("a")));
    List<Element> enabled =
        best.stream().filter(element -> !AccessibleNames.isDisabled(element)).toList();
    if (enabled.isEmpty()) {
      throw new NotThere(description + " is disabled.");
    } else if (enabled.stream().map(Buttons::effect).distinct().count() > 1) {
      throw new NotThere(
          "%s is there %d times. Find its panel first, or press it near a text that tells them apart."
              .formatted(description, enabled.size()));
    }
    return enabled.get(0);
  }

  /** Links to one address do the same, so it does not matter which is pressed. */
  private static Object effect(Element button) {
    return button.is("a[href]:not([href^=#], [href^=javascript], [onclick])")
        ? button.absUrl("href")
        : button;
  }

  private static void collectInnermost(Element element, String text, List<Element> places) {
    if (Wording.contains(VisibleText.text(List.of(element)), text)) {
      int before = places.size();
      element.children().forEach(child -> collectInnermost(child, text, places));
      if (places.size() == before) {
        places.add(element);
      }
    }
  }

  /** Never leaves the text's row, lest a row that lacks the button gets its neighbour's. */
  private static List<Element> around(Element place, List<Element> buttons) {
    for (Element box = place; box != null; box = box.parent()) {
      List<Element> inside = within(box, buttons);
      if (!inside.isEmpty() || box.is(ROWS) || isOneOfSeveral(box, buttons)) {
        return inside;
      }
    }
    return List.of();
  }

  /** True for a card beside a like card that has both a button and text of its own. */
  private static boolean isOneOfSeveral(Element box, List<Element> buttons) {
    return !box.is("td, th")
        && box.siblingElements().stream()
            .filter(
                other ->
                    other.nameIs(box.normalName()) && other.className().equals(box.className()))
            .anyMatch(
                other ->
                    !within(other, buttons).isEmpty()
                        && other.text().length() > other.select(PRESSABLE).text().length());
  }

  private static List<Element> within(Element box, List<Element> buttons) {
    return buttons.stream()
        .filter(button -> button.equals(box) || button.parents().contains(box))
        .toList();
  }

  private static List<String> offered(List<Element> buttons) {
    return AccessibleNames.offered(buttons, AccessibleNames::ofButton);
  }
}
