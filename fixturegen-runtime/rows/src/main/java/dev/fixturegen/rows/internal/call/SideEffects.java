package dev.fixturegen.rows.internal.call;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.change.BeforePicture;
import dev.fixturegen.rows.internal.change.Change;
import dev.fixturegen.rows.internal.change.Change.Verb;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.insert.TestRows;
import dev.fixturegen.rows.internal.query.Select;
import dev.fixturegen.rows.internal.schema.Routine;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.store.Row;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.logging.Logger;

/** Records what a routine's calls change, for cleanup to undo. */
public final class SideEffects {
  private static final Logger LOG = Logger.getLogger(SideEffects.class.getName());

  private final Database database;
  private final Routine routine;
  private final List<Table> tables;
  private final boolean mayBeIsolated;

  public SideEffects(Database database, Routine routine) throws SQLException {
    RoutineBody body = RoutineBody.of(database, routine);
    this.database = database;
    this.routine = routine;
    this.tables = new ArrayList<>(body.writtenTables(database.schema()));
    this.mayBeIsolated = !body.endsTransactions();
  }

  /**
   * Makes the call between two looks at the tables that it writes. All three share one isolated
   * transaction, so that what others write meanwhile is not taken for the call's.
   */
  public <T> T record(TestRows workspace, Supplier<T> call) throws SQLException {
    List<Changed> changes = new ArrayList<>();
    Database.Work<T> work = () -> observe(call, changes);
    T result = mayBeIsolated && !tables.isEmpty() ? isolated(work) : work.run();

    // Undone in reverse: deleted rows return before updated ones point at them again.
    List<Row> deleted = new ArrayList<>();
    changes.stream().filter(Changed::isCreation).forEach(row -> workspace.adopt(row.now()));
    for (Changed row : changes) {
      if (row.change.verb() == Verb.UPDATED) {
        workspace.noteUpdate(row.before(), row.now());
      } else if (row.change.verb() == Verb.DELETED) {
        deleted.add(row.before());
      }
    }
    workspace.noteDeletions(deleted);
    return result;
  }

  private <T> T observe(Supplier<T> call, List<Changed> changes) throws SQLException {
    Map<Table, BeforePicture> pictures = new LinkedHashMap<>();
    for (Table table : List.copyOf(tables)) {
      try {
        pictures.put(table, BeforePicture.take(database, table, Map.of()));
      } catch (FixtureException e) {
        tables.remove(table);
        LOG.warning(
            "%s has more than %d rows, so what %s changes there is not undone. Set fixturegen.cleanup=rollback."
                .formatted(table.name(), BeforePicture.MAX_ROWS, routine.name()));
      }
    }
    T result = call.get();
    for (Map.Entry<Table, BeforePicture> picture : pictures.entrySet()) {
      picture
          .getValue()
          .compare(
              change -> {
                if (change.verb() != Verb.UNCHANGED) {
                  changes.add(new Changed(picture.getKey(), change));
                }
              });
    }
    return result;
  }

  private <T> T isolated(Database.Work<T> work) throws SQLException {
    Connection connection = database.connection();
    int level = connection.getTransactionIsolation();
    // The weakest level at which each server shows no rows that others add.
    connection.setTransactionIsolation(
        switch (database.dialect().name()) {
          case "postgresql", "mysql" -> Connection.TRANSACTION_REPEATABLE_READ;
          default -> Connection.TRANSACTION_SERIALIZABLE;
        });
    try {
      return database.atomically(work);
    } finally {
      connection.setTransactionIsolation(level);
    }
  }

  private record Changed(Table table, Change change) {
    boolean isCreation() {
      return change.verb() == Verb.CREATED;
    }

    Row before() {
      return Select.asRow(table, requireNonNull(change.before()));
    }

    Row now() {
      return Select.asRow(table, change.values());
    }
  }
}
