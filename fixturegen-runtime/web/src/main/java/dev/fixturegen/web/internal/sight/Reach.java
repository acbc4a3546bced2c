package dev.fixturegen.web.internal.sight;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;

/** Decides which of several things with one name a person means. */
final class Reach {
  static final String LISTS = "[role=listbox], [role=menu], [role=tree]";

  private Reach() {}

  /** Those that are on top: in an open list or dialog, and not behind one. */
  static List<Element> onTop(List<Element> named) {
    if (named.size() < 2) {
      return named;
    }
    List<Element> open = openLists(named.get(0).root());
    List<Element> best =
        prefer(named, element -> element.closest("[aria-hidden=true], [inert]") == null);
    best = prefer(best, element -> open.stream().anyMatch(list -> holds(list, element)));
    return prefer(best, element -> element.closest("[aria-modal=true]") != null);
  }

  /** Without those that only wrap another. */
  static List<Element> innermost(List<Element> named) {
    return named.stream()
        .filter(outer -> named.stream().noneMatch(inner -> holds(outer, inner)))
        .toList();
  }

  /** The lists that an expanded control says it has opened. */
  static List<Element> openLists(Element page) {
    return page.select("[aria-expanded=true]").stream()
        .flatMap(
            control ->
                Stream.of("aria-controls", "aria-owns")
                    .flatMap(link -> AccessibleNames.referredTo(control, link).stream()))
        .filter(popup -> VisibleText.is(popup) && !popup.select(LISTS).isEmpty())
        .toList();
  }

  /** Those that pass the test, unless none does. */
  static List<Element> prefer(List<Element> all, Predicate<Element> test) {
    List<Element> passing = all.stream().filter(test).toList();
    return passing.isEmpty() ? all : passing;
  }

  static boolean holds(Element outer, Element inner) {
    return inner.parents().contains(outer);
  }
}
