package dev.fixturegen.core.wikiserver;

import static fitnesse.html.HtmlUtil.escapeHTML;
import static java.util.stream.Collectors.joining;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Position;
import dev.fixturegen.rows.internal.TextFiles;
import fitnesse.testrunner.WikiTestPage;
import fitnesse.testsystems.TestPage;
import fitnesse.wiki.SymbolicPage;
import fitnesse.wiki.WikiPage;
import fitnesse.wiki.fs.FileBasedWikiPage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What a result page says of the build before it. */
record Notice(LiveBuild.Result build) {
  private static final int MOST_ELSEWHERE = 10;
  private static final int MOST_CELLS = 200;

  /** A line of a page, cut around the cell at a position. */
  private record Quote(String before, String cell, String after) {
    static Quote at(Position at) {
      String line;
      try {
        line = TextFiles.read(at.file()).lines().skip(at.line() - 1L).findFirst().orElse("");
      } catch (IOException gone) {
        line = "";
      }
      int column = Math.min(at.column() - 1, line.length());
      int end = (line + "|").indexOf('|', column);
      return new Quote(line.substring(0, column), line.substring(column, end), line.substring(end));
    }
  }

  /** The page's own mistakes, then errors elsewhere, which may be in what it includes. */
  String htmlFor(TestPage page) {
    StringBuilder html = new StringBuilder();
    build
        .failure()
        .ifPresent(failure -> html.append(box("danger", "<pre>" + escapeHTML(failure) + "</pre>")));
    for (Diagnostic own : build.diagnostics().stream().filter(on(page)).toList()) {
      html.append(box(own.isError() ? "danger" : "warning", describe(own)));
    }
    List<Diagnostic> elsewhere =
        build.diagnostics().stream().filter(Diagnostic::isError).filter(on(page).negate()).toList();
    if (!elsewhere.isEmpty()) {
      String first =
          elsewhere.stream()
              .limit(MOST_ELSEWHERE)
              .map(error -> "<div>" + escapeHTML(error.toString()) + "</div>")
              .collect(joining());
      html.append(
          box(
              "warning",
              "<details><summary>Errors in other files: "
                  + elsewhere.size()
                  + "</summary>"
                  + first
                  + "</details>"));
    }
    return html.toString();
  }

  /** A part of the page's result, with our words in the cells that have mistakes. */
  String mend(TestPage page, String html) {
    return SlimComplaints.reworded(
        html,
        () -> {
          Map<Diagnostic, String> cells = new LinkedHashMap<>();
          Stream.concat(
                  build.diagnostics().stream().filter(on(page)),
                  build.diagnostics().stream().limit(MOST_CELLS))
              .forEach(
                  mistake ->
                      cells.computeIfAbsent(
                          mistake, key -> Quote.at(key.position()).cell().strip()));
          return cells;
        });
  }

  int errorsOn(TestPage page) {
    return (int)
        (build.failure().stream().count()
            + build.diagnostics().stream().filter(on(page)).filter(Diagnostic::isError).count());
  }

  private static Predicate<Diagnostic> on(TestPage page) {
    WikiPage source = page instanceof WikiTestPage test ? test.getSourcePage() : null;
    while (source instanceof SymbolicPage link) {
      source = link.getRealPage();
    }
    if (!(source instanceof FileBasedWikiPage stored)) {
      return diagnostic -> false;
    }
    Path folder = stored.getFileSystemPath().toPath().toAbsolutePath().normalize();
    List<Path> files = List.of(Path.of(folder + ".wiki"), folder.resolve("content.txt"));
    return diagnostic -> files.contains(diagnostic.position().file().normalize());
  }

  /** Quotes the line, since the editor shows no line numbers and hides the front matter. */
  private static String describe(Diagnostic diagnostic) {
    Quote line = Quote.at(diagnostic.position());
    return "<b>Line %d:</b> %s<br/><code>%s<mark>%s</mark>%s</code>"
        .formatted(
            diagnostic.position().line(),
            escapeHTML(diagnostic.message()),
            escapeHTML(line.before),
            escapeHTML(line.cell),
            escapeHTML(line.after));
  }

  private static String box(String style, String html) {
    return "<div class=\"fixturegen alert alert-" + style + "\">" + html + "</div>\n";
  }
}
