package dev.fixturegen.rows.internal.undo;

import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.Locks.Reading;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.store.Row;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * For a test that follows the application's work on rows that hold its own values, as a sheet does.
 */
public final class ProcessedRows {
  private final UndoLog log;
  private final RowImages images;
  private final TablePictures kept;
  private final List<RowChange> created = new ArrayList<>();
  private final Map<RowId, Integer> twins = new HashMap<>();

  public ProcessedRows(Database database, UndoLog log) {
    this.log = log;
    this.images = new RowImages(database);
    this.kept = new TablePictures(images, Reading.PLAIN);
  }

  /** Notes which rows the table and its dependants have, before the application adds some. */
  public void lookAt(Table table) throws SQLException {
    log.ownership().lookAt(images, table, (any, snapshot) -> {});
    log.beforeAddingTo(images, table);
  }

  /** Has {@link #handOver} restore these rows. */
  public void keep(List<Row> rows) throws SQLException {
    for (Row row : rows) {
      kept.take(images.of(row, Reading.PLAIN));
    }
  }

  /** Whether the row is one that this test inserted, or is known to be older. */
  public boolean existed(Row row) throws SQLException {
    Ownership ownership = log.ownership();
    return images.of(row, Reading.PLAIN).stream()
        .map(RowImage::id)
        .anyMatch(
            id ->
                id.unique()
                    && (ownership.owns(id)
                        || ownership
                            .snapshot(row.table())
                            .filter(snapshot -> snapshot.contains(id))
                            .isPresent()));
  }

  /** Has {@link #handOver} remove the row, if it is proven new. */
  public void adopt(Row row) throws SQLException {
    Ownership ownership = log.ownership();
    for (RowImage image : images.of(row, Reading.PLAIN).stream().limit(1).toList()) {
      Ownership.Age age = ownership.new Judge(images).age(image);
      RowChange creation = new RowChange(null, image, twins.merge(image.id(), 1, Integer::sum) - 1);
      if (age == Ownership.Age.UNKNOWN) {
        log.findings()
            .doubt(creation, "%s stays, because it may be an older row.".formatted(image));
      } else if (age == Ownership.Age.NEW && !ownership.owns(image.id())) {
        created.add(creation);
      }
    }
  }

  /** Gives cleanup what became of the kept rows, and the adopted ones. */
  public void handOver() throws SQLException {
    List<RowChange> changes = kept.changes();
    changes.addAll(created);
    if (!changes.isEmpty()) {
      log.record(changes);
    }
  }
}
