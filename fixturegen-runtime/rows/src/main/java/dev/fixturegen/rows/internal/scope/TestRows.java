package dev.fixturegen.rows.internal.scope;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.change.BeforePicture;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.ServerMessages;
import dev.fixturegen.rows.internal.fill.Suggestions;
import dev.fixturegen.rows.internal.insert.RetryingInserter;
import dev.fixturegen.rows.internal.sample.SampleValues;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.Routine;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.store.Counters;
import dev.fixturegen.rows.internal.store.Row;
import dev.fixturegen.rows.internal.store.RowKey;
import dev.fixturegen.rows.internal.undo.CallRecorder;
import dev.fixturegen.rows.internal.undo.ProcessedRows;
import dev.fixturegen.rows.internal.undo.Recorder;
import dev.fixturegen.rows.internal.undo.RunSnapshots;
import dev.fixturegen.rows.internal.undo.UndoContext;
import dev.fixturegen.rows.internal.undo.UndoLog;
import dev.fixturegen.rows.internal.undo.Writes;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The writes of one page or test, each recorded so that it can be undone. Every failure is a {@link
 * FixtureException}.
 */
public final class TestRows {
  private static final int ROWS_AT_ONCE = 1000;

  private final Database database;
  private final CleanupMode mode;
  private final UndoContext context;
  private final UndoLog log;
  private final Recorder recorder;
  private final RetryingInserter inserter;
  private final boolean inSuite;

