package dev.fixturegen.rows.internal.insert;

import dev.fixturegen.rows.internal.fill.Solver;
import dev.fixturegen.rows.internal.fill.TableRules;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.sql.Evaluator;
import dev.fixturegen.rows.internal.store.ForeignKeyGraph.Relation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a draft's foreign keys ask of it. */
final class ForeignKeyNeeds {
  private ForeignKeyNeeds() {}

  /**
   * The values that the key already has, if it lacks others that only a parent can give. A key with
   * a NULL in it refers to nothing and needs none.
   */
  static Optional<Map<String, @Nullable Object>> unfinished(RowDraft draft, ForeignKey key) {
    Map<String, @Nullable Object> settled = draft.settled();
    Map<String, @Nullable Object> known = new HashMap<>();
    for (String name : key.columns()) {
      boolean open = draft.forced.contains(name) && !settled.containsKey(name);
      Object value = open ? Evaluator.UNKNOWN : draft.rules.outcome(name, settled);
      if (value == null || (Evaluator.isUnknown(value) && !draft.rules.column(name).writable())) {
        return Optional.empty();
      } else if (!Evaluator.isUnknown(value)) {
        known.put(name, value);
      }
    }
    return known.size() < key.columns().size() ? Optional.of(known) : Optional.empty();
  }

  /** The values that the key will have, if they refer to a row. */
  static Optional<Map<String, @Nullable Object>> complete(RowDraft draft, ForeignKey key) {
    Map<String, @Nullable Object> row = draft.row().values();
    Map<String, @Nullable Object> values = new HashMap<>();
    for (String name : key.columns()) {
      Object value = draft.rules.outcome(name, row);
      if (value == null || Evaluator.isUnknown(value)) {
        return Optional.empty();
      }
      values.put(name, value);
    }
    return Optional.of(values);
  }

  /** A check such as "a payer or a payee" makes an optional key mandatory. */
  static void forceThoseThatChecksNeed(RowDraft draft, List<Relation> relations) {
    List<String> optional = new ArrayList<>();
    for (Relation relation : relations) {
      for (String name : relation.key().columns()) {
        if (draft.rules.isChecked(name) && !draft.rules.column(name).mandatory()) {
          optional.add(name);
        }
      }
    }
    if (!optional.isEmpty()) {
      Map<String, @Nullable Object> trial =
          Solver.complete(draft.rules, draft.fixed, draft.wishes()).values();
      optional.stream().filter(name -> trial.get(name) != null).forEach(draft.forced::add);
    }
  }

  /**
   * How many linked keys to the same table a check compares with this one, as in {@code a <> b}.
   */
  static long rivals(RowDraft draft, ForeignKey key) {
    long rivals = 0;
    for (ForeignKey other : draft.links.keySet()) {
      if (other.parent().equals(key.parent())
          && areCompared(draft, key.columns(), other.columns())) {
        rivals++;
      }
    }
    return rivals;
  }

  static boolean mayBeOwnParent(RowDraft draft, ForeignKey key) {
    return !key.parent().equals(draft.table().name())
        || !areCompared(draft, key.columns(), key.parentColumns());
  }

  private static boolean areCompared(RowDraft draft, List<String> some, List<String> others) {
    return draft.rules.checks().stream()
        .map(TableRules.Rule::columns)
        .anyMatch(read -> !Collections.disjoint(read, some) && !Collections.disjoint(read, others));
  }
}
