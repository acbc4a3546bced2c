package dev.fixturegen.rows.internal.insert;

import dev.fixturegen.rows.internal.database.Transaction;
import dev.fixturegen.rows.internal.schema.GraphColumns;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.schema.UniqueKey;
import dev.fixturegen.rows.internal.store.ForeignKeyGraph.Relation;
import dev.fixturegen.rows.internal.store.Row;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One attempt to insert a row, with all the parents that it needs, in one transaction. */
final class InsertAttempt {
  private static final int MAX_DEPTH = 200;
  private static final int EXISTING_PARENTS = 100;

  private final InsertContext engine;
  private final RetryAdjustments lessons;
  private final UniqueKeyProbe uniqueness;
  private final PendingRows pending;

  InsertAttempt(InsertContext engine, Transaction transaction, RetryAdjustments lessons) {
    this.engine = engine;
    this.lessons = lessons;
    this.uniqueness = new UniqueKeyProbe(engine);
    this.pending = new PendingRows(engine, transaction);
  }

  /** All the rows that were stored. The one asked for is the last. */
  List<Row> insert(Table table, Map<String, @Nullable Object> given) throws SQLException {
    make(start(table, given), false);
    return pending.stored();
  }

  /**
   * The complete row, whose parents are stored and which is not. Empty if they refer back to it.
   */
  Optional<Row> prepare(Table table, Map<String, @Nullable Object> given, int ahead)
      throws SQLException {
    RowDraft draft = engine.drafts().start(table, given, ahead);
    engine.inserts().advanceSequences(table, given);
    pending.push(draft);
    fill(draft);
    ensureParents(draft);
    return pending.abandon() ? Optional.of(draft.row()) : Optional.empty();
  }

  /** The parents that were stored for prepared rows. */
  List<Row> parents() {
    return pending.stored();
  }

  private void ensureParents(RowDraft draft) throws SQLException {
    for (Relation relation : engine.relations().toParents(draft.table())) {
      if (!lessons.orphans(relation.key())) {
        ensureParent(draft, relation);
      }
    }
  }

  private RowDraft start(Table table, Map<String, @Nullable Object> given) throws SQLException {
    engine.inserts().advanceSequences(table, given);
    RowDraft draft = engine.drafts().start(table, given, pending.count(table));
    lessons.teach(draft);
    return draft;
  }

  /** The row, or nothing where it is dispensable and the table has no key left for it. */
  private Optional<Row> make(RowDraft draft, boolean dispensable) throws SQLException {
    if (pending.depth() == MAX_DEPTH) {
      throw RowRefusedException.endless(draft);
    }
    pending.push(draft);
    if (!fill(draft) && dispensable && pending.abandon()) {
      return Optional.empty();
    }
    ensureParents(draft);
    return Optional.of(pending.finish());
  }

  /** False where the row still collides. The server then has the last word. */
  private boolean fill(RowDraft draft) throws SQLException {
    List<Relation> relations = engine.relations().toParents(draft.table());
    ForeignKeyNeeds.forceThoseThatChecksNeed(draft, relations);
    while (true) {
      for (Relation relation : relations) {
        link(draft, relation.withEqualPeriods());
      }
      draft.solve();
      Optional<UniqueKey> broken = lessons.suspect(draft);
      if (broken.isEmpty()) {
        broken = uniqueness.broken(draft, lessons.any());
      }
      if (broken.isEmpty() || !draft.vary(broken.get())) {
        return broken.isEmpty();
      }
    }
  }

  /** Gives the draft a parent, if it needs one and has not named one. */
  private void link(RowDraft draft, Relation relation) throws SQLException {
    Optional<Map<String, @Nullable Object>> partial =
        ForeignKeyNeeds.unfinished(draft, relation.key());
    if (partial.isPresent()) {
      Row parent = parent(draft, relation, relation.toParent(partial.get()));
      Map<String, @Nullable Object> link = relation.toChild(parent.values());
      link.keySet().removeAll(partial.get().keySet());
      draft.links.put(relation.key(), link);
    }
  }

