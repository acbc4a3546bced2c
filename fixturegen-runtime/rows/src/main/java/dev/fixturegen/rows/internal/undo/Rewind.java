package dev.fixturegen.rows.internal.undo;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.ServerMessages;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Table;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** One pass back through an undo log. No step that fails stops it. */
final class Rewind {
  private static final int ATTEMPTS = 3;

  private final Database.Work<Database> live;
  private final boolean blind;
  private final UndoContext context;
  private final Ownership ownership;
  private final Set<QualifiedName> watched;
  private final Findings findings;
  private final Map<QualifiedName, Table> keyless = new LinkedHashMap<>();

  Rewind(
      Database.Work<Database> live,
      boolean blind,
      UndoContext context,
      Ownership ownership,
      Set<QualifiedName> watched,
      Findings findings) {
    this.live = live;
    this.blind = blind;
    this.context = context;
    this.ownership = ownership;
    this.watched = watched;
    this.findings = findings;
  }

  /** Whether the step is done with, so that no later run need try it again. */
  boolean undo(UndoStep step) {
    Findings found = attempt(step);
    findings.addAll(found);
    for (RowChange change : step.changes()) {
      ownership.undone(change);
      if (!blind && change.isCreation() && !change.subject().id().unique()) {
        keyless.put(change.table().name(), change.table());
      }
    }
    return !found.isUnfinished();
  }

  /** Looks at what can be judged only once all steps are undone. */
  void verify() {
    keyless.values().stream().filter(ownership::wasMissed).forEach(this::findStrays);
    findings
        .doubts()
        .forEach(
            (change, sentence) -> {
              if (!isUndone(change)) {
                Consumer<String> report =
                    change.isCreation() ? findings::fail : findings::failUnfinished;
                report.accept(sentence);
              }
            });
  }

  /** A row of ours with no key cannot be found once it is changed. It then shows as a stranger. */
  private void findStrays(Table table) {
    try {
      for (KeySnapshot snapshot : ownership.snapshot(table).stream().toList()) {
        snapshot
            .gained(new RowImages(live.run()))
            .forEach(
                row ->
                    findings.fail(
                        "%s stays. It may be one of this test's that was changed, but it has no key to tell by."
                            .formatted(row)));
      }
    } catch (SQLException e) {
      findings.fail("Rows may stay in %s: %s".formatted(table.name(), ServerMessages.plain(e)));
    }
  }

  private boolean isUndone(RowChange change) {
    try {
      List<RowImage> now = new RowImages(live.run()).current(change.subject());
      return change.isCreation()
          ? now.size() <= change.twins()
          : now.size() >= change.twins() && now.get(0).differences(change.subject()).isEmpty();
    } catch (SQLException e) {
      return false;
    }
  }

  /** A deadlock is gone next time, and a connection that was dropped is opened again. */
  private Findings attempt(UndoStep step) {
    Findings failed = new Findings();
    for (int attempt = 1; attempt <= ATTEMPTS; attempt++) {
      Database database = null;
      try {
        database = live.run();
        return reverse(step, database);
      } catch (SQLException | FixtureException e) {
        String cause =
            e instanceof SQLException refusal ? ServerMessages.plain(refusal) : e.getMessage();
        failed = new Findings();
        for (RowChange change : step.changes()) {
          failed.failUnfinished(
              "%s %s: %s"
                  .formatted(
                      change.subject(), change.isCreation() ? "stays" : "is not restored", cause));
        }
        if (step.watch() != null) {
          failed.fail("The new rows of %s stay: %s".formatted(step.watch().table().name(), cause));
        }
        if (database != null
            && e instanceof SQLException refusal
            && database.locks().isTimeout(refusal)) {
          break;
        }
      }
    }
    return failed;
  }

  private Findings reverse(UndoStep step, Database database) throws SQLException {
    RowImages images = new RowImages(database);
    Findings found = new Findings();
    List<RowChange> changes = new ArrayList<>();
    if (step.watch() != null) {
      changes.addAll(gained(images, step.watch()));
    }
    for (RowChange change : step.changes()) {
      if (blind && change.isCreation() && !images.isUntouched(change)) {
        found.fail(
            "%s stays, because it has changed since and may be another's now."
                .formatted(change.subject()));
      } else {
        changes.add(pastSuccessor(images, change));
      }
    }
    if (!changes.isEmpty()) {
      found.addAll(Reversal.of(changes, database, context, ownership));
    }
    return found;
  }

  /** A row that took a deleted one's key in a watched table is new, and makes way. */
  private RowChange pastSuccessor(RowImages images, RowChange change) throws SQLException {
    RowImage deleted = change.subject();
    boolean applies =
        change.after() == null && deleted.id().unique() && watched.contains(deleted.table().name());
    return !applies
        ? change
        : images.current(deleted).stream()
            .findFirst()
            .map(now -> new RowChange(deleted, now, 1))
            .orElse(change);
  }

  private List<RowChange> gained(RowImages images, UndoStep.Watch watch) throws SQLException {
    List<RowChange> gained = new ArrayList<>();
    Ownership.Judge judge = ownership.new Judge(images);
    Map<RowId, Integer> twins = new HashMap<>();
    for (RowImage row : watch.snapshot().gained(images)) {
      RowChange creation =
          new RowChange(
              null,
              row,
              watch.snapshot().count(row.id()) + twins.merge(row.id(), 1, Integer::sum) - 1);
      if (judge.mayBeRekeyed(row, watch.snapshot())) {
        findings.doubt(
            creation,
            "%s stays, because an older row of the table is missing, and this may be that row."
                .formatted(row));
      } else {
        gained.add(creation);
      }
    }
    return gained;
  }
}
