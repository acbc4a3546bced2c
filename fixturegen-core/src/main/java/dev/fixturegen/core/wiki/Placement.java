package dev.fixturegen.core.wiki;

import java.util.List;

/** Where a mark must stand to count as markup. */
enum Placement {
  ANYWHERE,
  LINE_START,
  LINE_OR_CELL_START;

  private static final int LONGEST_URL = 500;
  private static final List<String> LINE_STYLES =
      List.of("!1", "!2", "!3", "!4", "!5", "!6", "!c", "!C", "!meta", "!note");

  boolean allows(String text, int at, boolean inCell) {
    return switch (this) {
      case ANYWHERE -> true;
      case LINE_START -> startsLine(text, at);
      case LINE_OR_CELL_START -> startsLine(text, at) || startsCell(text, at, inCell);
    };
  }

  /**
   * Whether the place counts only because of the mark before it. FitNesse goes by the last mark
   * that it has read, so it then counts for all of the word that starts there.
   */
  boolean allowsAfterMark(String text, int at, boolean inCell) {
    return this != ANYWHERE
        && at > 0
        && "\n{[".indexOf(text.charAt(at - 1)) < 0
        && allows(text, at, inCell);
  }

  /** Whether what seems a rule or a nesting before this place is only the end of a URL. */
  static boolean followsUrl(String text, int at) {
    if (!endsWith(text, at, "----") && !endsWith(text, at, "!(")) {
      return false;
    }
    for (int edge = at; edge > Math.max(0, at - LONGEST_URL); edge--) {
      char before = text.charAt(edge - 1);
      if (before == '|' || Character.isWhitespace(before)) {
        return false;
      } else if (before == '/'
          && (endsWith(text, edge, "http://") || endsWith(text, edge, "https://"))) {
        return true;
      }
    }
    return false;
  }

  /** Whitespace within a line. A no-break space is not. */
  static boolean isBlank(char c) {
    return c == ' ' || (c != '\n' && (c < ' ' || c > '~') && Character.isWhitespace(c));
  }

  static boolean isNamePart(char c) {
    return Character.isLetterOrDigit(c) || c == '_' || c == '.';
  }

  /** A line also starts after a horizontal rule, inside a nesting and in a variable's value. */
  private static boolean startsLine(String text, int at) {
    if (at == 0) {
      return true;
    }
    return switch (text.charAt(at - 1)) {
      case '\n' -> true;
      case '-' -> endsWith(text, at, "----");
      case '(' -> opensNesting(text, at) || followsDefine(text, at - 1);
      case '{', '[' -> followsDefine(text, at - 1);
      default -> false;
    };
  }

  /**
   * In {@code -!(} and {@code )!(} the {@code !} belongs to the mark before, unless that is a rule.
   */
  private static boolean opensNesting(String text, int at) {
    return endsWith(text, at, "----!(")
        || (endsWith(text, at, "!(") && !endsWith(text, at, "-!(") && !endsWith(text, at, ")!("));
  }

  private static boolean startsCell(String text, int at, boolean inCell) {
    int edge = beforeBlanks(text, at);
    if (inCell && endsWith(text, edge, "|")) {
      return true;
    }
    boolean followsTable =
        endsWith(text, edge, "\n") && endsWith(text, beforeBlanks(text, edge - 1), "|");
    return edge < at && (followsTable || followsLineStyle(text, edge));
  }

  private static boolean followsLineStyle(String text, int at) {
    for (String style : LINE_STYLES) {
      int start = at - style.length();
      if (endsWith(text, at, style)
          && (startsLine(text, start) || endsWith(text, beforeBlanks(text, start), "|"))) {
        return true;
      }
    }
    return false;
  }

  private static boolean followsDefine(String text, int bracket) {
    int nameEnd = beforeBlanks(text, bracket);
    int nameStart = nameEnd;
    while (nameEnd < bracket && nameStart > 0 && isNamePart(text.charAt(nameStart - 1))) {
      nameStart--;
    }
    int define = beforeBlanks(text, nameStart) - "!define".length();
    return nameStart < nameEnd
        && text.startsWith("!define", define)
        && (define == 0 || !isNamePart(text.charAt(define - 1)));
  }

  private static int beforeBlanks(String text, int at) {
    int edge = at;
    while (edge > 0 && isBlank(text.charAt(edge - 1))) {
      edge--;
    }
    return edge;
  }

  private static boolean endsWith(String text, int end, String suffix) {
    return text.startsWith(suffix, end - suffix.length());
  }
}
