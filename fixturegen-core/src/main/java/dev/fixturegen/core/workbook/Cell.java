package dev.fixturegen.core.workbook;

import java.math.BigDecimal;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;

/**
 * A cell that holds something.
 *
 * @param row from 1
 * @param column from 1
 * @param text its value as a tester would type it or, for a flawed cell, what is wrong
 * @param fill names its background colour; empty for none
 * @param merged whether it only repeats the first cell of a merged range
 * @param rounded a formula's result as the sheet shows it, if that is rounded
 */
record Cell(
    int row,
    int column,
    Kind kind,
    String text,
    String fill,
    boolean merged,
    @Nullable BigDecimal rounded) {
  /** A cell that holds nothing. */
  static Cell empty(int row, int column) {
    return new Cell(row, column, Kind.TEXT, "", "", false, null);
  }

  /** This cell as its merged range repeats it. */
  Cell repeatedAt(int otherRow, int otherColumn) {
    return new Cell(otherRow, otherColumn, kind, text, fill, true, rounded);
  }

  enum Kind {
    TEXT,
    /** A number, date or truth value. */
    VALUE,
    FLAWED
  }

  String address() {
    return CellReference.convertNumToColString(column - 1) + row;
  }

  /** Whether it starts a remark, which takes its row or column out of the test. */
  boolean isComment() {
    return kind == Kind.TEXT && text.startsWith("#") && text.length() > 1;
  }
}