  private Row parent(RowDraft child, Relation relation, Map<String, @Nullable Object> wanted)
      throws SQLException {
    boolean shares = !child.unshared.contains(relation.key());
    if (shares) {
      long rivals = ForeignKeyNeeds.rivals(child, relation.key());
      Optional<Row> shared = engine.parents().shared(relation, wanted, rivals);
      if (shared.isPresent()) {
        return shared.get();
      }
    }
    Optional<Row> listed =
        engine.drafts().isLookup(relation.parent()) && !child.needsNewParent(relation.key())
            ? existing(child, relation, wanted)
            : Optional.empty();
    if (listed.isPresent()) {
      return listed.get();
    }
    Optional<Row> inCycle =
        pending.join(relation, wanted, ForeignKeyNeeds.mayBeOwnParent(child, relation.key()));
    if (inCycle.isPresent()) {
      return inCycle.get();
    }
    if (namesOneRow(relation.parent(), wanted)) {
      List<Row> named = engine.store().find(relation.parent(), wanted, 1);
      if (!named.isEmpty()) {
        return named.get(0);
      }
    }
    Optional<Row> made = makeParent(relation, wanted, true);
    if (made.isPresent() && shares) {
      engine.parents().share(made.get());
    }
    Optional<Row> found = made.isPresent() ? made : existing(child, relation, wanted);
    return found.isPresent() ? found.get() : makeParent(relation, wanted, false).orElseThrow();
  }

  /**
   * For a lookup table, or one that is full, such as a list of codes that a check admits no more
   * of.
   */
  private Optional<Row> existing(
      RowDraft child, Relation relation, Map<String, @Nullable Object> wanted) throws SQLException {
    List<Row> rows =
        new ArrayList<>(engine.store().find(relation.parent(), wanted, EXISTING_PARENTS));
    rows.removeIf(row -> !SharedParents.suits(row, relation));
    if (rows.isEmpty()) {
      return Optional.empty();
    } else if (child.unshared.contains(relation.key())) {
      return Optional.of(rows.get(Math.floorMod(child.wishes().seed(), rows.size())));
    }
    Row row = rows.get((int) (ForeignKeyNeeds.rivals(child, relation.key()) % rows.size()));
    engine.parents().share(row);
    return Optional.of(row);
  }

  /** Makes the parent that a given, default or chosen key names, unless it is there. */
  private void ensureParent(RowDraft draft, Relation relation) throws SQLException {
    Optional<Map<String, @Nullable Object>> key = ForeignKeyNeeds.complete(draft, relation.key());
    // No one can choose a node's identifier, and a given one may lead to another table.
    if (key.isPresent() && relation.key().enforced() && !GraphColumns.isEnd(relation.key())) {
      Map<String, @Nullable Object> wanted = relation.toParent(key.get());
      if (!pending.holds(relation, wanted) && !engine.parents().exists(relation, wanted)) {
        Relation whole = relation.withEqualPeriods();
        makeParent(
            whole,
            whole.toParent(ForeignKeyNeeds.complete(draft, whole.key()).orElse(key.get())),
            false);
      }
    }
  }

  private Optional<Row> makeParent(
      Relation relation, Map<String, @Nullable Object> wanted, boolean dispensable)
      throws SQLException {
    RowDraft draft = start(relation.parent(), wanted);
    draft.serve(relation);
    draft.optional = !dispensable && !relation.unlinking().isEmpty();
    return make(draft, dispensable);
  }

  private boolean namesOneRow(Table table, Map<String, @Nullable Object> values) {
    return engine.drafts().rules(table).keys().stream()
        .anyMatch(key -> !key.columns().isEmpty() && values.keySet().containsAll(key.columns()));
  }
}
