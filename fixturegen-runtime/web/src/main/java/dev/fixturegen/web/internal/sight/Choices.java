package dev.fixturegen.web.internal.sight;

import dev.fixturegen.rows.internal.FixtureException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Finds what to choose: in HTML's own controls, and in those that only have their ARIA roles. */
public final class Choices {
  private static final String SWITCHES =
      "input[type=checkbox], [role~=^(checkbox|switch|menuitemcheckbox)$], [aria-pressed]";
  private static final String ENTRIES =
      "[role~=^(option|menuitem|menuitemradio|menuitemcheckbox|treeitem)$]";
  private static final String OPTIONS =
      SWITCHES + ", " + ENTRIES + ", input[type=radio], [role~=^(radio|tab)$]";
  private static final String SETS =
      "fieldset, [role~=^(radiogroup|group|tablist|toolbar)$], " + Reach.LISTS;
  private static final String OPENERS =
      "[role=combobox]:not(select), [aria-haspopup~=^(listbox|menu|tree|true)$]";
  private static final String CHOSEN =
      "[checked], option[selected], [aria-checked=true], [aria-selected=true], [aria-pressed=true]";

  private Choices() {}

  /** What is left to do after a choice's click. */
  public enum Sequel {
    NOTHING,
    /** The field takes the value as text, and then offers it in a list. */
    TYPE_AND_PICK,
    /** A list has opened. */
    PICK,
    /** A list of several choices stays open. */
    DISMISS,
    /** A check box that stood for a mix has gone one way or the other. */
    CHOOSE_AGAIN
  }

  /**
   * How to make a choice.
   *
   * @param field what to highlight
   * @param click what to click, or null where that is done already
   */
  public record Choice(Element field, @Nullable Element click, Sequel sequel) {}

  /** The choice of a value from a list or a set of boxes, or of yes or no for a single box. */
  public static Choice find(Panel panel, String label, String value) {
    List<Element> choosers =
        Stream.of(
                panel.visible("select, " + OPENERS).stream(),
                panel.visible(SETS).stream().filter(set -> !options(set).isEmpty()),
                panel.all(SWITCHES).stream().filter(Choices::canBeSeen))
            .flatMap(found -> found)
            .distinct()
            .toList();
    Element chooser =
        Fields.only(panel, label, "choice", choosers, Choices::names, named -> meant(named, value));
    if (chooser.nameIs("select")) {
      Element option = option(label, value, options(chooser));
      return new Choice(chooser, option.is(CHOSEN) ? null : option, Sequel.NOTHING);
    } else if (chooser.is(OPENERS)) {
      boolean takesText = chooser.is("input:not([readonly], [type=button])");
      return new Choice(
          chooser,
          takesText || chooser.is("[aria-expanded=true]") ? null : chooser,
          takesText ? Sequel.TYPE_AND_PICK : Sequel.PICK);
    } else if (chooser.is(SWITCHES)) {
      return ticked(chooser, isYes(label, value));
    }
    return ticked(option(label, value, options(chooser)), true);
  }

