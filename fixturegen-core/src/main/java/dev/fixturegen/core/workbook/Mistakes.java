package dev.fixturegen.core.workbook;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.rows.internal.FixtureException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Gathers what is wrong with one sheet, so that one build reports it all. */
final class Mistakes {
  private final Grid grid;
  private final List<Diagnostic> all = new ArrayList<>();

  Mistakes(Grid grid) {
    this.grid = grid;
  }

  List<Diagnostic> all() {
    return all;
  }

  void error(Cell cell, String message) {
    all.add(grid.error(cell, message));
  }

  void warning(Cell cell, String message) {
    all.add(grid.warning(cell, message));
  }

  /** What the reading makes of the cell's text, unless the cell or the reading fails. */
  <T> Optional<T> read(Cell cell, Function<String, T> reading) {
    if (cell.kind() == Cell.Kind.FLAWED) {
      error(cell, "The cell cannot be read: " + cell.text());
      return Optional.empty();
    }
    try {
      return Optional.of(reading.apply(cell.text()));
    } catch (FixtureException e) {
      error(cell, e.getMessage());
      return Optional.empty();
    }
  }

  /** Warns of a block with no data, and of data under no heading. */
  void checkShape(Layout.Block block, boolean mayBeEmpty) {
    if (block.rows().isEmpty() && !mayBeEmpty) {
      warning(
          block.name(),
          "'%s' has no rows under its headings, so it does nothing."
              .formatted(block.name().text()));
    }
    Set<Integer> headed = block.headings().stream().map(Cell::column).collect(Collectors.toSet());
    block.rows().stream()
        .flatMap(row -> row.content().stream())
        .filter(cell -> !headed.contains(cell.column()) && !cell.isComment())
        .findFirst()
        .ifPresent(
            cell ->
                warning(
                    cell,
                    "The cell is under no heading, so it is ignored. Start a remark with #."));
  }
}
