package dev.fixturegen.db.internal.workbook;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.db.internal.slim.RowMatcher;
import dev.fixturegen.db.internal.workbook.Spec.Entry;
import dev.fixturegen.db.internal.workbook.Spec.Line;
import dev.fixturegen.rows.internal.change.Change;
import dev.fixturegen.rows.internal.change.Change.Verb;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.value.Literals;
import dev.fixturegen.rows.internal.value.Pasted;
import dev.fixturegen.rows.internal.value.Values;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One row of the expected results, to be paired with a change. */
final class ExpectedLine implements RowMatcher.Expected<Change> {
  final Table table;
  final Line line;
  private final Spec spec;
  private final Labels labels;
  private final Literals literals;

  ExpectedLine(Spec spec, Table table, Line line, Labels labels, Literals literals) {
    this.spec = spec;
    this.table = table;
    this.line = line;
    this.labels = labels;
    this.literals = literals;
  }

  Verb verb() {
    return requireNonNull(line.verb());
  }

  @Override
  public boolean accepts(Change change) {
    return change.verb() == verb() && wrongIn(change).isEmpty();
  }

  /** Labels say which row is meant, so they count for most. A row with none of them is another. */
  @Override
  public int likeness(Change change) {
    int marks = 0;
    int others = 0;
    for (Entry entry : line.entries()) {
      if (holds(entry, change)) {
        marks += entry.label() != null ? 1 : 0;
        others += entry.label() != null ? 0 : 1;
      } else if (entry.label() != null
          && !isOpen(entry)
          && table.keyColumns().contains(column(entry))) {
        return 0;
      }
    }
    return marks + others == 0 && change.verb() == Verb.UNCHANGED
        ? 0
        : 100 * marks + 2 * others + (change.verb() == verb() ? 1 : 0);
  }

  List<Entry> wrongIn(Change change) {
    return line.entries().stream().filter(entry -> !holds(entry, change)).toList();
  }

  /** How many cells say something already. */
  long knownCells() {
    return line.entries().stream().filter(entry -> !isOpen(entry)).count();
  }

  /** Gives the labels that have no value those of the first change that suits all other cells. */
  void bindOpenLabels(List<Change> changes) {
    List<Entry> open = line.entries().stream().filter(this::isOpen).toList();
    for (Change change : changes) {
      if (change.verb() == verb()
          && open.containsAll(wrongIn(change))
          && open.stream().allMatch(entry -> isFree(entry, change))) {
        open.forEach(
            entry -> labels.bind(spec.labelOf(entry).orElseThrow(), stored(entry, change)));
        return;
      }
    }
  }

  /** The cell, with the value that it stands for. */
  String expected(Entry entry) {
    return spec.labelOf(entry)
        .flatMap(labels::value)
        .map(value -> entry.text() + " (" + Literals.cellFor(column(entry).type(), value) + ")")
        .orElse(entry.text());
  }

  /** The stored value, led by its label if it has one. */
  String actual(Entry entry, Change change) {
    Object value = stored(entry, change);
    String text = Literals.cellFor(column(entry).type(), value);
    return spec.labelOf(entry)
        .flatMap(label -> labels.having(label.home(), value))
        .map(label -> label.text() + " (" + text + ")")
        .orElse(text + Pasted.hiddenDifference(text, entry.text()));
  }

  private boolean holds(Entry entry, Change change) {
    Object stored = stored(entry, change);
    return entry.label() == null
        ? literals.matches(column(entry), entry.text(), stored)
        : spec.labelOf(entry)
            .flatMap(labels::value)
            .filter(value -> Values.same(column(entry).type(), value, stored))
            .isPresent();
  }

  private boolean isOpen(Entry entry) {
    return spec.labelOf(entry).filter(label -> labels.value(label).isEmpty()).isPresent();
  }

  private boolean isFree(Entry entry, Change change) {
    Object value = stored(entry, change);
    return value != null
        && labels.having(spec.labelOf(entry).orElseThrow().home(), value).isEmpty();
  }

  private @Nullable Object stored(Entry entry, Change change) {
    return change.values().get(table.columns().indexOf(column(entry)));
  }

  private Column column(Entry entry) {
    return table.column(entry.target());
  }
}
