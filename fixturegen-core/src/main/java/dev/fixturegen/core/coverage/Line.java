package dev.fixturegen.core.coverage;

import dev.fixturegen.core.diagnostic.Position;
import dev.fixturegen.core.wiki.PageText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** A line of a page that its readers see as prose. */
record Line(String text, Path file, int number) {
  private static final Pattern STYLE = Pattern.compile("'{2,3}|!-|-!");

  /** The page's lines, less comments and preformatted blocks. */
  static List<Line> of(PageText page) {
    List<Line> lines = new ArrayList<>();
    int number = page.start().line();
    boolean isPreformatted = false;
    for (String text : page.text().replace('\u00a0', ' ').replace("\uFEFF", "").lines().toList()) {
      if (!isPreformatted && !text.startsWith("#")) {
        lines.add(new Line(text, page.start().file(), number));
      }
      int opened = text.lastIndexOf("{{{");
      int closed = text.lastIndexOf("}}}");
      isPreformatted = opened == closed ? isPreformatted : opened > closed;
      number++;
    }
    return lines;
  }

  /** The text without the marks for bold, italic and literal text. */
  static String plain(String text) {
    return STYLE.matcher(text).replaceAll("");
  }

  Position at(int index) {
    return new Position(file, number, index + 1);
  }
}
