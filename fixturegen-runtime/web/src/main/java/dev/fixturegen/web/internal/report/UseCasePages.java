package dev.fixturegen.web.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fixturegen.web.internal.story.EntryKind;
import dev.fixturegen.web.internal.story.Screen;
import dev.fixturegen.web.internal.story.Story;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The files of one use case: its two views, its screens and its summary. */
final class UseCasePages {
  private static final String ROOT = "../../";

  private UseCasePages() {}

  private record Page(
      Summary summary,
      String browser,
      Lanes lanes,
      List<ReportLine> lines,
      List<ReportLine> problems,
      List<ReportLine> variations) {}

  /** The contents by their paths in the use case's folder. */
  static Map<String, byte[]> of(Story story, Summary summary) {
    Map<String, byte[]> files = new HashMap<>();
    story.assets().forEach((name, content) -> files.put("screens/" + name, content));
    List<ReportLine> lines = ReportLine.allOf(story);
    for (ReportLine line : lines) {
      Screen screen = line.entry().screen();
      if (screen != null) {
        files.put(line.screenFile(), screen.html().getBytes(UTF_8));
      }
    }
    Page page =
        new Page(
            summary,
            story.browser(),
            Lanes.of(story, lines),
            lines,
            lines.stream().filter(line -> line.problem() != null).toList(),
            lines.stream()
                .filter(
                    line -> line.entry().kind() == EntryKind.VARIATION && !line.link().isEmpty())
                .toList());
    files.put("index.html", Templates.render("lanes", ROOT, story.title(), page).getBytes(UTF_8));
    files.put("steps.html", Templates.render("steps", ROOT, story.title(), page).getBytes(UTF_8));
    files.put(Summary.FILE, summary.json().getBytes(UTF_8));
    return files;
  }

  /** Stands in for a variation until it runs, so that no link is dead. */
  static String placeholder(Summary.Variation variation) {
    return Templates.render("not-run", ROOT, variation.title(), variation);
  }
}
