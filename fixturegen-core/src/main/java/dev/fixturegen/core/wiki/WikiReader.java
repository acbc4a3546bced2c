package dev.fixturegen.core.wiki;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Outcome;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Reads tables from wiki markup, exactly as FitNesse does. */
public final class WikiReader {
  private WikiReader() {}

  /**
   * Every page that Slim runs, sorted by path. The diagnostics are warnings about pages that could
   * not be read at all; what is odd about a page that could is in {@link SlimPage#warnings()}.
   */
  public static Outcome<List<SlimPage>> read(Path fitNesseRoot) {
    return read(fitNesseRoot, Surroundings.SYSTEM);
  }

  /** As {@link #read(Path)}, with another source for what lies outside the wiki. */
  public static Outcome<List<SlimPage>> read(Path fitNesseRoot, Surroundings surroundings) {
    WikiOutline outline = outline(fitNesseRoot, surroundings);
    List<Diagnostic> diagnostics = new ArrayList<>();
    List<SlimPage> pages =
        outline.paths().stream().map(path -> outline.read(path).reportTo(diagnostics)).toList();
    diagnostics.addAll(outline.diagnostics());
    return new Outcome<>(pages, diagnostics);
  }

  /** The same pages, to be read one by one. */
  public static WikiOutline outline(Path fitNesseRoot, Surroundings surroundings) {
    return new WikiOutline(new Wiki(fitNesseRoot, surroundings), (outline, path) -> {});
  }

  /** The same, with each page also handed to the reader as soon as it is found. */
  public static WikiOutline outline(
      Path fitNesseRoot, Surroundings surroundings, Consumer<Outcome<SlimPage>> reader) {
    return new WikiOutline(
        new Wiki(fitNesseRoot, surroundings), (outline, path) -> reader.accept(outline.read(path)));
  }

  /** Loads and runs the parser, which takes longer than reading a hundred pages with it. */
  public static void warmUp() {
    Source sample = Source.of(Path.of(""), "!define A {b}\n!1 C\n'''d'''\n|e|${A}|\n!|f|\n");
    new Grammar().parse(sample, Vocabulary.PAGE);
  }

  /** The text of each page that is not pruned, whatever runs it, and parents before children. */
  public static Outcome<List<PageText>> textsOf(Path fitNesseRoot) {
    Wiki wiki = new Wiki(fitNesseRoot, Surroundings.SYSTEM);
    List<PageText> texts = new ArrayList<>();
    try {
      addTexts(wiki, wiki.open(), 0, texts);
    } catch (Unreadable e) {
      wiki.report(e);
    }
    return new Outcome<>(texts, wiki.diagnostics());
  }

  private static void addTexts(Wiki wiki, Page page, int depth, List<PageText> texts) {
    Source content = page.contents().content();
    Limit.PAGES.check(texts.size(), content.positionOf(0));
    Limit.PAGE_DEPTH.check(depth, content.positionOf(0));
    if (page.contents().losesItsTests()) {
      wiki.diagnostics().addAll(page.contents().warnings());
    }
    texts.add(
        new PageText(
            page.path(), page.properties().isTest(), content.text(), content.positionOf(0)));
    for (Page child : page.children()) {
      if (!child.properties().isPruned()) {
        addTexts(wiki, child, depth + 1, texts);
      }
    }
  }

  /**
   * The tables of a file that stands alone, in any usual encoding. Cells are plain text, in which
   * {@code !-...-!} protects pipes and blanks. A broken row is an error.
   */
  public static Outcome<List<WikiTable>> tablesOf(Path file) {
    return TableFile.read(file);
  }

  /**
   * The first two rows of each table that the author of a faulty page seems to have meant. A fault
   * may cost a page the very table by which it would be known as ours.
   */
  public static List<WikiTable> tablesMeantIn(Path file) {
    return TableFile.guess(file);
  }
}
