package dev.fixturegen.core.wiki;

import java.util.List;

/** A table as Slim sees it. It has at least one row, and each row at least one cell. */
public record WikiTable(List<List<Cell>> rows) {
  /** The cell that names the table's kind or its fixture. */
  public Cell firstCell() {
    return rows.get(0).get(0);
  }

  /** The same table, to be kept without its page's text. */
  public WikiTable detached() {
    return new WikiTable(
        rows.stream()
            .map(row -> row.stream().map(cell -> cell.reading(cell.text())).toList())
            .toList());
  }
}
