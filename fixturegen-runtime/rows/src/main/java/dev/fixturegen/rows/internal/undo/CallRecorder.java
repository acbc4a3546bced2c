package dev.fixturegen.rows.internal.undo;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.Locks;
import dev.fixturegen.rows.internal.database.Locks.Reading;
import dev.fixturegen.rows.internal.database.ServerMessages;
import dev.fixturegen.rows.internal.database.Transaction;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.undo.Writes.Kind;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Records what a routine or a statement writes, by looking at its tables before and after. */
public final class CallRecorder {
  /** A picture is held in memory. */
  private static final int MAX_ROWS = 100_000;

  private static final String WAY_OUT =
      " Set fixturegen.isolation=own, or fixturegen.cleanup=rollback.";

  private final Database database;
  private final UndoLog log;
  private final RowImages images;
  private final String name;
  private final Writes writes;
  private final List<TableDigest> digests = new ArrayList<>();

  /** The name is that of the routine or statement, for messages. */
  public CallRecorder(Database database, UndoLog log, String name, Writes writes) {
    this.database = database;
    this.log = log;
    this.images = new RowImages(database);
    this.name = name;
    this.writes = writes;
  }

  public <T> T record(Database.Work<T> call) throws SQLException {
    if (writes.tables().isEmpty() && !writes.opaque()) {
      return call.run();
    }
    boolean commits = writes.hasAny(database.transactions().endingVerbs());
    for (Table table : writes.tables().keySet()) {
      log.beforeAddingTo(images, table);
      commits |= !database.transactions().covers(database.target(table));
    }
    return commits ? witnessed(call) : TablePictures.stably(database, () -> isolated(call));
  }

  /** Call and pictures share one transaction, in which other sessions' writes do not show. */
  private <T> T isolated(Database.Work<T> call) throws SQLException {
    try (Transaction transaction = database.transaction()) {
      transaction.begin();
      for (Table table : truncated()) {
        database.locks().beforeTruncating(database.target(table));
      }
      TablePictures pictures = new TablePictures(images);
      for (Table table : tooLarge(pictures)) {
        List<RowImage> ours =
            images.current(log.ownership().made(table), true, Reading.STABLE).values().stream()
                .flatMap(List::stream)
                .filter(row -> row.id().unique())
                .toList();
        pictures.take(ours);
        digests.add(
            new TableDigest(
                images, table, ours.stream().map(RowImage::id).collect(Collectors.toSet())));
      }
      T result = call.run();
      List<RowChange> changes = pictures.changes();
      for (TableDigest digest : digests) {
        changes.addAll(
            digest
                .additions()
                .orElseThrow(
                    () ->
                        new FixtureException(
                            "%s changed older rows of %s, which has too many to restore, so it is rolled back.%s"
                                .formatted(name, digest.table().name(), WAY_OUT))));
      }
      log.requireLossless(changes, database.exactValues());
      log.commit(changes, database, transaction);
      return result;
    }
  }

  /**
   * The call commits as it goes, so its changes are known only where no one else wrote meanwhile.
   */
  private <T> T witnessed(Database.Work<T> call) throws SQLException {
    Locks.Witness witness = database.locks().witness();
    TablePictures pictures = new TablePictures(images, Reading.PLAIN);
    for (Table table : tooLarge(pictures)) {
      if (writes.tables().get(table) != Kind.ADDED_TO) {
        throw new FixtureException(
            "%s is not called: it commits by itself, and %s has too many rows to restore. Set fixturegen.isolation=own."
                .formatted(name, table.name()));
      }
      log.findings()
          .warn(
              "The rows that %s adds to %s stay, because that has too many rows to compare."
                  .formatted(name, table.name()));
    }
    int ahead = log.recordAhead(pictures.rows());
    try {
      return call.run();
    } finally {
      attribute(pictures, witness, ahead);
    }
  }

  private void attribute(TablePictures pictures, Locks.Witness witness, int ahead) {
    try {
      database.transactions().endWhatIsLeftOpen();
      List<RowChange> changes = pictures.changes();
      if (!changes.isEmpty() && !wasAlone(witness, changes)) {
        doubt(changes);
        return;
      }
      if (!changes.isEmpty()) {
        log.record(changes);
      }
      log.settle(ahead);
    } catch (SQLException e) {
      log.findings()
          .failUnfinished(
              "What %s did to %s is not known: %s"
                  .formatted(
                      name,
                      writes.tables().keySet().stream()
                          .map(table -> table.name().toString())
                          .collect(joining(", ")),
                      ServerMessages.plain(e)));
    }
  }

  /** Every row of a truncated table is new, however like an older one it looks. */
  private boolean wasAlone(Locks.Witness witness, List<RowChange> changes) throws SQLException {
    List<RowChange> counted =
        changes.stream().filter(change -> !truncated().contains(change.table())).toList();
    long created = counted.stream().filter(RowChange::isCreation).count();
    long deleted = counted.stream().filter(change -> change.after() == null).count();
    long refilled = 0;
    for (Table table : truncated()) {
      refilled += images.find(table, RowId.columnsOf(table), RowImages.ALL, Reading.PLAIN).size();
    }
    return witness.wasAlone(created + refilled, counted.size() - created - deleted, deleted);
  }

  /** This test's own rows go anyway, and so do new rows that depend on them. */
  private void doubt(List<RowChange> changes) {
    for (RowChange change : changes) {
      if (!log.ownership().owns(change.subject().id())) {
        log.findings()
            .doubt(
                change,
                "%s stays %s: %s commits by itself, and another session may have written meanwhile."
                    .formatted(
                        change.subject(),
                        change.isCreation()
                            ? "in place"
                            : change.after() == null ? "deleted" : "changed",
                        name));
      }
    }
  }

  /** Pictures the tables, and gives those that are too large for it. */
  private List<Table> tooLarge(TablePictures pictures) throws SQLException {
    List<Table> large = new ArrayList<>();
    for (Map.Entry<Table, Kind> written : writes.tables().entrySet()) {
      Table table = written.getKey();
      if (!pictures.take(table, MAX_ROWS)
          && !(written.getValue() == Kind.ADDED_TO
              && !writes.opaque()
              && pictures.takeTail(table))) {
        large.add(table);
      }
    }
    for (Table table : writes.opaque() ? database.schema().tables() : List.<Table>of()) {
      boolean isOther =
          !table.isView()
              && !table.columns().isEmpty()
              && !writes.tables().containsKey(table)
              && database.target(table).listed();
      if (isOther && !pictures.take(table, KeySnapshot.SMALL)) {
        log.findings()
            .warn(
                "What %s writes cannot be read from its text, and %s has too many rows to compare."
                    .formatted(name, table.name()));
      }
    }
    return large;
  }

  private List<Table> truncated() {
    return writes.tables().keySet().stream()
        .filter(table -> writes.tables().get(table) == Kind.TRUNCATED)
        .toList();
  }
}
