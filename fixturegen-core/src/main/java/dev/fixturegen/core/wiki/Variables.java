package dev.fixturegen.core.wiki;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** The variables of one page: its own so far, then its ancestors', then those from outside. */
final class Variables {
  private final Wiki wiki;
  private final Page page;
  private final Map<String, Source> defined = new HashMap<>();

  Variables(Wiki wiki, Page page) {
    this.wiki = wiki;
    this.page = page;
  }

  void define(String name, Source value) {
    defined.put(name, value);
  }

  /**
   * The variable's value.
   *
   * @param named the page whose text uses it, which differs from this page in an include
   */
  Optional<Source> find(String name, Page named) {
    return switch (name) {
      case "PAGE_NAME" -> given(named.name());
      case "PAGE_PATH" -> given(named.parent().path());
      case "RUNNING_PAGE_NAME" -> given(page.name());
      case "RUNNING_PAGE_PATH" -> given(page.parent().path());
      case "FITNESSE_PORT" -> given(wiki.outsideVariable(name).orElse("-1"));
      case "FITNESSE_ROOTPATH", "FITNESSE_VERSION" -> given(wiki.outsideVariable(name).orElse(""));
      default -> inherited(name);
    };
  }

  private Optional<Source> inherited(String name) {
    Source own = defined.get(name);
    if (own != null) {
      return Optional.of(own);
    }
    return page.isRoot()
        ? wiki.outsideVariable(name).flatMap(this::given)
        : wiki.sharedVariablesOf(page.parent()).inherited(name);
  }

  private Optional<Source> given(String value) {
    return Optional.of(Source.of(page.file(), value));
  }
}
