package dev.fixturegen.rows.internal.undo;

import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.Locks.Reading;
import dev.fixturegen.rows.internal.database.ServerMessages;
import dev.fixturegen.rows.internal.database.ServerTable;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.schema.UniqueKey;
import dev.fixturegen.rows.internal.store.ForeignKeyGraph;
import dev.fixturegen.rows.internal.store.ForeignKeyGraph.Relation;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Brings changed and deleted rows back to what they were, in whatever order the server takes. */
final class Restoration {
  /** The first write, one more against a trigger that answered it, and one past the triggers. */
  private static final int WRITES = 3;

  private final RowImages images;
  private final Ownership ownership;
  private final Findings findings;
  private final List<RestorationGoal> goals = new ArrayList<>();
  private final RestorationPlanner planner;

  Restoration(RowImages images, Ownership ownership, Findings findings) {
    this.images = images;
    this.ownership = ownership;
    this.findings = findings;
    this.planner = new RestorationPlanner(images, ownership, findings, goals::add);
  }

  /** Takes on the changes, apart from what others have done to their rows since. */
  void plan(List<RowChange> changes, Map<RowId, RowImage> successors) throws SQLException {
    planner.plan(changes, successors);
  }

  /** Works on the goals in these tables, and tells whether anything was written. */
  boolean pursue(Predicate<Table> chosen) throws SQLException {
    List<RestorationGoal> due =
        goals.stream().filter(goal -> chosen.test(goal.wanted.table())).toList();
    Map<RowId, List<RowImage>> current =
        images.current(
            due.stream()
                .filter(goal -> goal.wanted.id().unique())
                .map(goal -> goal.place != null ? goal.place : goal.wanted)
                .toList(),
            true,
            Reading.LOCKED);
    boolean wrote = false;
    for (RestorationGoal goal : due) {
      wrote |= goal.wanted.id().unique() ? pursueByKey(goal, current) : pursueByCount(goal);
    }
    // Rows that shifted one after another go back in one pass, from the right end.
    Collections.reverse(goals);
    return wrote;
  }

  private boolean pursueByKey(RestorationGoal goal, Map<RowId, List<RowImage>> current)
      throws SQLException {
    List<RowImage> found =
        current.getOrDefault((goal.place != null ? goal.place : goal.wanted).id(), List.of());
    goal.wrong =
        found.isEmpty()
            ? goal.columns
            : found.get(0).differences(goal.wanted).stream()
                .filter(goal.columns::contains)
                .toList();
    goal.met = !found.isEmpty() && goal.wrong.isEmpty();
    if (goal.met || goal.writes == WRITES || (goal.place == null && !found.isEmpty())) {
      return false;
    } else if (found.isEmpty()) {
      RowImage successor = goal.successor;
      return (successor != null && goal.writes == 0 && update(goal, successor))
          || write(goal, images.sql().insert(goal.wanted));
    }
    return update(goal, found.get(0));
  }

  /** Counted afresh, since no key would refuse a row that a cascade has just brought back. */
  private boolean pursueByCount(RestorationGoal goal) throws SQLException {
    int twins = images.current(goal.wanted).size();
    goal.met = twins >= goal.twins || (goal.writes > 0 && twins > 0);
    goal.wrong = goal.columns;
    RowImage place = goal.place;
    return !goal.met
        && goal.writes == 0
        && (place == null ? write(goal, images.sql().insert(goal.wanted)) : update(goal, place));
  }

  /** Times are set even where they are right, or the server would stamp them anew. */
  private boolean update(RestorationGoal goal, RowImage now) throws SQLException {
    List<String> wrong = now.differences(goal.wanted);
    Sql update =
        images
            .sql()
            .update(
                now,
                goal.wanted.only(
                    goal.columns.stream()
                        .filter(
                            name ->
                                wrong.contains(name) || RowImage.isStamp(now.table().column(name)))
                        .toList()));
    if (goal.writes == WRITES - 1 && goal.wrong.stream().noneMatch(name -> isLinked(now, name))) {
      images.database().exactValues().updatePastTriggers(update);
      goal.writes++;
      return true;
    }
    return write(goal, update);
  }

  private boolean write(RestorationGoal goal, Sql statement) throws SQLException {
    Optional<SQLException> refusal = Attempt.refusal(images.database(), statement);
    if (refusal.isPresent()) {
      goal.obstacle = ServerMessages.plain(refusal.get());
      goal.writes = images.database().locks().isTimeout(refusal.get()) ? WRITES : goal.writes;
      return false;
    }
    written(goal);
    return true;
  }

  private static void written(RestorationGoal goal) {
    goal.place = goal.wanted;
    goal.writes++;
    goal.obstacle = "";
  }

