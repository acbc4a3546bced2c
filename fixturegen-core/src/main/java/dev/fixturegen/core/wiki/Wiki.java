package dev.fixturegen.core.wiki;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Position;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One reading of one wiki: what all its pages share. */
final class Wiki {
  static final Pattern VARIABLE = Pattern.compile("\\$\\{([\\p{L}\\p{Nd}_.]++)}");

  private record Parsed(Source source, Vocabulary vocabulary) {
    // Written out, since the JVM takes long to make the first such method of a record.
    @Override
    public int hashCode() {
      return source.hashCode();
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Parsed that
          && source.equals(that.source)
          && vocabulary.equals(that.vocabulary);
    }
  }

  private final Path folder;
  private final Surroundings surroundings;
  private final Grammar grammar = new Grammar();
  private final Properties configured = new Properties();
  private final Map<Parsed, Document> documents = new HashMap<>();
  private final Map<Parsed, Unreadable> refused = new HashMap<>();
  private final Map<Page, Variables> variables = new HashMap<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final Set<Path> sharedFiles = new HashSet<>();
  private final Set<String> soughtNames = new HashSet<>();
  private final Map<String, Optional<String>> outside = new HashMap<>();
  private final Map<String, Page> included = new HashMap<>();
  private int links;

  Wiki(Path folder, Surroundings surroundings) {
    this.folder = folder;
    this.surroundings = surroundings;
  }

  /** The root page. FitNesse's {@code plugins.properties} beside it may define variables. */
  Page open() {
    Path configuration = folder.resolveSibling("plugins.properties");
    surroundings.consulted(configuration);
    if (Files.isRegularFile(configuration)) {
      try (InputStream in = Files.newInputStream(configuration)) {
        configured.load(in);
      } catch (IOException | IllegalArgumentException e) {
        diagnostics.add(
            Diagnostic.warning(
                Position.startOf(configuration),
                "The variables in this file are ignored, because reading it failed: " + e));
      }
    }
    surroundings.consulted(folder.resolveSibling(folder.getFileName() + ".wiki"));
    return Page.root(this, folder);
  }

  Surroundings surroundings() {
    return surroundings;
  }

  Document parseOnce(Source source, Vocabulary vocabulary) {
    return grammar.parse(source, vocabulary);
  }

  /** Parses markup that many pages may use. */
  Document parseShared(Source source, Vocabulary vocabulary) {
    Parsed key = new Parsed(source, vocabulary);
    Unreadable refusal = refused.get(key);
    if (refusal != null) {
      throw refusal;
    }
    try {
      return documents.computeIfAbsent(key, unused -> grammar.parse(source, vocabulary));
    } catch (Unreadable e) {
      refused.put(key, e);
      throw e;
    }
  }

  /** The variables at the end of a page that others inherit from. */
  Variables sharedVariablesOf(Page page) {
    Variables known = variables.get(page);
    if (known == null) {
      share(page);
      known = variablesOf(page);
      variables.put(page, known);
    }
    return known;
  }

  /** The variables at the end of the page when it is read alone, without SetUp and the like. */
  Variables variablesOf(Page page) {
    Expander expander = new Expander(this, page);
    Source content = page.contents().content();
    if (content.text().contains("!define") || content.text().contains("!include")) {
      try {
        expander.expandPage(content);
      } catch (Unreadable e) {
        report(e);
      }
    }
    return expander.variables();
  }

  Optional<String> outsideVariable(String name) {
    return outside.computeIfAbsent(
        name,
        key ->
            surroundings
                .variable(name)
                .or(() -> Optional.ofNullable(configured.getProperty(name))));
  }

  /**
   * Where a symbolic link leads: to a page of this wiki, or with {@code file:} to another folder.
   */
  Optional<Page> linkTarget(Page owner, String target) {
    if (!target.startsWith("file:")) {
      return PagePaths.resolve(owner, target);
    }
    String place =
        VARIABLE
            .matcher(target)
            .replaceAll(use -> Matcher.quoteReplacement(outsideVariable(use.group(1)).orElse("")))
            .replaceFirst("^file:(//)?", "")
            .replaceFirst("^/(?=[A-Za-z]:)", "")
            .replace("%20", " ");
    try {
      Path other = folder.resolveSibling(place).normalize();
      surroundings.consulted(other);
      surroundings.consulted(other.resolveSibling(other.getFileName() + ".wiki"));
      return Optional.of(Page.root(this, other));
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }

  /** The page that an include names. Those from the root, as of a SetUp, recur on every page. */
  Optional<Page> included(Page from, String path) {
    return path.startsWith(".")
        ? Optional.ofNullable(
            included.computeIfAbsent(path, key -> PagePaths.resolve(from, key).orElse(null)))
        : PagePaths.resolve(from, path);
  }

  /** Links to links multiply, also those that are followed only on the way to another page. */
  void countLink(Page owner) {
    Limit.PAGES.check(++links, Position.startOf(owner.file()));
  }

  /** Notes that the page bears on another. */
  void share(Page page) {
    sharedFiles.add(page.file());
  }

  Set<Path> sharedFiles() {
    return sharedFiles;
  }

  Set<String> soughtNames() {
    return soughtNames;
  }

  void report(Unreadable problem) {
    diagnostics.add(problem.asWarning());
  }

  List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
