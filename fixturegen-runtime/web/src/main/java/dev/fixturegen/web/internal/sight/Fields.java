package dev.fixturegen.web.internal.sight;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jsoup.nodes.Element;

/** Finds what to type into. */
public final class Fields {
  private static final String TYPED =
      "textarea, [contenteditable~=^(true|plaintext-only|)$], [role~=^(textbox|searchbox|spinbutton)$],"
          + " input:not([type~=(?i)^(submit|button|reset|image|checkbox|radio|hidden)$])";

  private Fields() {}

  /** The one text field with this label. */
  public static Element typed(Panel panel, String label) {
    Element field =
        only(
            panel,
            label,
            "field",
            panel.visible(TYPED),
            AccessibleNames::ofField,
            named -> Reach.onTop(Reach.innermost(named)));
    if (field.is("[readonly], [aria-readonly=true]")) {
      throw new NotThere("The field '%s' is read-only.".formatted(label));
    }
    return field;
  }

  /** True for a field whose content must not be shown. */
  public static boolean isSecret(Element field) {
    return VisibleText.type(field).equals("password")
        || field.attr("autocomplete").endsWith("-password");
  }

  /**
   * The one control of a kind that has this label.
   *
   * @param meant narrows down several that have it
   */
  static Element only(
      Panel panel,
      String label,
      String kind,
      List<Element> controls,
      Function<Element, List<String>> names,
      UnaryOperator<List<Element>> meant) {
    List<Element> named = meant.apply(Wording.named(label, controls, names));
    if (named.isEmpty()) {
      throw new NotThere(
          "There is no %s '%s' %s.".formatted(kind, label, panel.place()),
          AccessibleNames.offered(controls, names));
    } else if (named.size() > 1) {
      throw new NotThere(
          "%d %ss %s are called '%s'. Find the right panel first."
              .formatted(named.size(), kind, panel.place(), label));
    } else if (AccessibleNames.isDisabled(named.get(0))) {
      throw new NotThere("The %s '%s' is disabled.".formatted(kind, label));
    }
    return named.get(0);
  }
}
