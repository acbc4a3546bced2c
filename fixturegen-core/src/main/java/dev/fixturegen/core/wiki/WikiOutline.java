package dev.fixturegen.core.wiki;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Outcome;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The pages of a wiki that Slim runs, found but not yet read, so that a caller can read only those
 * that changed and need not hold them all. An instance serves one thread.
 */
public final class WikiOutline {
  private final Wiki wiki;
  private final Map<String, Entry> entries = new LinkedHashMap<>();
  private final Set<String> paths;
  private final Map<String, Outcome<SlimPage>> suiteSetUps = new HashMap<>();

  /** A page that Slim runs, and the path of the SuiteSetUp that runs before it. */
  record Entry(Page page, @Nullable String suiteSetUp) {}

  WikiOutline(Wiki wiki, BiConsumer<WikiOutline, String> onFound) {
    this.wiki = wiki;
    Suites.findSlimPages(
        wiki,
        entry -> {
          if (entries.putIfAbsent(entry.page().path(), entry) == null) {
            onFound.accept(this, entry.page().path());
          }
        });
    List<String> sorted = new ArrayList<>(entries.keySet());
    Collections.sort(sorted);
    this.paths = Collections.unmodifiableSet(new LinkedHashSet<>(sorted));
  }

  /** The dotted paths, sorted. */
  public Set<String> paths() {
    return paths;
  }

  /** The file that holds the page's own text. */
  public Path fileOf(String path) {
    return entry(path).page().file();
  }

  /** The page with its tables. If it cannot be read it has none, and a warning says why. */
  public Outcome<SlimPage> read(String path) {
    Entry entry = entry(path);
    String setUp = entry.suiteSetUp();
    return Assembly.of(wiki, entry.page(), setUp == null ? null : suiteSetUp(setUp));
  }

  /** Warnings about what could not be read so far, other than those that {@link #read} gave. */
  public List<Diagnostic> diagnostics() {
    return List.copyOf(wiki.diagnostics());
  }

  /**
   * The files found so far to bear on a page other than their own. While no file comes or goes, an
   * edit of any other file changes that page alone.
   */
  public Set<Path> sharedFiles() {
    return Collections.unmodifiableSet(wiki.sharedFiles());
  }

  /**
   * The simple names by which pages have so far looked for others, whether they found one or not.
   */
  public Set<String> soughtNames() {
    return Collections.unmodifiableSet(wiki.soughtNames());
  }

  private SlimPage suiteSetUp(String path) {
    Outcome<SlimPage> known = suiteSetUps.get(path);
    if (known == null) {
      known = read(path);
      suiteSetUps.put(path, known);
    }
    return known.value();
  }

  private Entry entry(String path) {
    return requireNonNull(entries.get(path), path);
  }
}
