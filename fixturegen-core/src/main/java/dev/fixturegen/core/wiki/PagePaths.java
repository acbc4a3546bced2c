package dev.fixturegen.core.wiki;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Finds the page that a path such as {@code .Suite.Page}, {@code >Child} or {@code <Up.Page} names.
 */
final class PagePaths {
  private static final Pattern PATH = Pattern.compile("[<>^.]?\\w[\\w.-]*");

  private PagePaths() {}

  static boolean isPath(String text) {
    return PATH.matcher(text).matches() && !text.endsWith(".") && !text.contains("..");
  }

  /** The page that a link on the given page leads to. A bare name is that of a sibling. */
  static Optional<Page> resolve(Page from, String path) {
    if (path.equals("root") || path.equals(".") || path.equals("/")) {
      return Optional.of(root(from));
    }
    if (!isPath(path)) {
      return Optional.empty();
    }
    String rest = path.substring(1);
    return switch (path.charAt(0)) {
      case '.' -> below(root(from), rest);
      case '>', '^' -> below(from, rest);
      case '<' -> below(searchStart(from, rest), rest);
      default -> below(from.parent(), path);
    };
  }

  /** The path from the root that the link stands for, whether or not a page is there. */
  static String qualify(Page from, String path) {
    String rest = path.substring(1);
    return switch (path.charAt(0)) {
      case '.' -> rest;
      case '>', '^' -> from.parent().pathOf(from.name() + "." + rest);
      case '<' -> searchStart(from, rest).pathOf(rest);
      default -> from.parent().pathOf(path);
    };
  }

  /** The children of that name of the page and of all its ancestors, from the root down. */
  static List<Page> inherited(Page page, String name) {
    List<Page> found = page.isRoot() ? new ArrayList<>() : inherited(page.parent(), name);
    page.seek(name).ifPresent(found::add);
    return found;
  }

  static Optional<Page> nearest(Page page, String name) {
    Optional<Page> own = page.seek(name);
    return own.isPresent() || page.isRoot() ? own : nearest(page.parent(), name);
  }

  /** The parent of the nearest ancestor that the path starts with, or else the root. */
  private static Page searchStart(Page from, String path) {
    Page ancestor = from.parent();
    while (!ancestor.isRoot() && !(path + ".").startsWith(ancestor.name() + ".")) {
      ancestor = ancestor.parent();
    }
    return ancestor.parent();
  }

  private static Page root(Page page) {
    return page.isRoot() ? page : root(page.parent());
  }

  private static Optional<Page> below(Page start, String path) {
    Optional<Page> page = Optional.of(start);
    for (String name : path.split("\\.", -1)) {
      page = page.flatMap(parent -> parent.seek(name));
    }
    return page;
  }
}
