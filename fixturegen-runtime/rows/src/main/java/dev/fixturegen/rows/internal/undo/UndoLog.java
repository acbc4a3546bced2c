package dev.fixturegen.rows.internal.undo;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.ExactValues;
import dev.fixturegen.rows.internal.database.Transaction;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Table;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What one test has written, step by step, to be undone from the last step to the first. */
public final class UndoLog {

  private final UndoContext context;
  private final String test;
  private final Ownership ownership;
  private final Deque<UndoStep> steps = new ArrayDeque<>();

  private final Set<QualifiedName> watched = new HashSet<>();

  private @Nullable Journal journal;
  private Findings findings = new Findings();
  private int numbers;

  /** Whether the latest step holds nothing but inserted rows. */
  private boolean adding;

  /** The outer log is that of a suite, whose rows outlast this test's. */
  public UndoLog(UndoContext context, String test, @Nullable UndoLog outer) {
    this.context = context;
    this.test = test;
    this.ownership =
        new Ownership(
            context.graph(), context.runSnapshots(), outer == null ? null : outer.ownership);
  }

  UndoContext context() {
    return context;
  }

  /** What cleanup will report, beside what it finds itself. */
  Findings findings() {
    return findings;
  }

  Ownership ownership() {
    return ownership;
  }

  /** Looks at what cleanup will need to know, before the table gains a row. */
  void beforeAddingTo(RowImages images, Table table) throws SQLException {
    journal();
    ownership.lookAtDependants(
        images,
        table,
        (child, snapshot) -> write(() -> JournalFormat.keys(child, snapshot), false));
    ownership.lookAtIfSmall(images, table);
  }

  /** Notes changes that are about to be committed. Rows that are inserted in a row share a step. */
  void record(List<RowChange> changes) {
    boolean onlyAdds =
        changes.stream()
            .allMatch(
                change ->
                    change.fingerprint() != 0
                        || (change.isCreation() && !change.subject().id().unique()));
    UndoStep last = steps.peek();
    UndoStep step =
        onlyAdds && adding && last != null
            ? last
            : new UndoStep(numbers++, new ArrayList<>(), null);
    write(
        () -> JournalFormat.changes(step.number(), changes),
        !changes.stream().allMatch(RowChange::isCreation));
    if (step.changes().isEmpty()) {
      steps.push(step);
    }
    adding = onlyAdds;
    step.changes().addAll(changes);
    ownership.record(changes);
  }

  /** Records the changes and commits them. */
  void commit(List<RowChange> changes, Database database, Transaction transaction)
      throws SQLException {

    if (changes.isEmpty()) {
      transaction.commit();
      return;
    }
    record(changes);
    try {
      transaction.commit();
    } catch (SQLException e) {
      // Where the connection is lost, nothing tells whether the commit went through.
      if (database.isWorthRetrying(e)) {
        retract(changes);
      }
      throw e;
    }
  }

  /** Refuses changes whose earlier values could not all be put back exactly. */
  void requireLossless(List<RowChange> changes, ExactValues exact) {
    changes.forEach(change -> requireLossless(change, exact));
  }

  private void requireLossless(RowChange change, ExactValues exact) {
    RowImage before = change.before();
    RowImage after = change.after();
    if (before == null || ownership.owns(before.id())) {
      return;
    }
    for (String name : after == null ? before.cells().keySet() : before.differences(after)) {
      ColumnType type = before.table().column(name).type();
      if (before.cells().get(name) != null && !exact.isLossless(type)) {
        throw new FixtureException(
            "%s could not be restored exactly, because its %s is a %s. Set fixturegen.cleanup=rollback."
                .formatted(before, name, type.name()));
      }
    }
  }

  /** Forgets the latest changes, which were rolled back. */
  private void retract(List<RowChange> changes) {
    UndoStep step = steps.element();
    step.changes().subList(step.changes().size() - changes.size(), step.changes().size()).clear();
    changes.forEach(ownership::undone);
    if (step.changes().isEmpty()) {
      adding = false;
      settle(steps.pop().number());
    }
  }

  /** Keeps rows that are about to be changed with no transaction, until {@link #settle}. */
  int recordAhead(List<RowImage> rows) {
    int number = numbers++;
    write(() -> JournalFormat.picture(number, rows), true);
    return number;
  }

  void settle(int step) {
    write(() -> JournalFormat.undone(step), false);
  }

  /** The rows that the table gains from now on are this test's. */
  void watch(RowImages images, Table table, int limit) throws SQLException {
    if (watched.add(table.name())) {
      Optional<KeySnapshot> snapshot = KeySnapshot.detailed(images, table, limit);
      snapshot.ifPresent(
          found ->
              steps.push(new UndoStep(numbers++, List.of(), new UndoStep.Watch(table, found))));
      adding = false;
      beforeAddingTo(images, table);
    }
  }

  /** Forgets everything, since a rollback has undone it or it is to stay. */
  public void discard() {
    steps.clear();
    end(false);
  }

  /**
   * Undoes all that it can, and then throws a {@link FixtureException} that names all that it could
   * not.
   *
   * @param live gives a connection that works, which may be a new one
   * @param blind whether the steps may never have been committed, or others have had time to follow
   *     them
   */
  public void undo(Database.Work<Database> live, boolean blind) {
    Findings all = findings;
    Rewind rewind = new Rewind(live, blind, context, ownership, watched, all);
    while (!steps.isEmpty()) {
      UndoStep step = steps.pop();
      if (rewind.undo(step) && step.watch() == null && journal != null) {
        journal.appendIfPossible(JournalFormat.undone(step.number()));
      }
    }
    rewind.verify();
    String kept =
        journal != null && all.isUnfinished()
            ? " The earlier values are kept in " + journal.file() + "."
            : "";
    end(all.isUnfinished());
    Optional<String> failures = all.report();
    if (failures.isPresent()) {
      throw new FixtureException("Cleanup is incomplete. " + failures.get() + kept);
    }
  }

  /** Continues a dead run's journal, whose steps these are. */
  void resume(Journal dead, SortedMap<Integer, List<RowChange>> unfinished) {
    journal = dead;
    unfinished.forEach(
        (number, changes) -> {
          steps.push(new UndoStep(number, changes, null));
          ownership.record(changes);
        });
  }

  private void write(Supplier<String> line, boolean durable) {
    journal().ifPresent(open -> open.append(line.get(), durable));
  }

  private Optional<Journal> journal() {
    if (journal == null) {
      journal = context.journals().map(folder -> Journal.create(folder, test)).orElse(null);
    }
    return Optional.ofNullable(journal);
  }

  private void end(boolean keepJournal) {
    Journal ending = journal;
    journal = null;
    adding = false;
    watched.clear();

    findings = new Findings();
    ownership.end();
    if (ending != null) {
      ending.close(keepJournal);
    }
  }
}
