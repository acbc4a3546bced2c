package dev.fixturegen.core.wiki;

import dev.fixturegen.core.diagnostic.Outcome;
import java.nio.file.Path;
import java.util.List;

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
    Wiki wiki = new Wiki(fitNesseRoot, surroundings);
    List<SlimPage> pages = Suites.slimPagesOf(wiki);
    return new Outcome<>(pages, wiki.diagnostics());
  }

  /**
   * The tables of a file that stands alone, in any usual encoding. Cells are plain text, in which
   * {@code !-...-!} protects pipes and blanks. A broken row is an error.
   */
  public static Outcome<List<WikiTable>> tablesOf(Path file) {
    return TableFile.read(file);
  }
}
