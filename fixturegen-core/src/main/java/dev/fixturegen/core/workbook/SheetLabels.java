package dev.fixturegen.core.workbook;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.core.workbook.Layout.Section;
import dev.fixturegen.db.internal.workbook.Label;
import dev.fixturegen.db.internal.workbook.Label.Source;
import dev.fixturegen.db.internal.workbook.OriginColumn;
import dev.fixturegen.db.internal.workbook.Spec;
import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.change.Change.Verb;
import dev.fixturegen.rows.internal.name.Names;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The labels of one sheet: which cells mean the same value, and where each first appears. */
final class SheetLabels {
  private final Schema schema;
  private final LabelColumns columns;
  private final Mistakes mistakes;
  private final Map<String, Set<OriginColumn>> homesByStem = new HashMap<>();
  private final Map<OriginColumn, List<ColumnType>> types = new HashMap<>();
  private final Map<List<Object>, Label> labels = new LinkedHashMap<>();
  private final Map<Label, Cell> firstCells = new HashMap<>();
  private final Set<Label> created = new HashSet<>();

  /** A heading that ends in a mark, with the column whose values its labels stand for. */
  record Heading(String stem, OriginColumn home) {}

  SheetLabels(Schema schema, LabelColumns columns, Mistakes mistakes) {
    this.schema = schema;
    this.columns = columns;
    this.mistakes = mistakes;
  }

  Column column(Table table, String heading) {
    return columns.in(table, heading);
  }

  /** Notes that a table's column holds labels. */
  Heading ofColumn(Table table, Column column, String heading) {
    String stem = LabelColumns.stem(heading);
    OriginColumn home = columns.home(table, column, stem);
    homesByStem.computeIfAbsent(Names.key(stem), key -> new LinkedHashSet<>()).add(home);
    types.computeIfAbsent(home, key -> new ArrayList<>()).add(column.type());
    return new Heading(stem, home);
  }

  /**
   * An action's heading means what it does in the sheet's tables, else in the schema. Leading words
   * may give a role, as in {@code Target box#}.
   */
  Heading ofAction(String heading) {
    List<String> words = Names.words(heading);
    for (int skipped = 0; skipped < words.size(); skipped++) {
      String stem = String.join(" ", words.subList(skipped, words.size()));
      Set<OriginColumn> used = homesByStem.getOrDefault(Names.key(stem), Set.of());
      Optional<OriginColumn> owner = columns.ownerOf(stem);
      Optional<OriginColumn> home =
          used.size() == 1 ? used.stream().findFirst() : owner.or(() -> columns.anywhere(stem));
      if (home.isPresent()) {
        return new Heading(LabelColumns.stem(heading), home.get());
      }
    }
    throw new FixtureException(
        "'%s' names no one key or number column of the schema. Name it as in the tables, or leave out the # to pass the values as they are."
            .formatted(heading));
  }

  /**
   * The other columns of the table that the heading stands for in this sheet. An invoice may have a
   * number, while its lines refer to it by an id.
   */
  List<Heading> twins(Table table, Heading heading) {
    return homesByStem.getOrDefault(Names.key(heading.stem()), Set.of()).stream()
        .filter(
            home ->
                heading.home().table().equals(table.name())
                    && home.table().equals(table.name())
                    && !home.equals(heading.home()))
        .map(home -> new Heading(heading.stem(), home))
        .toList();
  }

  /** The id of the label in this cell. Sections must be read in their order. */
  String use(Heading heading, Cell cell, Section section, @Nullable Verb verb) {
    List<Object> key =
        List.of(
            heading.home(),
            Normalizer.normalize(cell.text(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT));
    Label label =
        labels.computeIfAbsent(
            key,
            absent ->
                new Label(
                    "label" + (labels.size() + 1),
                    heading.stem(),
                    cell.text(),
                    heading.home(),
                    source(heading, section),
                    ""));
    firstCells.putIfAbsent(label, cell);
    if (verb == Verb.CREATED) {
      created.add(label);
    }
    return label.id();
  }

  /** A label that nothing gives a value could match any row, such as another test's. */
  void requireCreation() {
    for (Label label : labels.values()) {
      if (label.source() == Source.PROCESSING && !created.contains(label)) {
        mistakes.error(
            requireNonNull(firstCells.get(label)),
            "%s is not in Preconditions or Processing, and no expected row creates it."
                .formatted(label));
      }
    }
  }

  /** The labels, each with a value that no other in the build has. */
  List<Label> allot(Spec test, LabelAllotment allotment) {
    List<Label> allotted = new ArrayList<>();
    for (Label label : labels.values()) {
      Optional<String> value =
          label.source() == Source.PROCESSING
              ? Optional.of("")
              : allotment.next(test, label, types.getOrDefault(label.home(), List.of()));
      if (value.isEmpty()) {
        mistakes.error(
            requireNonNull(firstCells.get(label)),
            "%s has too few values to give %s one of its own. Leave out the # and write a real value."
                .formatted(label.home(), label));
      }
      allotted.add(
          new Label(
              label.id(),
              label.name(),
              label.text(),
              label.home(),
              label.source(),
              value.orElse("")));
    }
    return allotted;
  }

  private Source source(Heading heading, Section section) {
    if (section == Section.EXPECTED) {
      return Source.PROCESSING;
    }
    Column column = heading.home().columnIn(schema);
    return section == Section.PRECONDITIONS && (column.isCounted() || !column.writable())
        ? Source.DATABASE
        : Source.BUILD;
  }
}
