package dev.fixturegen.core.wiki;

import java.util.ArrayList;
import java.util.List;

/**
 * A stretch of a table: plain cells that follow each other, or one cell with markup.
 *
 * @param end of the plain cells. Of a cell with markup it takes in only the start, since a table
 *     may stand inside.
 * @param rows of which the first may go on from the run before, and the last into the next
 */
record Run(int start, int end, List<List<Cell>> rows, boolean endsRow) {
  private static final String NO_CELLS = "<table>\n\t<tr />\n</table>\n";

  static Run ofOne(Scan scan, int start, List<Node> markup, int end, String closer) {
    List<List<Cell>> rows = new ArrayList<>(1);
    rows.add(new ArrayList<>(List.of(scan.source().cell(start, end, markup))));
    return new Run(start, start + 1, rows, closer.contains("\n"));
  }

  /**
   * The plain cells from this index on, which may be none.
   *
   * @param literal whether only literals and variables count in them
   */
  static Run plain(Scan scan, int from, boolean literal) {
    String text = scan.text();
    List<List<Cell>> rows = new ArrayList<>();
    List<Cell> row = null;
    int width = 2;
    int at = from;
    while (text.charAt(at - 1) == '|') {
      int end = PlainText.endOfCell(text, at, literal);
      if (end < 0) {
        break;
      }
      if (row == null) {
        row = new ArrayList<>(width);
        rows.add(row);
      }
      row.add(scan.source().cell(at, end, List.of()));
      at = end + scan.spend(end, Mark.cellEndLength(text, end));
      if (at > end + 1) {
        width = row.size();
        row = null;
      }
    }
    return new Run(from, at, rows, row == null);
  }

  /** The table that the runs make up. It uses them up, since it keeps their lists. */
  static Node tableOf(List<Run> runs, boolean hidden, boolean plainText) {
    if (runs.isEmpty()) {
      return plainText
          ? Nodes.NOTHING
          : new Node.Html(hidden ? NO_CELLS.replace("<tr", "<tr class=\"hidden\"") : NO_CELLS);
    }
    List<List<Cell>> rows = runs.get(0).rows;
    List<Cell> marked = new ArrayList<>(0);
    for (int i = 0; i < runs.size(); i++) {
      List<List<Cell>> own = runs.get(i).rows;
      if (own.get(0).get(0).hasMarkup()) {
        marked.add(own.get(0).get(0));
      }
      if (i > 0) {
        if (!runs.get(i - 1).endsRow) {
          rows.get(rows.size() - 1).addAll(own.remove(0));
        }
        rows.addAll(own);
      }
    }
    return new Node.Table(new WikiTable(rows), marked, hidden, plainText);
  }
}
