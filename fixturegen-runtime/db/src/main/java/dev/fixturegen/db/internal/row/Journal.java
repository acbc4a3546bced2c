package dev.fixturegen.db.internal.row;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.db.internal.FixtureException;
import dev.fixturegen.db.internal.sql.ServerMessages;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Records a workspace's steps, and undoes them from the last to the first. */
final class Journal {
  private static final int MAX_ATTEMPTS = 3;

  private final Engine engine;
  private final Deque<Step> steps = new ArrayDeque<>();
  private final Set<RowKey> inserted = new HashSet<>();
  private final Set<RowKey> adopted = new HashSet<>();

  Journal(Engine engine) {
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

  void changed(List<Step> changes) {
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
    if (steps.peek() instanceof Step.Added run) {
      run.rows().add(row);
    } else {
      steps.push(new Step.Added(new ArrayList<>(List.of(row))));
    }
  }

  private List<String> undo(Step step) {
    for (int attempt = 1; ; attempt++) {
      try {
        return engine.database().atomically(() -> reverse(step));
      } catch (SQLException e) {
        // A deadlock, or a child that the application added in the meantime, is gone next time.
        if (attempt == MAX_ATTEMPTS || !Refusal.isWorthRetrying(e)) {
          return List.of(describe(step) + ": " + ServerMessages.plain(e));
        }
      } catch (FixtureException e) {
        return List.of(describe(step) + ": " + e.getMessage());
      }
    }
  }

  private List<String> reverse(Step step) throws SQLException {
    if (step instanceof Step.Added added) {
      return new Removal(engine, inserted::contains).remove(added.rows());
    }
    Restoration restoration = new Restoration(engine, this::owns);
    if (step instanceof Step.Updated updated) {
      restoration.changeBack(updated);
    } else if (step instanceof Step.Deleted deleted) {
      restoration.putBack(deleted.rows());
    }
    return List.of();
  }

  private static String describe(Step step) {
    if (step instanceof Step.Added added) {
      Stream<String> tables = added.rows().stream().map(row -> row.table().name().toString());
      return "Rows stay in " + tables.distinct().collect(joining(", "));
    }
    Row row =
        step instanceof Step.Updated updated
            ? updated.before()
            : ((Step.Deleted) step).rows().get(0);
    return "%s (%s) is not restored"
        .formatted(row.table().name(), row.describe(RowKey.of(row).columns()));
  }
}
