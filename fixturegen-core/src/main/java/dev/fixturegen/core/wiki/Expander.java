package dev.fixturegen.core.wiki;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Position;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;

/** Acts on the defines, variables and includes of one page, in FitNesse's order. */
final class Expander {
  /** What one parsed piece or one expansion counts for, beside its text. */
  private static final int OVERHEAD = 12;

  private final Wiki wiki;
  private final Page page;
  private final Variables variables;
  private final List<Source> open = new ArrayList<>();
  private final Set<Diagnostic> warnings = new LinkedHashSet<>();
  private long size;

  Expander(Wiki wiki, Page page) {
    this(wiki, page, new Variables(wiki, page));
  }

  Expander(Wiki wiki, Page page, Variables variables) {
    this.wiki = wiki;
    this.page = page;
    this.variables = variables;
  }

  Variables variables() {
    return variables;
  }

  Set<Diagnostic> warnings() {
    return warnings;
  }

  Expansion expandPage(Source content) {
    warnings.addAll(page.contents().warnings());
    return expand(wiki.parseOnce(content, Vocabulary.PAGE));
  }

  Expansion expand(Document document) {
    return expand(document, page);
  }

  /** The value of a variable that steers FitNesse, such as {@code TEST_SYSTEM}, or blank. */
  String setting(String name) {
    return variables.find(name, page).map(this::settingIn).orElse("");
  }

  private String settingIn(Source value) {
    if (value.text().indexOf('$') < 0 && value.text().indexOf('!') < 0) {
      return value.text();
    }
    return expandOnce(value, Vocabulary.VALUE, page, value.positionOf(0))
        .map(new HtmlRenderer(variables)::render)
        .orElse("");
  }

  private Expansion expand(Document document, Page named) {
    warnings.addAll(document.warnings());
    IdentityHashMap<Node, Expansion> bound = new IdentityHashMap<>(document.directives().size());
    for (Node.Directive directive : document.directives()) {
      act(directive, named).ifPresent(expansion -> bound.put(directive, expansion));
    }
    return new Expansion(document, named, bound);
  }

  private Optional<Expansion> act(Node.Directive directive, Page named) {
    if (directive instanceof Node.Variable use) {
      return variables.find(use.name(), named).flatMap(value -> substitute(use, value, named));
    }
    if (directive instanceof Node.Include include) {
      return include(include, named);
    }
    if (directive instanceof Node.Define define) {
      variables.define(define.name(), define.value());
    } else if (directive instanceof Node.Copy copy) {
      variables.find(copy.original(), named).ifPresent(v -> variables.define(copy.name(), v));
    }
    return Optional.empty();
  }

  private Optional<Expansion> substitute(Node.Variable use, Source value, Page named) {
    Optional<Expansion> expansion = expandOnce(value, use.vocabulary(), named, use.position());
    if (expansion.isEmpty()) {
      warn(
          use.position(),
          "The value of ${%s} leads back to itself, which crashes FitNesse. Give one of the variables another name."
              .formatted(use.name()));
    }
    return expansion;
  }

  private Optional<Expansion> include(Node.Include include, Page named) {
    String path =
        include.page().contains("${") ? withValues(include.page(), named) : include.page();
    Page target = wiki.included(named, path).orElse(null);
    if (target == null || (path.startsWith("<") && !path.contains(".") && isAbove(target, named))) {
      String why = target == null ? "there is no such page" : "it is a parent of this page";
      warn(
          include.position(),
          "FitNesse includes nothing for '%s', because %s. Correct the path or remove the line."
              .formatted(path, why));
      return Optional.empty();
    }
    wiki.share(target);
    PageFile contents = target.contents();
    if (include.option().equals("-h")) {
      Source help = Source.of(target.file(), contents.properties().help());
      return expandOnce(help, Vocabulary.PAGE, named, include.position());
    }
    warnings.addAll(contents.warnings());
    boolean seamless = include.option().equals("-setup") || include.option().equals("-teardown");
    Optional<Expansion> expansion =
        expandOnce(
            contents.content(), Vocabulary.PAGE, seamless ? named : target, include.position());
    if (expansion.isEmpty()) {
      warn(
          include.position(),
          "Including '%s' leads back to this line, which crashes FitNesse. Remove one include of the circle."
              .formatted(path));
    }
    return expansion;
  }

  /** Empty if the source is already being expanded. */
  private Optional<Expansion> expandOnce(
      Source source, Vocabulary vocabulary, Page named, Position use) {
    if (open.contains(source)) {
      return Optional.empty();
    }
    Document document = wiki.parseShared(source, vocabulary);
    size += source.text().length() + OVERHEAD * (document.pieces() + (long) OVERHEAD);
    Limit.EXPANSION.check(size, use);
    Limit.NESTING.check(open.size() + 1L, use);
    open.add(source);
    Expansion expansion = expand(document, named);
    open.remove(open.size() - 1);
    return Optional.of(expansion);
  }

  private String withValues(String path, Page named) {
    return Wiki.VARIABLE
        .matcher(path)
        .replaceAll(
            use ->
                Matcher.quoteReplacement(
                    variables.find(use.group(1), named).map(Source::text).orElse(use.group())));
  }

  private static boolean isAbove(Page ancestor, Page page) {
    return !page.isRoot() && (page.equals(ancestor) || isAbove(ancestor, page.parent()));
  }

  private void warn(Position position, String message) {
    warnings.add(Diagnostic.warning(position, message));
  }
}
