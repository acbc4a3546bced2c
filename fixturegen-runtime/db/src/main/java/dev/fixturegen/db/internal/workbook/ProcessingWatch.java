package dev.fixturegen.db.internal.workbook;

import dev.fixturegen.db.internal.workbook.Spec.Block;
import dev.fixturegen.db.internal.workbook.Spec.Line;
import dev.fixturegen.rows.internal.change.BeforePicture;
import dev.fixturegen.rows.internal.change.Change;
import dev.fixturegen.rows.internal.change.Change.Verb;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.query.Select;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.scope.TestRows;
import dev.fixturegen.rows.internal.store.Row;
import dev.fixturegen.rows.internal.undo.ProcessedRows;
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
  private final ProcessedRows processed;
  private final boolean restores;
  private final Map<Table, BeforePicture> pictures = new LinkedHashMap<>();

  /**
   * Takes the pictures: of all rows where the sheet does not say which are its own.
   *
   * @param restores whether cleanup is also to undo what processing does to rows that were there
   *     before
   */
  ProcessingWatch(Spec spec, Labels labels, Database database, TestRows rows, boolean restores)
      throws SQLException {
    this.spec = spec;
    this.labels = labels;
    this.processed = rows.processed();
    this.restores = restores;
    Set<QualifiedName> whole = watchedWhole(spec);
    for (Table table : database.schema().tables()) {
      if (whole.contains(table.name())) {
        keep(table, BeforePicture.take(database, table, Map.of()));
      } else if (!table.isView() || isExpected(table)) {
        watch(table, database);
      }
    }
  }

  private void watch(Table table, Database database) throws SQLException {
    Map<String, List<Object>> values = labels.valuesIn(table);
    if (!values.isEmpty() && (isExpected(table) || database.target(table).listed())) {
      keep(table, BeforePicture.take(table, new PrivateRows(database, table, values)));
    }
  }

  private void keep(Table table, BeforePicture picture) throws SQLException {
    pictures.put(table, picture);
    if (!table.isView()) {
      processed.lookAt(table);
      processed.keep(restores ? picture.rows() : List.of());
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
      picture.compare(changes::add);
    }
    for (int i = 0; i < changes.size() && !table.isView(); i++) {
      Change change = changes.get(i);
      if (change.verb() == Verb.CREATED
          && processed.existed(Select.asRow(table, change.values()))) {
        changes.set(i, new Change(Verb.UPDATED, null, change.after()));
      }
    }
    return changes;
  }

  /** Hands to cleanup what processing did. */
  void handOver() throws SQLException {
    for (Map.Entry<Table, BeforePicture> picture : pictures.entrySet()) {
      for (Row row : picture.getKey().isView() ? List.<Row>of() : picture.getValue().created()) {
        processed.adopt(row);
      }
    }
    processed.handOver();
  }

  private boolean isExpected(Table table) {
    return spec.expected().stream().anyMatch(block -> block.name().equals(table.name()));
  }
}