  /** Rows with no session around them, and so with no journal. */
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
    this(
        database,
        settings,
        name,
        outer,
        suggestions,
        CleanupMode.DELETE,
        new UndoContext(database.schema(), new RunSnapshots(), Optional.empty()));
  }

  /**
   * Starts with no rows.
   *
   * @param name seeds the generated values, together with {@code fixturegen.seed}
   * @param outer those of a suite, which outlast these
   */
  TestRows(
      Database database,
      Settings settings,
      String name,
      @Nullable TestRows outer,
      Suggestions suggestions,
      CleanupMode mode,
      UndoContext context) {
    this.database = database;
    this.mode = mode;
    this.context = context;
    this.inSuite = outer != null;
    this.log = new UndoLog(context, name, outer == null ? null : outer.log);
    this.recorder = new Recorder(database, log, mode == CleanupMode.DELETE);
    this.inserter =
        new RetryingInserter(database, settings, name, suggestions, this::beforeAddingTo);
  }

  /** Rows that are to stay, so that nothing about them is recorded. */
  public static TestRows kept(
      Database database, Settings settings, String name, Suggestions suggestions) {
    return new TestRows(
        database,
        settings,
        name,
        null,
        suggestions,
        CleanupMode.KEEP,
        new UndoContext(database.schema(), new RunSnapshots(), Optional.empty()));
  }

  /** Inserts a row with these values, where an absent key is an omitted column. */
  public Row insert(Table table, Map<String, @Nullable Object> given) {
    List<Row> rows = insertWithParents(table, given);
    return rows.get(rows.size() - 1);
  }

  /** The same, giving every row that it took in the order of their storing. */
  public List<Row> insertWithParents(Table table, Map<String, @Nullable Object> given) {
    return insertWithParents(table, given, key -> false);
  }

  /** The same, but for the parents of given keys that pass the test, which are left missing. */
  public List<Row> insertWithParents(
      Table table, Map<String, @Nullable Object> given, Predicate<ForeignKey> orphaned) {
    requireWritable("insert into", table, given.keySet());
    return adding(table, false, () -> inserter.insert(table, given, orphaned));
  }

  /** Inserts the rows in their order, many in each statement where the server can. */
  public List<Row> insertAll(Table table, List<Map<String, @Nullable Object>> given) {
    List<Row> rows = new ArrayList<>(given.size());

    while (rows.size() < given.size()) {
      List<Map<String, @Nullable Object>> part = alike(given.subList(rows.size(), given.size()));
      requireWritable("insert into", table, part.get(0).keySet());
      List<Row> stored =
          part.size() == 1
              ? List.of()
              : adding(table, true, () -> inserter.insertAtOnce(table, part));
      if (stored.isEmpty()) {
        part.forEach(values -> rows.add(insert(table, values)));
      } else {
        rows.addAll(stored.subList(stored.size() - part.size(), stored.size()));
      }
    }
    return rows;
  }

  /** The first few, as long as they give the same columns. */
  private static List<Map<String, @Nullable Object>> alike(
      List<Map<String, @Nullable Object>> rows) {
    return rows.stream()
        .limit(ROWS_AT_ONCE)
        .takeWhile(row -> row.keySet().equals(rows.get(0).keySet()))
        .toList();
  }

  private List<Row> adding(Table table, boolean many, Database.Work<List<Row>> work) {
    try {
      return !mode.undoesWrites()
          ? work.run()
          : committable(
              () -> many ? recorder.insertMany(table, work) : recorder.insert(table, work));
    } catch (SQLException e) {
      inserter.forgetParents();
      throw new FixtureException(
          "Cannot insert into " + table.name() + ": " + ServerMessages.plain(e), e);
    }
  }

  /** Changes rows of one table that were read with all their columns: all of them, or none. */
  public void update(List<Row> rows, Map<String, @Nullable Object> changes) {
    Table table = rows.get(0).table();
    requireWritable("update", table, changes.keySet());
    try {
      for (Column column : table.columns()) {
        if (column.isCounted() && changes.get(column.name()) instanceof BigDecimal given) {
          Counters.mayFollow(database, table, column, given);
        }
      }
      change(table, () -> recorder.update(rows, changes));
    } catch (SQLException e) {
      throw new FixtureException(
          "Cannot update " + table.name() + ": " + inserter.explain(refused(rows, e), changes, e),
          e);
    }
  }

  /** Deletes rows of one table that were read with all their columns: all of them, or none. */
  public void delete(List<Row> rows) {
    Table table = rows.get(0).table();
    requireWritable("delete from", table, Set.of());
    try {
      change(table, () -> recorder.delete(rows));
    } catch (SQLException e) {
      Row row = refused(rows, e);
      throw new FixtureException(
          "Cannot delete from %s where %s: %s"
              .formatted(
                  table.name(), row.describe(RowKey.of(row).columns()), ServerMessages.plain(e)),
          e);
    }
  }

  /** Does work that calls the routine, so that what it writes is undone. */
  public <T> T call(Routine routine, Database.Work<T> work) throws SQLException {
    return !mode.undoesWrites()
        ? work.run()
        : writing(routine.name().toString(), context.scanner(database).ofRoutine(routine), work);
  }

  /** What a statement may write, as far as its text tells. */
  public Writes writesOf(String statement) throws SQLException {
    return context.scanner(database).ofStatement(statement);
  }

  /**
   * Does work that may write these tables, so that it is undone. Messages call the work by the
   * name.
   */
  public <T> T writing(String name, Writes writes, Database.Work<T> work) throws SQLException {
    inserter.forgetKeys();
    if (mode == CleanupMode.DELETE) {
      return new CallRecorder(database, log, name, writes).record(work);
    }
    for (Table table : writes.tables().keySet()) {
      requireRollback(table);
    }
    Set<String> committing = database.transactions().committingVerbs();
    if (mode == CleanupMode.ROLLBACK
        && (writes.hasAny(committing)
            || (inSuite && !committing.isEmpty() && writes.verbs().contains("ROLLBACK")))) {
      throw new FixtureException(
          "%s is not run: its %s would end the transaction that fixturegen.cleanup=rollback relies on. Set fixturegen.cleanup=delete."
              .formatted(name, writes.verbs().stream().sorted().collect(joining(" or "))));
    }
    return committable(work);
  }

  /** Has cleanup remove the rows that the table gains from now on. */
  public void watch(Table table) throws SQLException {
    recorder.watch(table, BeforePicture.MAX_ROWS);
  }

  /** For following what the application does to rows that hold this test's values. */
  public ProcessedRows processed() {
    return new ProcessedRows(database, log);
  }

  /** Undoes everything. What cannot be undone is reported after all the rest has been. */
  public void cleanUp() {
    inserter.forgetParents();
    log.undo(() -> database, false);
  }

  Database database() {
    return database;
  }

  UndoLog log() {
    return log;
  }

  private interface Change {
    void make() throws SQLException;
  }

  private void change(Table table, Change change) throws SQLException {
    requireRollback(table);
    inserter.forgetKeys();
    committable(
        () -> {
          change.make();
          return true;
        });
  }

  private void beforeAddingTo(Table table) throws SQLException {
    requireRollback(table);
    recorder.beforeAddingTo(table);
  }

  /** Work that is never committed must still be refused where a commit would refuse it. */
  private <T> T committable(Database.Work<T> work) throws SQLException {
    return mode != CleanupMode.ROLLBACK
        ? work.run()
        : database.atomically(
            () -> {
              T result = work.run();
              database.transactions().checkCommittable();
              return result;
            });
  }

  private void requireRollback(Table table) throws SQLException {
    if (mode == CleanupMode.ROLLBACK && !database.transactions().covers(database.target(table))) {
      throw new FixtureException(
          "%s has no transactions, so fixturegen.cleanup=rollback could not undo a write to it. Set fixturegen.cleanup=delete."
              .formatted(table.name()));
    }
  }

  private static Row refused(List<Row> rows, SQLException failure) {
    return failure instanceof Recorder.RefusedChange refused ? refused.row() : rows.get(0);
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
