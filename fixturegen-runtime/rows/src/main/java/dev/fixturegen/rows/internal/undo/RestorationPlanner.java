package dev.fixturegen.rows.internal.undo;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.rows.internal.database.Locks.Reading;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Table;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Decides what each changed or deleted row is to become, given what others have done since. */
final class RestorationPlanner {
  private final RowImages images;
  private final Ownership ownership;
  private final Findings findings;
  private final Consumer<RestorationGoal> goals;

  /**
   * Tables with no key in which a row that seemed new is not found, and so may be a changed older
   * one.
   */
  private final Set<QualifiedName> untraceable = new HashSet<>();

  RestorationPlanner(
      RowImages images, Ownership ownership, Findings findings, Consumer<RestorationGoal> goals) {
    this.images = images;
    this.ownership = ownership;
    this.findings = findings;
    this.goals = goals;
  }

  boolean isUntraceable(Table table) {
    return untraceable.contains(table.name());
  }

  /** Hands on a goal for each change that is still ours to undo. */
  void plan(List<RowChange> changes, Map<RowId, RowImage> successors) throws SQLException {
    Set<QualifiedName> lacking =
        changes.stream()
            .filter(change -> change.after() == null)
            .map(change -> change.table().name())
            .collect(Collectors.toSet());
    Map<RowId, List<RowImage>> current =
        images.current(
            changes.stream()
                .filter(change -> !change.isCreation() || lacking.contains(change.table().name()))
                .flatMap(change -> Stream.ofNullable(change.after()))
                .toList(),
            true,
            Reading.LOCKED);
    for (RowChange change : changes) {
      RowImage before = change.subject();
      RowImage after = change.after();
      if (change.isCreation()) {
        if (!before.id().unique()
            && lacking.contains(before.table().name())
            && current.getOrDefault(before.id(), List.of()).size() <= change.twins()) {
          untraceable.add(before.table().name());
        }
        continue;
      } else if (ownership.isAstray(
          after != null ? after : successors.getOrDefault(before.id(), before))) {
        ownership.astray(before);
        findings.failUnfinished(
            "%s is not restored, since a later change to its key could not be undone."
                .formatted(before));
        continue;
      } else if (after == null) {
        planReturn(change, successors.get(before.id()), current);
        continue;
      }
      List<RowImage> found = current.getOrDefault(after.id(), List.of());
      if (!found.isEmpty()) {
        plan(change, after, found.get(0));
      } else if (!ownership.owns(before.id())
          && images.current(before).size() < Math.max(1, change.twins())) {
        Consumer<String> report = after.id().unique() ? findings::warn : findings::failUnfinished;
        report.accept(
            "%s is not changed back, because another session has since deleted or replaced it."
                .formatted(before));
      }
    }
  }

  /** What others have written to the row under its new key goes back with it. */
  private void planReturn(
      RowChange deletion, @Nullable RowImage successor, Map<RowId, List<RowImage>> current) {
    RowImage row = deletion.subject();
    RowImage now =
        successor == null
            ? null
            : current.getOrDefault(successor.id(), List.of()).stream().findFirst().orElse(null);
    RestorationGoal goal =
        new RestorationGoal(
            now == null ? row : row.with(now.only(now.differences(requireNonNull(successor)))),
            deletion.twins(),
            writable(row.table(), column -> true),
            null);
    goal.successor = now;
    goals.accept(goal);
  }

  private void plan(RowChange change, RowImage written, RowImage now) {
    RowImage before = change.subject();
    List<String> ours = new ArrayList<>(before.differences(written));
    List<String> theirs = new ArrayList<>(now.differences(written));
    theirs.retainAll(ours);
    ours.removeAll(theirs);
    theirs.removeIf(
        name ->
            RowImage.isStamp(before.table().column(name))
                || Objects.equals(before.cells().get(name), now.cells().get(name)));
    if (!theirs.isEmpty() && !ownership.owns(before.id())) {
      findings.warn(
          "%s keeps the %s that another session has since written."
              .formatted(before, String.join(", ", theirs)));
    }
    if (!ours.isEmpty()) {
      goals.accept(
          new RestorationGoal(
              now.with(before.only(ours)),
              change.twins(),
              writable(
                  before.table(),
                  column -> ours.contains(column.name()) || RowImage.isStamp(column)),
              now));
    }
  }

  private static List<String> writable(Table table, Predicate<Column> wanted) {
    return table.columns().stream()
        .filter(Column::writable)
        .filter(wanted)
        .map(Column::name)
        .toList();
  }
}
