package dev.fixturegen.core.wiki;

/** Finds text that surely holds no markup, which is most of any page. In doubt it declines. */
final class PlainText {
  private static final int NONE = -1;

  private PlainText() {}

  /**
   * Where the pipe is that ends the cell which starts here, or -1.
   *
   * @param literal whether only literals and variables count in the cell
   */
  static int endOfCell(String text, int start, boolean literal) {
    int end = text.indexOf('|', start);
    boolean capitalInWord = false;
    for (int at = start; at < end; at++) {
      char c = text.charAt(at);
      if ((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9')) {
        if (capitalInWord && !literal && Words.isCapital(text.charAt(at + 1))) {
          return NONE;
        }
      } else if (c != ' ' && mayBeMarkup(c, text.charAt(at + 1), literal)) {
        return NONE;
      } else {
        capitalInWord = Words.isCapital(c);
      }
    }
    return end;
  }

  /** The length of the ordinary words that start here, up to a blank or a line's end, or -1. */
  static int proseLength(String text, int start) {
    int end = start;
    for (int at = start; at < text.length(); at++) {
      char c = text.charAt(at);
      boolean startsWord = at == start || text.charAt(at - 1) == ' ';
      if ((c == ' ' || c == '\n') && !startsWord) {
        end = at;
      } else if (!Words.isSmallOrDigit(c)
          && !(Words.isCapital(c) ? startsWord : ".,:;?".indexOf(c) >= 0)) {
        break;
      }
      if (c == '\n') {
        break;
      }
    }
    return end > start ? end - start : NONE;
  }

  private static boolean mayBeMarkup(char c, char next, boolean literal) {
    return switch (c) {
      case '\n', '&' -> true;
      case '$' -> next == '{';
      case '!' -> !literal || next == '-';
      case '@', '#' -> !literal;
      case '-', '\'', '[', '{', '/' -> !literal && next == c;
      default -> false;
    };
  }
}
