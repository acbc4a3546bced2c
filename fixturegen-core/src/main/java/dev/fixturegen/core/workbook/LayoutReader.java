package dev.fixturegen.core.workbook;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.diagnostic.Position;
import dev.fixturegen.core.workbook.Layout.Section;
import dev.fixturegen.rows.internal.name.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds a sheet's header, sections and blocks. */
final class LayoutReader {
  private static final List<String> TITLES =
      Arrays.stream(Section.values()).map(section -> section.title).toList();

  private final Grid grid;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final Map<String, String> header = new LinkedHashMap<>();
  private final Map<Section, List<Grid.Row>> rows = new EnumMap<>(Section.class);
  private @Nullable Section current;

  private LayoutReader(Grid grid) {
    this.grid = grid;
  }

  static boolean isTest(Grid grid) {
    return grid.rows().stream().anyMatch(row -> row.at(1).flatMap(Section::named).isPresent());
  }

  /** A note, or an error where the sheet has several sections but in another column. */
  static Diagnostic whySkipped(Grid grid) {
    List<Cell> titles =
        grid.rows().stream()
            .map(row -> row.cells().get(0))
            .filter(cell -> Section.named(cell).isPresent())
            .toList();
    return titles.size() > 1
        ? grid.error(
            titles.get(0),
            "Sections are named in column A. Delete the columns to the left of this one.")
        : Diagnostic.note(
            Position.startOf(grid.file()),
            "Sheet '%s' is skipped: its column A names no Preconditions, Processing or Expected Results."
                .formatted(grid.name()));
  }

  static Outcome<Layout> read(Grid grid, BlockReader.Vocabulary vocabulary) {
    LayoutReader reader = new LayoutReader(grid);
    grid.rows().forEach(reader::add);
    Map<Section, List<Layout.Block>> sections = new EnumMap<>(Section.class);
    reader.rows.forEach(
        (section, rows) -> sections.put(section, BlockReader.read(section, rows, vocabulary)));
    Layout layout = new Layout(grid, reader.header, sections);
    if (layout.blocks(Section.EXPECTED).isEmpty() && reader.diagnostics.isEmpty()) {
      List<Cell> last = grid.rows().get(grid.rows().size() - 1).cells();
      reader.diagnostics.add(
          grid.warning(
              last.get(0), "The sheet ends with no Expected Results, so its test checks nothing."));
    }
    return new Outcome<>(layout, reader.diagnostics);
  }

  private void add(Grid.Row row) {
    Cell lead = row.at(1).orElse(null);
    if (lead != null && lead.isComment()) {
      return;
    }
    Optional<Section> opened = Optional.ofNullable(lead).flatMap(Section::named);
    if (lead != null && opened.isPresent()) {
      open(opened.get(), lead);
      keep(new Grid.Row(row.number(), row.content()));
    } else if (current == null) {
      addToHeader(row, lead);
    } else if (lead != null && current != Section.EXPECTED) {
      refuse(lead);
    } else {
      keep(row);
    }
  }

  private void open(Section section, Cell title) {
    if (current != null && section.compareTo(current) < 0) {
      diagnostics.add(
          grid.error(
              title,
              "%s must come before %s. Move it, or start another sheet."
                  .formatted(section.title, current.title)));
    }
    current = section;
  }

  private void keep(Grid.Row row) {
    if (!row.cells().isEmpty()) {
      rows.computeIfAbsent(current, section -> new ArrayList<>()).add(row);
    }
  }

  /** A row with no value is a title, unless it looks like a section's name gone wrong. */
  private void addToHeader(Grid.Row row, @Nullable Cell lead) {
    if (lead == null || lead.merged()) {
      return;
    } else if (row.content().isEmpty()) {
      String key = Names.key(lead.text());
      if (TITLES.stream().map(Names::key).anyMatch(title -> isMisspelling(key, title))) {
        refuse(lead);
      }
      return;
    }
    Cell value = row.content().get(0);
    if (value.kind() == Cell.Kind.FLAWED) {
      diagnostics.add(grid.error(value, "The cell cannot be read: " + value.text()));
    } else if (lead.kind() != Cell.Kind.FLAWED) {
      header.put(lead.text(), value.text());
    }
  }

  private static boolean isMisspelling(String key, String title) {
    return Math.abs(key.length() - title.length()) <= 2
        && (key.startsWith(title.substring(0, 4))
            || key.endsWith(title.substring(title.length() - 6)));
  }

  /** The rest is read as the nearest section, so that one slip gives one error. */
  private void refuse(Cell lead) {
    if (lead.merged()) {
      return;
    }
    diagnostics.add(
        grid.error(
            lead,
            "'%s' is not a section.%s Start a remark with #."
                .formatted(lead.text(), Names.suggestion(lead.text(), TITLES))));
    for (Section section : Section.values()) {
      if (isMisspelling(Names.key(lead.text()), Names.key(section.title))) {
        current = section;
      }
    }
  }
}
