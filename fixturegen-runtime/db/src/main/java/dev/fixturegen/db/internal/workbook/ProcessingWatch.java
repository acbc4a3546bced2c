package dev.fixturegen.db.internal.workbook;

import dev.fixturegen.db.internal.workbook.Spec.Block;
import dev.fixturegen.db.internal.workbook.Spec.Line;
import dev.fixturegen.rows.internal.change.BeforePicture;
import dev.fixturegen.rows.internal.change.Change;
import dev.fixturegen.rows.internal.change.Change.Verb;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.insert.TestRows;
import dev.fixturegen.rows.internal.name.Columns;
import dev.fixturegen.rows.internal.query.Select;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.store.Row;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * What processing does to one test's data, from a before-picture of each table that can hold some.
 */
final class ProcessingWatch {
  private final Spec spec;
  private final Labels labels;
  private final TestRows workspace;
  private final Map<Table, BeforePicture> pictures = new LinkedHashMap<>();

  /** Takes the pictures: of all rows where the sheet does not say which are its own. */
  ProcessingWatch(Spec spec, Labels labels, Database database, TestRows workspace)
      throws SQLException {
    this.spec = spec;
    this.labels = labels;
    this.workspace = workspace;
    Set<QualifiedName> whole = watchedWhole(spec);
    for (Table table : database.schema().tables()) {
      if (whole.contains(table.name())) {
        pictures.put(table, BeforePicture.take(database, table, Map.of()));
      } else if (!table.isView() || isExpected(table)) {
        watch(table, database);
      }
    }
  }

  private void watch(Table table, Database database) throws SQLException {
    Map<String, List<Object>> values = labels.valuesIn(table);
    if (!values.isEmpty() && (isExpected(table) || database.target(table).listed())) {
      workspace.watch(table);
      pictures.put(table, BeforePicture.take(table, new PrivateRows(database, table, values)));
    }
  }

  /** The tables with an expected row that no label of known value marks as this test's. */
  static Set<QualifiedName> watchedWhole(Spec spec) {
    Predicate<Line> isMarked =
        line ->
            line.entries().stream()
                .flatMap(entry -> spec.labelOf(entry).stream())
                .anyMatch(label -> label.source() != Label.Source.PROCESSING);
    return spec.expected().stream()
        .filter(block -> !block.lines().stream().allMatch(isMarked))
        .map(Block::name)
        .collect(Collectors.toSet());
  }

  /** What became of each row. An older row that came to hold the test's values was updated. */
  List<Change> changes(Table table) throws SQLException {
    List<Change> changes = new ArrayList<>();
    BeforePicture picture = pictures.get(table);
    if (picture != null) {
      picture.compare(
          change ->
              changes.add(
                  change.verb() == Verb.CREATED
                          && workspace.existed(Select.asRow(table, change.values()))
                      ? new Change(Verb.UPDATED, null, change.after())
                      : change));
    }
    return changes;
  }

  /**
   * Hands to cleanup what processing created.
   *
   * @param restore whether cleanup is also to undo what it did to rows that were there before
   */
  void handOver(boolean restore) throws SQLException {
    List<Row> created = new ArrayList<>();
    List<Row> deleted = new ArrayList<>();
    Map<Row, Row> updated = new LinkedHashMap<>();
    for (Table table : pictures.keySet()) {
      for (Change change : table.isView() ? List.<Change>of() : changes(table)) {
        Row row = Select.asRow(table, change.values());
        if (change.verb() == Verb.CREATED && isSurelyNew(row)) {
          created.add(row);
        } else if (restore && change.verb() == Verb.DELETED) {
          deleted.add(row);
        } else if (restore && change.verb() == Verb.UPDATED && change.before() != null) {
          updated.put(Select.asRow(table, change.before()), row);
        }
      }
    }
    // Cleanup works backwards: old rows come back and let go of new ones before those are removed.
    created.forEach(workspace::adopt);
    updated.forEach(workspace::noteUpdate);
    workspace.noteDeletions(deleted);
  }

  /**
   * In a large table with no counter, a row with the test's value may be an old one that changed.
   */
  private boolean isSurelyNew(Row row) {
    Table table = row.table();
    return table.primaryKey() == null
        || workspace.isNew(row)
        || labels.marks(row, Columns.names(table.keyColumns()))
        || spec.labels().stream().anyMatch(label -> label.home().table().equals(table.name()))
        || isExpected(table);
  }

  private boolean isExpected(Table table) {
    return spec.expected().stream().anyMatch(block -> block.name().equals(table.name()));
  }
}
