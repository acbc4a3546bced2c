package dev.fixturegen.core.workbook;

import dev.fixturegen.core.workbook.Layout.Section;
import dev.fixturegen.db.internal.workbook.Spec.Block;
import dev.fixturegen.db.internal.workbook.Spec.Entry;
import dev.fixturegen.db.internal.workbook.Spec.Line;
import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.change.Change.Verb;
import dev.fixturegen.rows.internal.fill.ValueGenerator;
import dev.fixturegen.rows.internal.name.Catalog;
import dev.fixturegen.rows.internal.name.Columns;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.value.Literals;
import dev.fixturegen.rows.internal.value.Values;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Resolves the blocks of Preconditions and Expected Results against the schema. */
final class TableBlocks {
  private static final Pattern ISO = Pattern.compile("\\d{4}-\\d\\d-\\d\\d(T.*)?");

  private final Catalog<Table> tables;
  private final Literals literals;
  private final SheetLabels labels;
  private final Mistakes mistakes;
  private final Set<Table> seen = new LinkedHashSet<>();

  /** A block whose table and headings are known. */
  record Headed(Section section, Layout.Block block, Table table, List<Slot> slots) {}

  /** A heading and its column. */
  record Slot(Cell heading, Column column, SheetLabels.@Nullable Heading label) {}

  TableBlocks(Catalog<Table> tables, Literals literals, SheetLabels labels, Mistakes mistakes) {
    this.tables = tables;
    this.literals = literals;
    this.labels = labels;
    this.mistakes = mistakes;
  }

  List<Headed> head(Layout layout, Section section) {
    List<Headed> headed = new ArrayList<>();
    for (Layout.Block block : layout.blocks(section)) {
      mistakes
          .read(block.name(), name -> table(name, section))
          .ifPresent(
              table -> headed.add(new Headed(section, block, table, slots(section, block, table))));
    }
    return headed;
  }

  List<Block> read(List<Headed> blocks) {
    List<Block> read = new ArrayList<>();
    for (Headed headed : blocks) {
      mistakes.checkShape(headed.block(), headed.section() == Section.EXPECTED);
      List<Line> lines = headed.block().rows().stream().map(row -> line(headed, row)).toList();
      read.add(new Block(headed.table().name(), headed.block().name().address(), lines));
    }
    return read;
  }

  /** The text in ISO form, if it is a date and the heading a date column of the sheet's tables. */
  String asIso(String heading, String text) {
    for (Table table : seen) {
      for (Column column : Columns.find(table, heading)) {
        if (ValueGenerator.isDated(column.type())
            && text.matches("\\d.*")
            && !ISO.matcher(text).matches()) {
          String moment = Values.format(column.type(), literals.operand(column, text));
          return moment.replace(' ', 'T').replaceFirst("T00:00:00Z?$", "");
        }
      }
    }
    return text;
  }

  private Table table(String name, Section section) {
    List<Table> found = tables.find(name);
    if (found.size() != 1) {
      throw new FixtureException(
          found.isEmpty()
              ? "There is no table '" + name + "'." + tables.suggestion(name)
              : tables.ambiguity(name, found));
    } else if (found.get(0).isView() && section == Section.PRECONDITIONS) {
      throw new FixtureException(
          found.get(0).name() + " is a view. Insert into the tables behind it.");
    }
    seen.add(found.get(0));
    return found.get(0);
  }

  private List<Slot> slots(Section section, Layout.Block block, Table table) {
    List<Slot> slots = new ArrayList<>();
    for (Cell heading : block.headings()) {
      if (!heading.isComment()) {
        mistakes.read(heading, text -> slot(section, table, heading, slots)).ifPresent(slots::add);
      }
    }
    return slots;
  }

  private Slot slot(Section section, Table table, Cell heading, List<Slot> earlier) {
    boolean isLabel = LabelColumns.isLabel(heading.text());
    Column column =
        isLabel ? labels.column(table, heading.text()) : Columns.oneOrKey(table, heading.text());
    if (earlier.stream().anyMatch(slot -> slot.column().equals(column))) {
      throw new FixtureException("Two headings name the column " + column.name() + ". Remove one.");
    } else if (section == Section.PRECONDITIONS && !column.writable() && !isLabel) {
      throw new FixtureException("The database sets " + column.name() + " itself. Leave it out.");
    }
    return new Slot(
        heading, column, isLabel ? labels.ofColumn(table, column, heading.text()) : null);
  }

  private Line line(Headed headed, Grid.Row row) {
    Verb verb = headed.section() == Section.EXPECTED ? verb(row) : null;
    List<Entry> entries = new ArrayList<>();
    for (Slot slot : headed.slots()) {
      row.at(slot.heading().column())
          .ifPresent(
              cell ->
                  mistakes
                      .read(cell, text -> entries(headed, slot, cell, verb))
                      .ifPresent(entries::addAll));
    }
    return new Line(row.number(), verb, entries);
  }

  private List<Entry> entries(Headed headed, Slot slot, Cell cell, @Nullable Verb verb) {
    String title = slot.heading().text();
    SheetLabels.Heading label = slot.label();
    if (label == null || cell.text().equalsIgnoreCase("null")) {
      String text = textFor(slot.column(), cell);
      return List.of(new Entry(slot.column().name(), title, cell.address(), text, null));
    }
    List<Entry> entries = new ArrayList<>();
    entries.add(
        new Entry(
            slot.column().name(),
            title,
            cell.address(),
            cell.text(),
            labels.use(label, cell, headed.section(), verb)));
    for (SheetLabels.Heading twin : labels.twins(headed.table(), label)) {
      entries.add(
          new Entry(
              twin.home().column(),
              title,
              cell.address(),
              cell.text(),
              labels.use(twin, cell, headed.section(), verb)));
    }
    return entries;
  }

  /** What the cell gives the column. A formula that is shown to its scale counts as shown. */
  private String textFor(Column column, Cell cell) {
    BigDecimal shown = cell.rounded();
    Kind kind = column.type().kind();
    boolean isExact = kind == Kind.DECIMAL || kind == Kind.INTEGER;
    String text = isExact || kind == Kind.FLOAT ? typed(cell) : cell.text();
    if (isExact && shown != null && literals.whyNever(column, text).isPresent()) {
      if (shown.scale() != column.type().scale()) {
        throw new FixtureException(
            "The formula gives %s, which is shown as %s and does not fit %s %s. Show as many decimals as the column has, or use ROUND."
                .formatted(
                    cell.text(), shown.toPlainString(), column.name(), column.type().describe()));
      }
      text = literals.cellThatGives(column.type(), shown);
    }
    literals.value(column, text);
    return text;
  }

  /** The cell's text. That of a number is spelled so that no setting gives it another value. */
  String typed(Cell cell) {
    return cell.kind() == Cell.Kind.VALUE ? literals.unmistakable(cell.text()) : cell.text();
  }

  /** A row with no good verb counts as created, which gives no further error. */
  private Verb verb(Grid.Row row) {
    Optional<Cell> cell = row.at(1);
    if (cell.isEmpty()) {
      mistakes.error(
          Cell.empty(row.number(), 1), "Write created, updated, deleted or unchanged here.");
    }
    return cell.flatMap(verb -> mistakes.read(verb, Verb::named)).orElse(Verb.CREATED);
  }
}
