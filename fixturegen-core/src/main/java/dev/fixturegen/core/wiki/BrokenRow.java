package dev.fixturegen.core.wiki;

/** Explains a row that does not end in a pipe, which costs the page its table. */
final class BrokenRow {
  private static final int QUOTED = 40;

  private BrokenRow() {}

  /** The index is just after the row's last pipe. */
  static String explain(String text, int index) {
    int end = index;
    while (end < text.length() && end < index + QUOTED && text.charAt(end) != '\n') {
      end++;
    }
    String rest = text.substring(index, end).trim();
    String loss = "The table is lost up to and including this row, because ";
    if (rest.isEmpty()) {
      return loss + "blanks follow the last | at the end of the file. Add a line break.";
    }
    if (rest.chars().allMatch(Character::isSpaceChar)) {
      return loss + "a no-break space follows the last |. Remove it.";
    }
    return loss + "'" + rest + "' follows the last |. Add the missing | or remove the text.";
  }
}
