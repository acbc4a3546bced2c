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
      throw new Miss("The field '%s' is read-only.".formatted(label));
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
    } else if (Labels.isTickable(chooser)) {
      return ticked(chooser, isYes(label, value));
    }
    return ticked(option(label, value, boxes(chooser)), true);
  }

  /** True for a field whose content must not be shown. */
  public static boolean isSecret(Element field) {
    return Visible.type(field).equals("password")
        || field.attr("autocomplete").endsWith("-password");
  }

  private static Element only(Panel panel, String label, String kind, List<Element> fields) {
    List<Element> named = Words.named(label, fields, Fields::names);
    if (named.isEmpty()) {
      throw new Miss(
          "There is no %s '%s' %s.".formatted(kind, label, panel.place()), offered(fields));
    } else if (named.size() > 1) {
      throw new Miss(
          "%d %ss %s are called '%s'. Find the right panel first."
              .formatted(named.size(), kind, panel.place(), label));
    } else if (Labels.isDisabled(named.get(0))) {
      throw new Miss("The %s '%s' is disabled.".formatted(kind, label));
    }
    return named.get(0);
  }

  private static Element option(String label, String value, List<Element> options) {
    return Words.named(value, options, Fields::names).stream()
        .filter(option -> !Labels.isDisabled(option))
        .findFirst()
        .orElseThrow(
            () ->
                new Miss(
                    "'%s' cannot be chosen from '%s'.".formatted(value, label), offered(options)));
  }

  /** A box that is styled through its label is often itself covered or hidden. */
  private static Choice ticked(Element box, boolean wanted) {
    Element handle =
        Labels.labelsOf(box).stream()
            .filter(label -> label.select("a").isEmpty())
            .findFirst()
            .orElse(box);
    return new Choice(handle, box.hasAttr("checked") == wanted ? null : handle);
  }

  private static boolean isYes(String label, String value) {
    if (!Words.same(value, "yes") && !Words.same(value, "no")) {
      throw new FixtureException("'%s' is a check box. Choose yes or no.".formatted(label));
    }
    return Words.same(value, "yes");
  }

  private static List<Element> boxes(Element set) {
    return set.select(TICKED).stream().filter(Fields::canBeSeen).toList();
  }

  private static boolean canBeSeen(Element box) {
    return Visible.is(box) || !Labels.labelsOf(box).isEmpty();
  }

  private static List<String> names(Element element) {
    if (element.nameIs("option")) {
      return List.of(Words.tidy(element.hasAttr("label") ? element.attr("label") : element.text()));
    }
    return element.is(SETS) ? Labels.ofSet(element) : Labels.ofField(element);
  }

  private static List<String> offered(List<Element> elements) {
    return elements.stream().map(element -> Labels.offered(element, names(element))).toList();
  }
}
