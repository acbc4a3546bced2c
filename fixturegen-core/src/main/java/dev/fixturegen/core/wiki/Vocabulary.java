package dev.fixturegen.core.wiki;

import java.net.URL;
import java.util.EnumSet;
import java.util.Set;

/**
 * The marks that count in some part of a page. All else is text there.
 *
 * @param linksWords whether WikiWords and e-mail addresses become links
 * @param separator what {@link Mark#SEPARATOR} stands for
 */
record Vocabulary(Set<Mark> marks, boolean linksWords, char separator) {
  static final Vocabulary PAGE =
      new Vocabulary(EnumSet.complementOf(EnumSet.of(Mark.CELL_END, Mark.SEPARATOR)), true, ' ');
  static final Vocabulary CELL = PAGE.with(Set.of(Mark.CELL_END));
  static final Vocabulary UNLINKED_CELL =
      new Vocabulary(EnumSet.complementOf(EnumSet.of(Mark.LINK, Mark.SEPARATOR)), false, ' ');
  static final Vocabulary URL = new Vocabulary(EnumSet.of(Mark.LITERAL, Mark.VARIABLE), false, ' ');
  static final Vocabulary VALUE = URL.with(Set.of(Mark.EXPRESSION));
  static final Vocabulary LITERAL_CELL = VALUE.with(Set.of(Mark.CELL_END, Mark.NEWLINE));
  static final Vocabulary ALIAS_TARGET = VALUE.with(Set.of(Mark.BRACKET_END));
  static final Vocabulary PLAIN_ROW = VALUE.with(Set.of(Mark.NEWLINE, Mark.PLAIN_TABLE_END));
  static final Vocabulary PREFORMATTED =
      VALUE.with(
          Set.of(
              Mark.PREFORMAT_END,
              Mark.EXPRESSION_END,
              Mark.TODAY,
              Mark.BLANKS,
              Mark.PARENTHESIS,
              Mark.DATE_OPTION,
              Mark.SIGNED_NUMBER));

  /** A file that FitNesse never sees. It has tables, comments and literals, and no variables. */
  static final Vocabulary TABLE_FILE =
      new Vocabulary(EnumSet.of(Mark.TABLE, Mark.COMMENT, Mark.NEWLINE), false, ' ');

  private static final Vocabulary TABLE_FILE_CELL =
      new Vocabulary(EnumSet.of(Mark.LITERAL, Mark.CELL_END, Mark.NEWLINE), false, ' ');

  /** What counts in the cells of a table that starts with the given mark. */
  Vocabulary inTable(String opener) {
    if (equals(TABLE_FILE)) {
      return TABLE_FILE_CELL;
    }
    return opener.contains("!") ? LITERAL_CELL : opener.contains("^") ? UNLINKED_CELL : CELL;
  }

  Vocabulary with(Set<Mark> more) {
    Set<Mark> all = EnumSet.copyOf(marks);
    all.addAll(more);
    return new Vocabulary(all, linksWords, separator);
  }

  Vocabulary separatedBy(char c) {
    return new Vocabulary(with(Set.of(Mark.SEPARATOR)).marks(), linksWords, c);
  }

  // Written out, since the JVM takes long to make the first such method of a record.
  @Override
  public boolean equals(Object other) {
    return other instanceof Vocabulary that
        && marks.equals(that.marks)
        && linksWords == that.linksWords
        && separator == that.separator;
  }

  @Override
  public int hashCode() {
    return 31 * marks.size() + separator;
  }
}
