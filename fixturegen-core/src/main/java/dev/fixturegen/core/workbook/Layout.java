package dev.fixturegen.core.workbook;

import dev.fixturegen.rows.internal.name.Names;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A sheet parted into its header and blocks, with no name looked up yet.
 *
 * @param header the rows above the first section, by their labels as typed
 */
record Layout(Grid grid, Map<String, String> header, Map<Section, List<Block>> sections) {
  /** What column A can open, in the order in which they must come. */
  enum Section {
    PRECONDITIONS("Preconditions"),
    PROCESSING("Processing"),
    EXPECTED("Expected Results");

    final String title;

    Section(String title) {
      this.title = title;
    }

    static Optional<Section> named(Cell cell) {
      Set<String> keys = Names.keysInAnyNumber(cell.text());
      return Arrays.stream(values())
          .filter(section -> keys.contains(Names.key(section.title)))
          .findFirst();
    }
  }

  /** A name, a row of headings and rows of data. */
  record Block(Cell name, List<Cell> headings, List<Grid.Row> rows) {}

  List<Block> blocks(Section section) {
    return sections.getOrDefault(section, List.of());
  }
}
