package dev.fixturegen.core.wiki;

/**
 * Lines of ordinary words, some of them bold or italic. That is most of what stands between tables,
 * and it is taken in one step. In doubt the grammar reads it instead.
 */
final class Prose {
  private static final int NONE = -1;

  /** How far to look for a blank. What has none is looked at again from each of its marks. */
  private static final int LONGEST_WORD = 100;

  private static final String BOLD = "'''";
  private static final String ITALIC = "''";

  private Prose() {}

  /** The length of the prose that starts here and ends with a blank or a line, or -1. */
  static int length(String text, int start) {
    int end = start;
    int emphasis = 0;
    char before = '\n';
    for (int at = start; at < text.length() && at - end < LONGEST_WORD; at++) {
      char c = text.charAt(at);
      if (c == '\'') {
        int quotes = quotesAt(text, at);
        if (quotes > BOLD.length() || (quotes > 1 && emphasis > 0 && quotes != emphasis)) {
          break;
        }
        emphasis = quotes > 1 ? quotes - emphasis : emphasis;
        at += quotes - 1;
      } else if (!Words.isSmallOrDigit(c) && !isHarmless(c, before, emphasis > 0)) {
        break;
      } else if (emphasis == 0 && (c == ' ' || c == '\n')) {
        end = at + 1;
      }
      before = c;
    }
    return end > start ? end - start : NONE;
  }

  /** What FitNesse makes of prose. */
  static String html(String prose) {
    return prose
        .replaceAll(BOLD + "(.+?)" + BOLD, "<b>$1</b>")
        .replaceAll(ITALIC + "(.+?)" + ITALIC, "<i>$1</i>")
        .replace("\n", "<br/>");
  }

  /** A blank that starts a line may start a list, and a second capital makes a WikiWord. */
  private static boolean isHarmless(char c, char before, boolean isEmphasized) {
    return switch (c) {
      case ' ' -> before != '\n' && before != '(';
      case '\n' -> !isEmphasized;
      case '-' -> before != '-';
      case '/' -> before != ':';
      case '.', ',', ':', ';', '?', '(', ')', '"', '%' -> true;
      default ->
          Words.isCapital(c)
              ? before == ' ' || before == '\n' || before == '\''
              : c > '~' && Character.isLetter(c);
    };
  }

  private static int quotesAt(String text, int at) {
    int end = at;
    while (end < text.length() && end - at <= BOLD.length() && text.charAt(end) == '\'') {
      end++;
    }
    return end - at;
  }
}
