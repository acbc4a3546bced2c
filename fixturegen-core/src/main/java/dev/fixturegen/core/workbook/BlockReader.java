package dev.fixturegen.core.workbook;

import dev.fixturegen.core.workbook.Layout.Section;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Parts a section's rows into blocks, by what the rows say and by how they look. */
final class BlockReader {
  private final Section section;
  private final List<Grid.Row> rows;
  private final Vocabulary vocabulary;

  /** What names mean in this project. */
  interface Vocabulary {
    /** Whether the name is an action in Processing, or a table elsewhere. */
    boolean isName(Section section, String name);

    /** Whether the named action or table has such a heading. */
    boolean isHeading(Section section, String name, String heading);
  }

  private BlockReader(Section section, List<Grid.Row> rows, Vocabulary vocabulary) {
    this.section = section;
    this.rows = rows;
    this.vocabulary = vocabulary;
  }

  static List<Layout.Block> read(Section section, List<Grid.Row> rows, Vocabulary vocabulary) {
    return new BlockReader(section, rows, vocabulary).blocks();
  }

  private List<Layout.Block> blocks() {
    List<Layout.Block> blocks = new ArrayList<>();
    int next = 0;
    while (next < rows.size()) {
      Grid.Row first = rows.get(next++);
      Cell name = first.content().isEmpty() ? first.cells().get(0) : first.content().get(0);
      boolean hasHeadings = next < rows.size() && !isNextAction(name, next);
      Layout.Block block =
          new Layout.Block(
              name, hasHeadings ? rows.get(next++).content() : List.of(), new ArrayList<>());
      while (hasHeadings && next < rows.size() && !startsBlock(next, block)) {
        block.rows().add(rows.get(next++));
      }
      blocks.add(block);
    }
    return blocks;
  }

  /** An action that takes nothing needs no headings. */
  private boolean isNextAction(Cell action, int index) {
    return section == Section.PROCESSING
        && lone(index)
            .filter(cell -> vocabulary.isName(section, cell.text()))
            .filter(cell -> !vocabulary.isHeading(section, action.text(), cell.text()))
            .isPresent();
  }

  /** Only a lone text can be a name, and it may equally be a row that gives one column. */
  private boolean startsBlock(int index, Layout.Block block) {
    Cell cell = lone(index).orElse(null);
    if (cell == null) {
      return false;
    }
    if (standsOverHeadings(index)) {
      return true;
    }
    boolean afterGap = rows.get(index).number() > rows.get(index - 1).number() + 1;
    boolean filled =
        !cell.fill().isEmpty()
            && cell.fill().equals(block.name().fill())
            && !block.rows().isEmpty()
            && block.rows().get(0).content().stream()
                .noneMatch(data -> data.fill().equals(cell.fill()));
    boolean looksLikeOne =
        index + 2 < rows.size() && isAllText(index + 1) && !standsOverHeadings(index + 1);
    return filled
        || (looksLikeOne && (section == Section.EXPECTED || (afterGap && !block.rows().isEmpty())))
        || (section == Section.PROCESSING
            && !block.rows().isEmpty()
            && (afterGap || !isOneTextColumn(block))
            && vocabulary.isName(section, cell.text()));
  }

  /**
   * Whether the row is a lone text, and the next has a label's heading or one that this name has.
   */
  private boolean standsOverHeadings(int index) {
    Cell name = lone(index).orElse(null);
    return name != null
        && index + 1 < rows.size()
        && isAllText(index + 1)
        && rows.get(index + 1).content().stream()
            .map(Cell::text)
            .anyMatch(
                text ->
                    LabelColumns.isLabel(text) || vocabulary.isHeading(section, name.text(), text));
  }

  /** Such a column may well hold a text, such as a job's name, that is also an action's. */
  private static boolean isOneTextColumn(Layout.Block block) {
    return block.headings().size() == 1
        && !LabelColumns.isLabel(block.headings().get(0).text())
        && block.rows().stream()
            .flatMap(row -> row.content().stream())
            .allMatch(data -> data.kind() == Cell.Kind.TEXT);
  }

  private Optional<Cell> lone(int index) {
    List<Cell> content = rows.get(index).content();
    boolean repeatsData =
        rows.get(index).cells().stream()
            .anyMatch(
                cell ->
                    cell.merged() && !content.isEmpty() && cell.column() < content.get(0).column());
    return content.size() == 1 && !repeatsData && isAllText(index)
        ? Optional.of(content.get(0))
        : Optional.empty();
  }

  /** A row with a verb is data. */
  private boolean isAllText(int index) {
    Grid.Row row = rows.get(index);
    return row.at(1).isEmpty()
        && row.content().stream().allMatch(cell -> cell.kind() == Cell.Kind.TEXT);
  }
}
