package dev.fixturegen.rows.internal.undo;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.Transaction;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.store.Row;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Does a test's inserts, updates and deletions so that its undo log has them before they commit.
 */
public final class Recorder {
  private final Database database;
  private final UndoLog log;
  private final RowImages images;
  private final boolean commits;

  private interface Writing<T> {
    T write(RowWrites writes) throws SQLException;
  }

  /** The server's refusal to change one of several rows. */
  public static final class RefusedChange extends SQLException {
    private final transient Row row;

    RefusedChange(Row row, SQLException cause) {
      super(cause.getMessage(), cause.getSQLState(), cause.getErrorCode(), cause);
      this.row = row;
    }

    public Row row() {
      return row;
    }
  }

  /** A test that does not commit is recorded only in case its transaction is committed for it. */
  public Recorder(Database database, UndoLog log, boolean commits) {
    this.database = database;
    this.log = log;
    this.images = new RowImages(database);
    this.commits = commits;
  }

  /** To be called before a row is written to the table. */
  public void beforeAddingTo(Table table) throws SQLException {
    if (commits) {
      log.beforeAddingTo(images, table);
      // Cleanup puts back what its own triggers delete, unless it can tell that those rows are new.
      for (Table reached : triggered(table, "DELETE")) {
        log.beforeAddingTo(images, reached);
      }
    }
  }

  /** Records the rows that the work inserts into the table and its ancestors. */
  public List<Row> insert(Table table, Database.Work<List<Row>> work) throws SQLException {
    if (!triggered(table, "INSERT").isEmpty()) {
      return insertMany(table, work);
    }
    // A new row has no earlier value to lose, so it may commit first and save two round trips.
    RowWrites writes = new RowWrites(images, log.context().graph());
    try {
      return inserting(work).write(writes);
    } finally {
      if (!writes.changes().isEmpty()) {
        log.record(writes.changes());
      }
    }
  }

  /** The same, before they commit, so that a run which dies leaves no batch of them unrecorded. */
  public List<Row> insertMany(Table table, Database.Work<List<Row>> work) throws SQLException {
    return recorded(table, "INSERT", inserting(work));
  }

  private static Writing<List<Row>> inserting(Database.Work<List<Row>> work) {
    return writes -> {
      List<Row> rows = work.run();
      for (Row row : rows) {
        writes.inserted(row);
      }
      return rows;
    };
  }

  /** Changes all the rows, or none. */
  public void update(List<Row> rows, Map<String, @Nullable Object> values) throws SQLException {
    change(rows, "UPDATE", (writes, twins) -> writes.update(twins, values));
  }

  /** Deletes all the rows, or none. */
  public void delete(List<Row> rows) throws SQLException {
    change(rows, "DELETE", RowWrites::delete);
  }

  /** Makes the rows that the table gains from now on this test's. */
  public void watch(Table table, int limit) throws SQLException {
    for (Table member : commits && !table.isView() ? images.family(table) : List.<Table>of()) {
      log.watch(images, member, limit);
    }
  }

  private interface RowWriting {
    void write(RowWrites writes, List<RowImage> twins) throws SQLException;
  }

  private void change(List<Row> rows, String verb, RowWriting writing) throws SQLException {
    Table table = rows.get(0).table();
    boolean covered = database.transactions().covers(database.target(table));
    recorded(
        table,
        verb,
        writes -> {
          for (Row row : rows) {
            List<RowImage> twins = writes.locked(row);
            if (twins.isEmpty() && writes.changes().isEmpty()) {
              throw new FixtureException(
                  "The row has just been changed or deleted by another session.");
            }
            try {
              if (!twins.isEmpty() && covered) {
                writing.write(writes, twins);
              } else if (!twins.isEmpty()) {
                writeUncovered(writing, twins);
              }
            } catch (SQLException e) {
              throw new RefusedChange(row, e);
            }
          }
          return true;
        });
  }

  /**
   * No rollback reaches this table, so each row is recorded by itself, and first of all as it is.
   */
  private void writeUncovered(RowWriting writing, List<RowImage> twins) throws SQLException {
    int ahead = log.recordAhead(twins);
    RowWrites writes = new RowWrites(images, log.context().graph());
    writing.write(writes, twins);
    if (!writes.changes().isEmpty()) {
      log.record(writes.changes());
    }
    log.settle(ahead);
  }

  private <T> T recorded(Table table, String verb, Writing<T> writing) throws SQLException {
    Set<Table> triggered = triggered(table, verb);
    for (Table reached : triggered) {
      beforeAddingTo(reached);
    }
    Database.Work<T> work =
        () -> {
          try (Transaction transaction = database.transaction()) {
            transaction.begin();
            TablePictures sideEffects = pictures(triggered, table);
            RowWrites writes = new RowWrites(images, log.context().graph());
            T result = writing.write(writes);
            writes.addSideEffects(sideEffects.changes());
            if (commits) {
              log.requireLossless(writes.changes(), database.exactValues());
            }
            log.commit(writes.changes(), database, transaction);
            return result;
          }
        };
    return triggered.isEmpty() ? work.run() : TablePictures.stably(database, work);
  }

  private TablePictures pictures(Set<Table> triggered, Table written) throws SQLException {
    TablePictures pictures = new TablePictures(images);
    for (Table table : triggered) {
      if (!pictures.take(table, TablePictures.FOR_TRIGGERS)) {
        log.findings()
            .warn(
                "A trigger that %s sets off may have changed older rows of %s, which has too many to undo that."
                    .formatted(written.name(), table.name()));
      }
    }
    return pictures;
  }

  private Set<Table> triggered(Table table, String verb) throws SQLException {
    return commits ? log.context().scanner(database).changedByTriggers(table, verb) : Set.of();
  }
}