  /**
   * Takes a new row that could not be removed for a missing one under another key, if they are
   * alike.
   */
  boolean rekey(List<RowImage> created) throws SQLException {
    boolean wrote = false;
    for (RestorationGoal goal : missing()) {
      for (Iterator<RowImage> each = created.iterator(); each.hasNext() && goal.place == null; ) {
        RowImage row = each.next();
        if (row.table().name().equals(goal.wanted.table().name())
            && KeyChanges.isSameRow(goal.wanted, row)
            && !images.current(row).isEmpty()
            && update(goal, row)) {
          each.remove();
          wrote = true;
        }
      }
    }
    return wrote;
  }

  /** Inserts the missing rows all at once, as rows that refer to each other need. */
  boolean insertTogether(ForeignKeyGraph graph) throws SQLException {
    List<RestorationGoal> missing =
        missing().stream().filter(goal -> !ownership.owns(goal.wanted.id())).toList();
    Database database = images.database();
    List<Sql> inserts = missing.stream().map(goal -> images.sql().insert(goal.wanted)).toList();
    List<ServerTable> tables =
        missing.stream().map(goal -> goal.wanted.table()).distinct().map(database::target).toList();
    if (missing.isEmpty()
        || Attempt.refusal(
                database,
                () -> {
                  database.together(inserts, tables);
                  return true;
                })
            .isPresent()) {
      return false;
    }
    for (RestorationGoal goal : missing) {
      written(goal);
      noteOrphan(goal.wanted, graph);
    }
    return true;
  }

  /**
   * Reports the goals that are not met, and gives the tables from which an older row is missing.
   */
  Set<QualifiedName> finish() {
    Set<QualifiedName> lacking = new HashSet<>();
    for (RestorationGoal goal : goals) {
      RowImage row = goal.wanted;
      if (goal.met && goal.writes > 0 && planner.isUntraceable(row.table())) {
        findings.fail(
            "%s is put back, but the row that it became may have been changed since, and stay too."
                .formatted(row));
      }
      if (goal.met || ownership.owns(row.id())) {
        continue;
      }
      String columns = String.join(", ", goal.wrong);
      if (!goal.obstacle.isEmpty()) {
        findings.failUnfinished("%s is not restored: %s".formatted(row, goal.obstacle));
      } else if (goal.wrong.stream().allMatch(name -> RowImage.isStamp(row.table().column(name)))) {
        findings.warn(
            "%s is restored, but a trigger has stamped its %s anew.".formatted(row, columns));
      } else {
        findings.failUnfinished(
            "%s is not restored: a trigger changes its %s again.".formatted(row, columns));
      }
      if (goal.place == null) {
        lacking.add(row.table().name());
      } else if (!goal.place.id().equals(row.id()) && row.id().unique()) {
        ownership.astray(row);
      }
    }
    return lacking;
  }

  /** This test's own rows that could not be given back the keys by which they are to be removed. */
  List<RowChange> strays() {
    return goals.stream()
        .filter(goal -> !goal.met && ownership.owns(goal.wanted.id()))
        .flatMap(
            goal ->
                Stream.ofNullable(goal.place).filter(place -> !place.id().equals(goal.wanted.id())))
        .map(place -> new RowChange(null, place, 0))
        .toList();
  }

  /** Whether a goal speaks for the row. */
  boolean covers(RowId id) {
    return goals.stream().anyMatch(goal -> goal.wanted.id().equals(id));
  }

  private List<RestorationGoal> missing() {
    return goals.stream()
        .filter(goal -> !goal.met && goal.place == null && goal.writes == 0)
        .toList();
  }

  /**
   * Some servers did not check these keys. A row without its parent is still better than no row.
   */
  private void noteOrphan(RowImage row, ForeignKeyGraph graph) throws SQLException {
    for (Relation relation : graph.toParents(row.table())) {
      Map<String, @Nullable String> key = new LinkedHashMap<>();
      List<String> columns = relation.key().columns();
      IntStream.range(0, columns.size())
          .forEach(
              i -> key.put(relation.key().parentColumns().get(i), row.cells().get(columns.get(i))));
      Table parent = relation.parent();
      if (!key.containsValue(null)
          && images
              .find(
                  parent,
                  RowId.columnsOf(parent),
                  images.sql().holding(parent, key, "", false),
                  Reading.LATEST)
              .isEmpty()) {
        findings.warn(
            "%s is restored, but %s has no row for its %s."
                .formatted(row, parent.name(), relation.key().name()));
      }
    }
  }

  /** Without triggers, a server may not check or cascade keys either. */
  private static boolean isLinked(RowImage row, String column) {
    Table table = row.table();
    return Stream.of(
            Stream.of(row.id().columns()),
            table.uniqueKeys().stream().map(UniqueKey::columns),
            table.foreignKeys().stream().map(ForeignKey::columns))
        .flatMap(keys -> keys)
        .anyMatch(key -> key.contains(column));
  }
}
