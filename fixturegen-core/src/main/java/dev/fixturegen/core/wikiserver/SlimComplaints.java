package dev.fixturegen.core.wikiserver;

import static fitnesse.html.HtmlUtil.escapeHTML;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.db.internal.slim.DecisionCursor;
import fitnesse.testsystems.slim.tables.Disgracer;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Puts what the build said of a cell where Slim would complain of a class or list Java methods. */
final class SlimComplaints {
  private static final Pattern COMPLAINT =
      Pattern.compile(
          "(?<=<span class=\"error\">)(?:No Method|Method|Could not invoke constructor for) (?:[\\w.]+\\.)?([^\\s\\[.]+)\\[\\d+][^<]*");
  private static final Pattern CONSEQUENCE =
      Pattern.compile(
          "(?<=<span class=\"error\">)(?:The instance \\S+ does not exist|The fixture lacks a column)[^<]*");

  private SlimComplaints() {}

  /**
   * The output, with the complaints that the build can explain.
   *
   * @param mistakes the likeliest first, each with the cell that it is about
   */
  static String reworded(String html, Supplier<Map<Diagnostic, String>> mistakes) {
    if (!COMPLAINT.matcher(html).find()) {
      return html;
    }
    Map<String, String> messages = new HashMap<>();
    mistakes
        .get()
        .forEach(
            (mistake, cell) -> {
              messages.putIfAbsent(DecisionCursor.methodFor(cell), mistake.message());
              messages.putIfAbsent(
                  Disgracer.disgraceClassName(cell.substring(cell.indexOf(':') + 1).strip()),
                  mistake.message());
            });
    String mended =
        COMPLAINT
            .matcher(html)
            .replaceAll(
                found ->
                    Matcher.quoteReplacement(
                        messages.containsKey(found.group(1))
                            ? escapeHTML(messages.get(found.group(1)))
                            : found.group()));
    return mended.equals(html) ? html : CONSEQUENCE.matcher(mended).replaceAll("Not run.");
  }
}
