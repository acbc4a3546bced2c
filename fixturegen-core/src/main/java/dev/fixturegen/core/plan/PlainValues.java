package dev.fixturegen.core.plan;

import dev.fixturegen.core.wiki.Cell;
import dev.fixturegen.rows.internal.schema.ColumnType;
import java.time.Month;

/**
 * Tells at a glance the cells that surely suit their column, which are nearly all. In doubt it
 * declines, and the cell is read as the fixture will read it.
 */
final class PlainValues {
  /** So many digits after a point may be a group, if the settings say so. */
  private static final int THOUSANDS = 3;

  private PlainValues() {}

  static boolean fit(Cell cell, ColumnType type) {
    int scale = Math.max(type.scale(), 0);
    return switch (type.kind()) {
      case TEXT, CHAR -> type.size() == 0 || cell.length() <= type.size();
      // Ten bits hold three digits, and one bit is the sign.
      case INTEGER -> isNumber(cell, (type.size() - 1) * 3 / 10, 0) && !type.name().equals("year");
      case DECIMAL -> isNumber(cell, type.size() - scale, scale);
      case DATE, TIMESTAMP -> isDate(cell);
      default -> false;
    };
  }

  /** Like 12 or 12.5, with at most so many digits before and after the point. */
  private static boolean isNumber(Cell cell, int before, int after) {
    int point = endOfDigits(cell, 0);
    int end =
        point < cell.length() && cell.charAt(point) == '.' ? endOfDigits(cell, point + 1) : point;
    return end == cell.length()
        && point > 0
        && point <= before
        && end - point - 1 <= after
        && end - point - 1 != THOUSANDS;
  }

  /** Like 2058-04-30, and a day of every year. */
  private static boolean isDate(Cell cell) {
    if (cell.length() != 10
        || endOfDigits(cell, 0) != 4
        || cell.charAt(4) != '-'
        || endOfDigits(cell, 5) != 7
        || cell.charAt(7) != '-'
        || endOfDigits(cell, 8) != 10) {
      return false;
    }
    int month = twoDigits(cell, 5);
    int day = twoDigits(cell, 8);
    return month >= 1 && month <= 12 && day >= 1 && day <= Month.of(month).minLength();
  }

  private static int endOfDigits(Cell cell, int from) {
    for (int at = from; at < cell.length(); at++) {
      char c = cell.charAt(at);
      if (c < '0' || c > '9') {
        return at;
      }
    }
    return cell.length();
  }

  private static int twoDigits(Cell cell, int at) {
    return (cell.charAt(at) - '0') * 10 + (cell.charAt(at + 1) - '0');
  }
}
