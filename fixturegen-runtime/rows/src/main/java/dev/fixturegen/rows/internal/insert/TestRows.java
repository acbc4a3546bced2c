package dev.fixturegen.rows.internal.insert;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.ServerMessages;
import dev.fixturegen.rows.internal.fill.Suggestions;
import dev.fixturegen.rows.internal.sample.SampleValues;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.store.Row;
import dev.fixturegen.rows.internal.store.RowKey;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one page or test. It inserts them with whatever they need, and in the end leaves the
 * database as it found it. Every failure is a {@link FixtureException}.
 */
public final class TestRows {
  private final InsertContext engine;
  private final UndoLog journal;
  private final @Nullable TestRows outer;

  /**
   * Starts with no rows.
   *
   * @param name seeds the generated values, together with {@code fixturegen.seed}
   * @param outer a workspace on the same database whose rows outlast these
   */
  public TestRows(Database database, Settings settings, String name, @Nullable TestRows outer) {
    this(
        database,
        settings,
        name,
        outer,
        SampleValues.of(database.schema(), settings, new SampleValues.Pools()));
  }

  /** The same, with another source of values for omitted columns. */
  public TestRows(
      Database database,
      Settings settings,
      String name,
      @Nullable TestRows outer,
      Suggestions suggestions) {
    this.engine =
        InsertContext.of(database, new RowDrafts(database.schema(), settings, name, suggestions));
    this.journal = new UndoLog(engine);
    this.outer = outer;
  }

  /** Inserts a row with these values, where an absent key is an omitted column. */
  public Row insert(Table table, Map<String, @Nullable Object> given) {
    List<Row> rows = insertWithParents(table, given);
    return rows.get(rows.size() - 1);
  }

  /** The same, giving every row that it took in the order of their storing. */
  public List<Row> insertWithParents(Table table, Map<String, @Nullable Object> given) {
    requireWritable("insert into", table, given.keySet());
    try {
      List<Row> rows = new RetryingInserter(engine).insert(table, given);
      rows.forEach(journal::inserted);
      return rows;
    } catch (SQLException e) {
      throw new FixtureException(
          "Cannot insert into " + table.name() + ": " + ServerMessages.plain(e), e);
    }
  }

  /** Changes a row that was read with all its columns. */
  public void update(Row current, Map<String, @Nullable Object> changes) {
    requireWritable("update", current.table(), changes.keySet());
    if (changes.isEmpty()) {
      return;
    }
    try {
      change(() -> changeRow(current, new LinkedHashMap<>(changes)));
    } catch (SQLException e) {
      throw new FixtureException(
          "Cannot update " + current.table().name() + ": " + blame(current, changes, e), e);
    }
  }

  /** Deletes a row that was read with all its columns. */
  public void delete(Row current) {
    requireWritable("delete from", current.table(), Set.of());
    try {
      change(
          () -> {
            List<UndoStep> steps = new Cascade(engine).ofDelete(current);
            engine
                .database()
                .statements()
                .execute(engine.store().deletions(List.of(current)).get(0));
            return steps;
          });
    } catch (SQLException e) {
      String key = current.describe(RowKey.of(current).columns());
      throw new FixtureException(
          "Cannot delete from %s where %s: %s"
              .formatted(current.table().name(), key, ServerMessages.plain(e)),
          e);
    }
  }

  /**
   * Has cleanup remove a row that the application made. One that it already has is left at that.
   */
  public void adopt(Row row) {
    if (!row.table().isView() && !isOuters(RowKey.of(row))) {
      journal.adopted(row);
    }
  }

  /** Has cleanup change back a row that a routine changed. */
  public void noteUpdate(Row before, Row after) {
    journal.changed(List.of(new UndoStep.Updated(before, after.values())));
    engine.parents().forgetKeys();
  }

  /** Has cleanup put back rows that a routine deleted. */
  public void noteDeletions(List<Row> rows) {
    if (!rows.isEmpty()) {
      journal.changed(List.of(new UndoStep.Deleted(rows)));
      engine.parents().forgetKeys();
    }
  }

  /** Notes which rows the table and its dependants have, before the application adds some. */
  public void watch(Table table) {
    engine.census().takeOf(table);
  }

  /** Whether the row is one that this workspace inserted, or is known to be older. */
  public boolean existed(Row row) {
    return journal.owns(RowKey.of(row)) || engine.census().isOld(row);
  }

  /** Whether the row certainly came after its table was first watched. */
  public boolean isNew(Row row) {
    return engine.census().isNew(row);
  }

  /** Undoes everything. What cannot be undone is reported after all the rest has been. */
  public void cleanUp() {
    List<String> problems = journal.undo();
    engine.parents().clear();
    engine.census().clear();
    if (!problems.isEmpty()) {
      throw new FixtureException("Cleanup is incomplete. " + String.join(" ", problems));
    }
  }

  private boolean isOuters(RowKey key) {
    return outer != null && (outer.journal.owns(key) || outer.isOuters(key));
  }

  private void change(Database.Work<List<UndoStep>> work) throws SQLException {
    journal.changed(engine.database().atomically(work));
    engine.parents().forgetKeys();
  }

  private List<UndoStep> changeRow(Row current, Map<String, @Nullable Object> changes)
      throws SQLException {
    List<UndoStep> steps = new Cascade(engine).ofUnlinking(current, changes.keySet());
    steps.add(
        new UndoStep.Updated(current, engine.store().updateAndReread(current, changes).values()));
    return steps;
  }

  private String blame(Row current, Map<String, @Nullable Object> changes, SQLException failure) {
    try {
      return new RefusalDiagnosis(engine, failure).blameUpdate(current, changes).reason();
    } catch (SQLException e) {
      failure.addSuppressed(e);
      return ServerMessages.plain(failure);
    }
  }

  private static void requireWritable(String verb, Table table, Set<String> columns) {
    if (table.isView()) {
      throw new FixtureException(
          "Cannot %s %s: it is a view. Use the tables behind it.".formatted(verb, table.name()));
    }
    for (String name : columns) {
      if (!table.column(name).writable()) {
        throw new FixtureException(
            "Cannot %s %s: the database sets %s itself. Leave it out."
                .formatted(verb, table.name(), name));
      }
    }
  }
}
