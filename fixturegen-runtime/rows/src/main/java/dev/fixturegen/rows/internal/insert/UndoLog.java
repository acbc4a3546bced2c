package dev.fixturegen.rows.internal.insert;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.database.ServerMessages;
import dev.fixturegen.rows.internal.store.Row;
import dev.fixturegen.rows.internal.store.RowKey;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Records a workspace's steps, and undoes them from the last to the first. */
final class UndoLog {
  private static final int MAX_ATTEMPTS = 3;

  private final InsertContext engine;
  private final Deque<UndoStep> steps = new ArrayDeque<>();
  private final Set<RowKey> inserted = new HashSet<>();
  private final Set<RowKey> adopted = new HashSet<>();

  UndoLog(InsertContext engine) {
    this.engine = engine;
  }

  void inserted(Row row) {
    inserted.add(RowKey.of(row));
    add(row);
  }

  void adopted(Row row) {
    RowKey key = RowKey.of(row);
    if (!owns(key)) {
      adopted.add(key);
      add(row);
    }
  }

  void changed(List<UndoStep> changes) {
    changes.forEach(steps::push);
  }

  boolean owns(RowKey key) {
    return inserted.contains(key) || adopted.contains(key);
  }

  /** Undoes all that it can, and gives a sentence for each thing that it could not. */
  List<String> undo() {
    List<String> problems = new ArrayList<>();
    while (!steps.isEmpty()) {
      problems.addAll(undo(steps.pop()));
    }
    inserted.clear();
    adopted.clear();
    return problems;
  }

  private void add(Row row) {
    if (steps.peek() instanceof UndoStep.Added run) {
      run.rows().add(row);
    } else {
      steps.push(new UndoStep.Added(new ArrayList<>(List.of(row))));
    }
  }

  private List<String> undo(UndoStep step) {
    for (int attempt = 1; ; attempt++) {
      try {
        return engine.database().atomically(() -> reverse(step));
      } catch (SQLException e) {
        // A deadlock, or a child that the application added in the meantime, is gone next time.
        if (attempt == MAX_ATTEMPTS || !engine.database().isWorthRetrying(e)) {
          return List.of(describe(step) + ": " + ServerMessages.plain(e));
        }
      } catch (FixtureException e) {
        return List.of(describe(step) + ": " + e.getMessage());
      }
    }
  }

  private List<String> reverse(UndoStep step) throws SQLException {
    if (step instanceof UndoStep.Added added) {
      return new Removal(engine, inserted::contains).remove(added.rows());
    }
    Restoration restoration = new Restoration(engine, this::owns);
    if (step instanceof UndoStep.Updated updated) {
      restoration.changeBack(updated);
    } else if (step instanceof UndoStep.Deleted deleted) {
      restoration.putBack(deleted.rows());
    }
    return List.of();
  }

  private static String describe(UndoStep step) {
    if (step instanceof UndoStep.Added added) {
      Stream<String> tables = added.rows().stream().map(row -> row.table().name().toString());
      return "Rows stay in " + tables.distinct().collect(joining(", "));
    }
    Row row =
        step instanceof UndoStep.Updated updated
            ? updated.before()
            : ((UndoStep.Deleted) step).rows().get(0);
    return "%s (%s) is not restored"
        .formatted(row.table().name(), row.describe(RowKey.of(row).columns()));
  }
}
