package dev.fixturegen.core.workbook;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Position;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What a sheet holds, with no trace of the file's format.
 *
 * @param rows those that hold something, from the top
 */
record Grid(Path file, String name, List<Row> rows) {
  /** A row's cells from the left, at least one of which is its own. */
  record Row(int number, List<Cell> cells) {
    Optional<Cell> at(int column) {
      return cells.stream().filter(cell -> cell.column() == column).findFirst();
    }

    /** The cells from column B on that are not a merged range's repeats. */
    List<Cell> content() {
      return cells.stream().filter(cell -> cell.column() > 1 && !cell.merged()).toList();
    }
  }

  Diagnostic error(Cell cell, String message) {
    return Diagnostic.error(position(cell), about(cell, message));
  }

  Diagnostic warning(Cell cell, String message) {
    return Diagnostic.warning(position(cell), about(cell, message));
  }

  private Position position(Cell cell) {
    return new Position(file, cell.row(), cell.column());
  }

  private String about(Cell cell, String message) {
    return "Sheet '%s', %s: %s".formatted(name, cell.address(), message);
  }
}
