package dev.fixturegen.core.workbook;

import dev.fixturegen.core.workbook.ActionClasses.Action;
import dev.fixturegen.core.workbook.Layout.Section;
import dev.fixturegen.db.internal.workbook.Spec.Block;
import dev.fixturegen.db.internal.workbook.Spec.Entry;
import dev.fixturegen.db.internal.workbook.Spec.Line;
import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Resolves the blocks of Processing against the project's classes. */
final class ActionBlocks {
  private final ActionClasses actions;
  private final TableBlocks tables;
  private final SheetLabels labels;
  private final Mistakes mistakes;

  private record Input(Cell heading, String setter, SheetLabels.@Nullable Heading label) {}

  ActionBlocks(ActionClasses actions, TableBlocks tables, SheetLabels labels, Mistakes mistakes) {
    this.actions = actions;
    this.tables = tables;
    this.labels = labels;
    this.mistakes = mistakes;
  }

  List<Block> read(List<Layout.Block> blocks) {
    return blocks.stream().map(this::read).toList();
  }

  /** The rows of a missing action are read all the same, for their labels and their mistakes. */
  private Block read(Layout.Block block) {
    List<Cell> headings =
        block.headings().stream().filter(heading -> !heading.isComment()).toList();
    String outline =
        "\n\n"
            + actions.outline(block.name().text(), headings.stream().map(Cell::text).toList())
            + "\n";
    Optional<Action> action = mistakes.read(block.name(), name -> action(name, outline));
    List<Input> inputs = new ArrayList<>();
    for (Cell heading : headings) {
      Optional<Input> input = mistakes.read(heading, text -> input(heading, action));
      input.ifPresent(inputs::add);
      if (input.isPresent()
          && action.filter(found -> found.setter(heading.text()).isEmpty()).isPresent()) {
        mistakes.error(
            heading,
            "%s has no public %s for '%s'. The class should look like this:%s"
                .formatted(
                    action.orElseThrow().className(),
                    input.get().setter(),
                    heading.text(),
                    outline));
      }
    }
    mistakes.checkShape(block, block.headings().isEmpty());
    List<Line> lines =
        block.headings().isEmpty()
            ? List.of(new Line(block.name().row(), null, List.of()))
            : block.rows().stream().map(row -> line(row, inputs)).toList();
    return new Block(
        new QualifiedName("", action.map(Action::className).orElse("")),
        block.name().address(),
        lines);
  }

  private Action action(String name, String outline) {
    Action action =
        actions
            .find(name)
            .orElseThrow(
                () ->
                    new FixtureException(
                        actions.missing(name)
                            + " Write this class among the test sources:"
                            + outline));
    if (!action.executes()) {
      throw new FixtureException(
          action.className()
              + " has no public execute(). The class should look like this:"
              + outline);
    }
    return action;
  }

  private Input input(Cell heading, Optional<Action> action) {
    String text = heading.text();
    if (text.endsWith("?")) {
      throw new FixtureException(
          "An action has no outputs in a workbook. Check what it did under Expected Results.");
    }
    return new Input(
        heading,
        action.flatMap(found -> found.setter(text)).orElse(ActionClasses.setterFor(text)),
        LabelColumns.isLabel(text) ? labels.ofAction(text) : null);
  }

  /** As in Slim, an empty cell calls its setter too, so that no value lasts from the row before. */
  private Line line(Grid.Row row, List<Input> inputs) {
    List<Entry> entries = new ArrayList<>();
    for (Input input : inputs) {
      int column = input.heading().column();
      Cell cell = row.at(column).orElse(Cell.empty(row.number(), column));
      mistakes.read(cell, text -> entry(input, cell)).ifPresent(entries::add);
    }
    return new Line(row.number(), null, entries);
  }

  private Entry entry(Input input, Cell cell) {
    String heading = input.heading().text();
    SheetLabels.Heading label = input.label();
    if (label == null || cell.text().isEmpty() || cell.text().equalsIgnoreCase("null")) {
      return new Entry(
          input.setter(), heading, cell.address(), tables.asIso(heading, tables.typed(cell)), null);
    }
    return new Entry(
        input.setter(),
        heading,
        cell.address(),
        cell.text(),
        labels.use(label, cell, Section.PROCESSING, null));
  }
}
