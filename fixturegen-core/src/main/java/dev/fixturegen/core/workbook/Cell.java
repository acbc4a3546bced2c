package dev.fixturegen.core.workbook;

import org.apache.poi.ss.util.CellReference;

/**
 * A cell that holds something.
 *
 * @param row from 1
 * @param column from 1
 * @param text its value as a tester would type it or, for a flawed cell, what is wrong
 * @param fill names its background colour; empty for none
 * @param merged whether it only repeats the first cell of a merged range
 */
record Cell(int row, int column, Kind kind, String text, String fill, boolean merged) {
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
