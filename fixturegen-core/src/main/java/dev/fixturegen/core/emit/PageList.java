package dev.fixturegen.core.emit;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The end of a fixture's header, which names the pages that use it. */
public final class PageList {
  private static final int MAX_PAGES = 10;
  private static final String START = " for:\n";

  private PageList() {}

  /** A fixture's source with other pages in its header. */
  public static String replaceIn(String source, List<String> pages) {
    int end = source.indexOf(" */\n");
    int start = source.indexOf(START, source.indexOf("/**\n")) + START.length();
    StringBuilder list = new StringBuilder();
    for (String line : lines(pages)) {
      list.append(" * ").append(SourceText.inComment(line).stripTrailing()).append('\n');
    }
    return SourceText.inAscii(source.substring(0, start) + list + source.substring(end));
  }

  static List<String> under(String summary, List<String> pages) {
    List<String> header = new ArrayList<>(lines(pages));
    header.add(0, summary + START.stripTrailing());
    return header;
  }

  private static Set<String> lines(List<String> pages) {
    Set<String> lines = new LinkedHashSet<>();
    for (String page : pages) {
      if (lines.size() >= MAX_PAGES && !lines.contains("- " + page)) {
        lines.add("- and more pages");
        break;
      }
      lines.add("- " + page);
    }
    return lines;
  }
}
