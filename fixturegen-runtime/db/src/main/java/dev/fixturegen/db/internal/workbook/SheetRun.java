package dev.fixturegen.db.internal.workbook;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.query.Select;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.scope.CleanupMode;
import dev.fixturegen.rows.internal.scope.Scope;
import dev.fixturegen.rows.internal.scope.Session;
import dev.fixturegen.rows.internal.scope.Sessions;
import dev.fixturegen.rows.internal.scope.TestRows;
import dev.fixturegen.rows.internal.store.Row;
import java.sql.SQLException;
import java.time.temporal.Temporal;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import org.jspecify.annotations.Nullable;

/** One run of one sheet, on a connection of its own. */
public final class SheetRun implements AutoCloseable {

  private final Spec spec;
  private final Session session = Sessions.current();
  private final ReadWriteLock turns = session.environment().turns();
  private final boolean preloaded;
  private final Scope scope;
  private Lock lock;
  private @Nullable ProcessingWatch watch;

  private SheetRun(Spec spec) {
    this.spec = spec;

    this.scope = session.beginPage(spec.workbook() + "/" + spec.sheet());
    this.preloaded = session.settings().get("preloaded").map(Boolean::parseBoolean).orElse(false);
    this.lock = ProcessingWatch.watchedWhole(spec).isEmpty() ? turns.readLock() : turns.writeLock();
    lock.lock();
  }

  /** Throws an {@link AssertionError} that lists all that differs from the expected results. */
  public static void run(Spec spec) {
    try (SheetRun run = new SheetRun(spec)) {
      List<String> failures = run.scope.run(run::test);
      if (!failures.isEmpty()) {
        throw new AssertionError(String.join("\n", failures));
      }
    }
  }

  private List<String> test(Database database, TestRows workspace) throws SQLException {
    Labels labels =
        preloaded ? Labels.preloaded(spec, database.schema()) : Labels.unused(spec, database);
    Preconditions preconditions =
        new Preconditions(spec, database.schema(), labels, scope.literals());
    if (preconditions.sharesData(database)) {
      lock.unlock();
      lock = turns.writeLock();
      lock.lock();
    }
    preconditions.insert(
        preloaded ? (table, values) -> find(database, table, values) : workspace::insert);
    watch = new ProcessingWatch(spec, labels, database, workspace, preloaded);
    spec.processing().forEach(new Actions(spec, labels, scope.literals())::run);
    return new Verdict(spec, labels, scope, watch).failures();
  }

  private static Row find(Database database, Table table, Map<String, @Nullable Object> values)
      throws SQLException {
    // A cell such as today has moved on since the script was written.
    values.values().removeIf(Temporal.class::isInstance);
    return Select.rows(database, table, values, 1).stream()
        .findFirst()
        .orElseThrow(
            () ->
                new FixtureException(
                    "fixturegen.preloaded is set, but %s has no such row. Run this build's preload.sql on the database."
                        .formatted(table.name())));
  }

  @Override
  public void close() {
    try {
      ProcessingWatch taken = watch;
      if (taken != null && scope.mode() == CleanupMode.DELETE) {
        scope.run(
            (database, workspace) -> {
              taken.handOver();
              return taken;
            });
      }
    } finally {
      try {
        session.close();
      } finally {
        lock.unlock();
      }
    }
  }
}
