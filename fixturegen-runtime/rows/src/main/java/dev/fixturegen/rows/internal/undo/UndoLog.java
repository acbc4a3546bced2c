package dev.fixturegen.rows.internal.undo;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.ExactValues;
import dev.fixturegen.rows.internal.database.ServerMessages;
import dev.fixturegen.rows.internal.database.Transaction;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Table;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What one test has written, step by step, to be undone from the last step to the first. */
public final class UndoLog {
  private static final int ATTEMPTS = 3;

  private final UndoContext context;
  private final String test;
  private final Ownership ownership;
  private final Deque<Step> steps = new ArrayDeque<>();

  private final Set<QualifiedName> watched = new HashSet<>();
  private final Map<RowChange, String> doubtful = new LinkedHashMap<>();
  private @Nullable Journal journal;
  private Findings findings = new Findings();
  private int numbers;

  /** Whether the latest step holds nothing but inserted rows. */
  private boolean adding;

  /** Changes that were committed as one, or else the watch on a table, whose new rows are ours. */
  private record Step(int number, List<RowChange> changes, @Nullable Watch watch) {}

  private record Watch(Table table, KeySnapshot snapshot) {}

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

  /** Notes changes that are about to be committed. Rows added in a run share one. */
  void record(List<RowChange> changes) {
    boolean onlyAdds =
        changes.stream()
            .allMatch(
                change ->
                    change.fingerprint() != 0
                        || (change.isCreation() && !change.subject().id().unique()));
    Step last = steps.peek();
    Step step =
        onlyAdds && adding && last != null ? last : new Step(numbers++, new ArrayList<>(), null);
    write(
        () -> JournalFormat.changes(step.number, changes),
        !changes.stream().allMatch(RowChange::isCreation));
    if (step.changes.isEmpty()) {
      steps.push(step);
    }
    adding = onlyAdds;
    step.changes.addAll(changes);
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
    Step step = steps.element();
    step.changes.subList(step.changes.size() - changes.size(), step.changes.size()).clear();
    changes.forEach(ownership::undone);
    if (step.changes.isEmpty()) {
      adding = false;
      settle(steps.pop().number);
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

  /** Has cleanup fail, and keep the journal, for something that it will not undo. */
  void doubt(String sentence) {
    findings.failUnfinished(sentence);
  }

  /** The same for a change, unless cleanup happens to leave its row as it was before. */
  void doubtUnlessUndone(RowChange change, String sentence) {
    doubtful.put(change, sentence);
  }

  void warn(String sentence) {
    findings.warn(sentence);
  }

  /** The rows that the table gains from now on are this test's. */
  void watch(RowImages images, Table table, int limit) throws SQLException {
    if (watched.add(table.name())) {
      Optional<KeySnapshot> snapshot = KeySnapshot.detailed(images, table, limit);
      snapshot.ifPresent(
          found -> steps.push(new Step(numbers++, List.of(), new Watch(table, found))));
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
    Set<Table> keyless =
        steps.stream()
            .flatMap(step -> step.changes.stream())
            .filter(change -> change.isCreation() && !change.subject().id().unique())
            .map(RowChange::table)
            .collect(Collectors.toSet());
    while (!steps.isEmpty()) {
      Step step = steps.element();
      Findings found = attempt(step, live, blind);
      steps.pop();
      all.addAll(found);
      step.changes.forEach(ownership::undone);
      if (!found.isUnfinished() && step.watch == null) {
        settle(step.number);
      }
    }
    if (!blind) {
      keyless.forEach(table -> findStrays(table, live));
    }
    doubtful.forEach(
        (change, sentence) -> {
          if (!isUndone(change, live)) {
            doubt(sentence);
          }
        });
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

  /** A row of ours with no key cannot be found once it is changed. It then shows as a stranger. */
  private void findStrays(Table table, Database.Work<Database> live) {
    try {
      for (KeySnapshot snapshot :
          ownership.wasMissed(table)
              ? ownership.snapshot(table).stream().toList()
              : List.<KeySnapshot>of()) {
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

  private static boolean isUndone(RowChange change, Database.Work<Database> live) {
    try {
      List<RowImage> now = new RowImages(live.run()).current(change.subject());
      return change.isCreation()
          ? now.size() <= change.twins()
          : now.size() >= change.twins() && now.get(0).differences(change.subject()).isEmpty();
    } catch (SQLException e) {
      return false;
    }
  }

  /** Continues a dead run's journal, whose steps these are. */
  void resume(Journal dead, SortedMap<Integer, List<RowChange>> unfinished) {
    journal = dead;
    unfinished.forEach(
        (number, changes) -> {
          steps.push(new Step(number, changes, null));
          ownership.record(changes);
        });
  }

  /** A deadlock is gone next time, and a connection that was dropped is opened again. */
  private Findings attempt(Step step, Database.Work<Database> live, boolean blind) {
    Findings failed = new Findings();
    for (int attempt = 1; attempt <= ATTEMPTS; attempt++) {
      Database database = null;
      try {
        database = live.run();
        return reverse(step, database, blind);
      } catch (SQLException | FixtureException e) {
        String cause =
            e instanceof SQLException refusal ? ServerMessages.plain(refusal) : e.getMessage();
        failed = new Findings();
        for (RowChange change : step.changes) {
          failed.failUnfinished(
              "%s %s: %s"
                  .formatted(
                      change.subject(), change.isCreation() ? "stays" : "is not restored", cause));
        }
        if (step.watch != null) {
          failed.fail("The new rows of %s stay: %s".formatted(step.watch.table.name(), cause));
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

  private Findings reverse(Step step, Database database, boolean blind) throws SQLException {
    RowImages images = new RowImages(database);
    Findings found = new Findings();
    List<RowChange> changes = new ArrayList<>();
    if (step.watch != null) {
      changes.addAll(gained(images, step.watch, found));
    }
    for (RowChange change : step.changes) {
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

  private List<RowChange> gained(RowImages images, Watch watch, Findings found)
      throws SQLException {
    List<RowChange> gained = new ArrayList<>();
    Ownership.Judge judge = ownership.new Judge(images);
    Map<RowId, Integer> twins = new HashMap<>();
    for (RowImage row : watch.snapshot.gained(images)) {
      if (judge.mayBeRekeyed(row, watch.snapshot)) {
        found.fail(
            "%s stays, because an older row of the table is missing, and this may be that row."
                .formatted(row));
      } else {
        gained.add(
            new RowChange(
                null,
                row,
                watch.snapshot.count(row.id()) + twins.merge(row.id(), 1, Integer::sum) - 1));
      }
    }
    return gained;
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
    doubtful.clear();
    findings = new Findings();
    ownership.end();
    if (ending != null) {
      ending.close(keepJournal);
    }
  }
}
