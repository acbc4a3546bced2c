package dev.fixturegen.core.wiki;

/** Finds the cells that surely hold no markup, which are nearly all. In doubt it declines. */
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
