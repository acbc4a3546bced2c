package dev.fixturegen.db.internal.slim;

import fitnesse.html.HtmlUtil;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Recovers what the tester typed from a cell in which FitNesse made links. In a plain table, a
 * WikiWord, an e-mail address or a URL reaches the fixture as HTML.
 */
public final class TypedText {
  private static final Pattern MISSING_PAGE =
      Pattern.compile("<a title=\"create page\" href=\"[^\"<>]*\">\\[\\?]</a>");
  private static final Pattern LINK = Pattern.compile("<a href=\"([^\"<>]*)\">([^<>]+)</a>");

  private TypedText() {}

  /** The cell without those links whose text is their target. Other markup is the tester's own. */
  public static String recover(String cell) {
    if (!cell.contains("</a>")) {
      return cell;
    }
    String text =
        LINK.matcher(MISSING_PAGE.matcher(cell).replaceAll(""))
            .replaceAll(
                link ->
                    Matcher.quoteReplacement(
                        link.group(1).endsWith(link.group(2).replaceFirst("^\\.", ""))
                            ? link.group(2)
                            : link.group()));
    // FitNesse unescapes every cell but one that is HTML from end to end.
    boolean stillEscaped = HtmlUtil.isValidTableCellContent(cell) && !text.equals(cell);
    return stillEscaped ? HtmlUtil.unescapeHTML(text) : text;
  }
}
