package dev.fixturegen.web.internal.sight;

import dev.fixturegen.rows.internal.FixtureException;
import java.util.ArrayList;
import java.util.List;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Finds what to type into and what to choose. */
public final class Fields {
  private static final String TYPED =
      "textarea, [contenteditable=true], [contenteditable=''],"
          + " input:not([type~=(?i)^(submit|button|reset|image|checkbox|radio|hidden)$])";
  private static final String TICKED = "input[type=checkbox], input[type=radio]";
  private static final String SETS = "fieldset, [role=radiogroup], [role=group]";

  private Fields() {}

  /**
   * How to make a choice.
   *
   * @param field what to highlight
   * @param click what to click, or null where the choice is already made
   */
  public record Choice(Element field, @Nullable Element click) {}

  /** The one text field with this label. */
  public static Element typed(Panel panel, String label) {
    Element field = only(panel, label, "field", panel.visible(TYPED));
    if (field.hasAttr("readonly")) {
      throw new NotThere("The field '%s' is read-only.".formatted(label));
    }
    return field;
  }

  /** The choice of a value from a list or a set of boxes, or of yes or no for a single box. */
  public static Choice choice(Panel panel, String label, String value) {
    List<Element> choosers = new ArrayList<>(panel.visible("select"));
    panel.visible(SETS).stream().filter(set -> !boxes(set).isEmpty()).forEach(choosers::add);
    panel.all("input[type=checkbox]").stream().filter(Fields::canBeSeen).forEach(choosers::add);
    Element chooser = only(panel, label, "choice", choosers);
    if (chooser.nameIs("select")) {
      Element option = option(label, value, chooser.select("option"));
      return new Choice(chooser, option.hasAttr("selected") ? null : option);
    } else if (AccessibleNames.isTickable(chooser)) {
      return ticked(chooser, isYes(label, value));
    }
    return ticked(option(label, value, boxes(chooser)), true);
  }

  /** True for a field whose content must not be shown. */
  public static boolean isSecret(Element field) {
    return VisibleText.type(field).equals("password")
        || field.attr("autocomplete").endsWith("-password");
  }

  private static Element only(Panel panel, String label, String kind, List<Element> fields) {
    List<Element> named = Wording.named(label, fields, Fields::names);
    if (named.isEmpty()) {
      throw new NotThere(
          "There is no %s '%s' %s.".formatted(kind, label, panel.place()), offered(fields));
    } else if (named.size() > 1) {
      throw new NotThere(
          "%d %ss %s are called '%s'. Find the right panel first."
              .formatted(named.size(), kind, panel.place(), label));
    } else if (AccessibleNames.isDisabled(named.get(0))) {
      throw new NotThere("The %s '%s' is disabled.".formatted(kind, label));
    }
    return named.get(0);
  }

  private static Element option(String label, String value, List<Element> options) {
    return Wording.named(value, options, Fields::names).stream()
        .filter(option -> !AccessibleNames.isDisabled(option))
        .findFirst()
        .orElseThrow(
            () ->
                new NotThere(
                    "'%s' cannot be chosen from '%s'.".formatted(value, label), offered(options)));
  }

  /** A box that is styled through its label is often itself covered or hidden. */
  private static Choice ticked(Element box, boolean wanted) {
    Element handle =
        AccessibleNames.labelsOf(box).stream()
            .filter(label -> label.select("a").isEmpty())
            .findFirst()
            .orElse(box);
    return new Choice(handle, box.hasAttr("checked") == wanted ? null : handle);
  }

  private static boolean isYes(String label, String value) {
    if (!Wording.same(value, "yes") && !Wording.same(value, "no")) {
      throw new FixtureException("'%s' is a check box. Choose yes or no.".formatted(label));
    }
    return Wording.same(value, "yes");
  }

  private static List<Element> boxes(Element set) {
    return set.select(TICKED).stream().filter(Fields::canBeSeen).toList();
  }

  private static boolean canBeSeen(Element box) {
    return VisibleText.is(box) || !AccessibleNames.labelsOf(box).isEmpty();
  }

  private static List<String> names(Element element) {
    if (element.nameIs("option")) {
      return List.of(
          Wording.tidy(element.hasAttr("label") ? element.attr("label") : element.text()));
    }
    return element.is(SETS) ? AccessibleNames.ofSet(element) : AccessibleNames.ofField(element);
  }

  private static List<String> offered(List<Element> elements) {
    return elements.stream()
        .map(element -> AccessibleNames.offered(element, names(element)))
        .toList();
  }
}