  /** The choice from the list that has just opened, which may stand anywhere on the page. */
  public static Choice inOpenList(Panel page, String label, String value) {
    Optional<Element> drawn =
        page.visible("[aria-expanded=true]").stream()
            .flatMap(control -> AccessibleNames.referredTo(control, "aria-controls").stream())
            .filter(
                list ->
                    list.is("[role=listbox]")
                        && !VisibleText.is(list)
                        && list.attr("style").contains("width: 0"))
            .flatMap(list -> Stream.ofNullable(list.parent()))
            .findFirst();
    if (drawn.isPresent()) {
      // Ant Design gives the roles to an unseen list, and draws plain boxes beside it.
      Element box =
          option(
              label,
              value,
              drawn.get().select(":matchesOwn(\\S)").stream().filter(VisibleText::is).toList());
      return new Choice(box, box, Sequel.NOTHING);
    }
    List<Element> lists = page.visible(Reach.LISTS);
    List<Element> open = lists.isEmpty() ? lists : Reach.openLists(lists.get(0).root());
    List<Element> likely =
        Reach.prefer(
            Reach.prefer(
                lists,
                list ->
                    open.stream()
                        .anyMatch(popup -> popup.equals(list) || Reach.holds(popup, list))),
            list -> list.closest("[aria-hidden=true]") == null);
    if (likely.isEmpty()) {
      throw new NotThere(
          "'%s' cannot be chosen from '%s', which shows no list.".formatted(value, label));
    }
    Element list = likely.get(likely.size() - 1);
    Element option =
        option(label, value, list.select(ENTRIES).stream().filter(VisibleText::is).toList());
    boolean takesSeveral = list.is("[aria-multiselectable=true]");
    boolean staysChosen = option.is(CHOSEN) && (takesSeveral || option.is(SWITCHES));
    return new Choice(
        option,
        staysChosen ? null : option,
        takesSeveral || staysChosen ? Sequel.DISMISS : Sequel.NOTHING);
  }

  /** A box that is styled through its label is often itself covered or hidden. */
  public static Element handleOf(Element control) {
    return AccessibleNames.labelsOf(control).stream()
        .filter(
            label ->
                control.is("input[type=checkbox], input[type=radio]")
                    && label.select("a").isEmpty())
        .findFirst()
        .orElse(control);
  }

  /**
   * One question often has several parts with its name: a legend's set, a group in it, a button and
   * its list.
   */
  private static List<Element> meant(List<Element> named, String value) {
    List<Element> able =
        Reach.prefer(
            named,
            chooser ->
                chooser.is(OPENERS)
                    || (chooser.is(SWITCHES)
                        ? Wording.same(value, "yes") || Wording.same(value, "no")
                        : !Wording.named(value, options(chooser), Choices::names).isEmpty()));
    List<Element> inner = Reach.onTop(Reach.innermost(able));
    return Reach.prefer(
        Reach.prefer(inner, chooser -> !chooser.is(Reach.LISTS)),
        chooser -> !chooser.is(OPENERS) || chooser.is("[role=combobox]"));
  }

  private static Element option(String label, String value, List<Element> options) {
    return Reach.innermost(Wording.named(value, options, Choices::names)).stream()
        .filter(option -> !AccessibleNames.isDisabled(option))
        .findFirst()
        .orElseThrow(
            () ->
                new NotThere(
                    "'%s' cannot be chosen from '%s'.".formatted(value, label),
                    AccessibleNames.offered(options, Choices::names)));
  }

  private static Choice ticked(Element box, boolean wanted) {
    Element handle = handleOf(box);
    boolean isMixed = box.is("[aria-checked=mixed]");
    return new Choice(
        handle,
        box.is(CHOSEN) == wanted && !isMixed ? null : handle,
        isMixed ? Sequel.CHOOSE_AGAIN : Sequel.NOTHING);
  }

  private static boolean isYes(String label, String value) {
    if (!Wording.same(value, "yes") && !Wording.same(value, "no")) {
      throw new FixtureException("'%s' is a check box. Choose yes or no.".formatted(label));
    }
    return Wording.same(value, "yes");
  }

  private static List<Element> options(Element set) {
    return set.nameIs("select")
        ? set.select("option")
        : set.select(OPTIONS).stream().filter(Choices::canBeSeen).toList();
  }

  private static boolean canBeSeen(Element box) {
    return VisibleText.is(box)
        || (box.is("input:not([aria-hidden=true])") && !AccessibleNames.labelsOf(box).isEmpty());
  }

  private static List<String> names(Element element) {
    if (element.nameIs("option")) {
      return List.of(
          Wording.tidy(element.hasAttr("label") ? element.attr("label") : element.text()));
    } else if (element.is(SETS)) {
      return AccessibleNames.ofSet(element);
    }
    return element.is("input, select, [role=combobox]")
        ? AccessibleNames.ofField(element)
        : AccessibleNames.ofButton(element);
  }
}
