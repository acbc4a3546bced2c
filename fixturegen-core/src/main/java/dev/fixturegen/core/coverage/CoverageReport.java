package dev.fixturegen.core.coverage;

import static fitnesse.html.HtmlUtil.escapeHTML;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** One HTML page that needs no other file: each rule with its pages, uncovered rules first. */
public final class CoverageReport {
  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <title>Requirement coverage</title>
      <style>
      body { font: 15px/1.5 system-ui, sans-serif; margin: 2em auto; max-width: 70em; padding: 0 1em; color: #1f2328 }
      table { border-collapse: collapse; width: 100%% }
      th, td { text-align: left; vertical-align: top; padding: .4em .8em; border-bottom: 1px solid #d0d7de }
      .uncovered { background: #fff8c5 }
      .passed { color: #116329 } .failed { color: #a40e26; font-weight: bold } .unrun { color: #59636e }
      </style>
      </head>
      <body>
      <h1>Requirement coverage: %s</h1>
      <table>
      <tr><th>Page</th><th>Rule</th><th>Requirement</th><th>Covered by</th></tr>
      %s</table>
      </body>
      </html>
      """;

  private CoverageReport() {}

  public static void write(Coverage coverage, LastResults results, Path file) throws IOException {
    Path folder = Files.createDirectories(requireNonNull(file.toAbsolutePath().getParent()));
    StringBuilder rows = new StringBuilder();
    for (Coverage.Entry entry :
        coverage.entries().stream()
            .sorted(Comparator.comparing(Coverage.Entry::isCovered))
            .toList()) {
      List<String> tests = new ArrayList<>();
      for (String test : entry.tests()) {
        tests.add(escapeHTML(test) + ": " + verdict(results.of(test), folder));
      }
      rows.append(
          "<tr class=\"%s\"><td>%s</td><td>%s</td><td>%s</td><td>%s</td></tr>\n"
              .formatted(
                  entry.isCovered() ? "covered" : "uncovered",
                  escapeHTML(entry.page()),
                  entry.rule().number(),
                  escapeHTML(entry.rule().text()),
                  entry.isCovered() ? String.join("<br>", tests) : "no page"));
    }
    Files.writeString(file, PAGE.formatted(coverage.summary(), rows));
  }

  private static String verdict(Optional<LastResults.Run> run, Path folder) {
    if (run.isEmpty()) {
      return "<span class=\"unrun\">not run</span>";
    }
    String word = run.get().passed() ? "passed" : "failed";
    return run.get()
        .page()
        .map(page -> "<a class=\"%1$s\" href=\"%2$s\">%1$s</a>".formatted(word, link(folder, page)))
        .orElse("<span class=\"%1$s\">%1$s</span>".formatted(word));
  }

  private static String link(Path folder, Path page) {
    List<String> names = new ArrayList<>();
    folder
        .relativize(page)
        .forEach(name -> names.add(URLEncoder.encode(name.toString(), UTF_8).replace("+", "%20")));
    return String.join("/", names);
  }
}
