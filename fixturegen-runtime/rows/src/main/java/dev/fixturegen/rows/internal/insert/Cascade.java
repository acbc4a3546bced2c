package dev.fixturegen.rows.internal.insert;

import dev.fixturegen.rows.internal.fill.TableRules;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.ForeignKey.Action;
import dev.fixturegen.rows.internal.sql.Evaluator;
import dev.fixturegen.rows.internal.store.ForeignKeyGraph.Relation;
import dev.fixturegen.rows.internal.store.Row;
import dev.fixturegen.rows.internal.store.RowKey;
import dev.fixturegen.rows.internal.store.RowStore.Link;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the server is about to do to other rows when one is deleted or its key changes. */
final class Cascade {
  private final InsertContext engine;
  private final Set<RowKey> seen = new HashSet<>();
  private final List<Row> deleted = new ArrayList<>();
  private final List<UndoStep.Updated> unlinked = new ArrayList<>();

  Cascade(InsertContext engine) {
    this.engine = engine;
  }

  /** The steps that deleting the row will amount to. */
  List<UndoStep> ofDelete(Row row) throws SQLException {
    deleted.add(row);
    seen.add(RowKey.of(row));
    for (int i = 0; i < deleted.size(); i++) {
      for (Relation relation : engine.relations().toChildren(deleted.get(i).table())) {
        Action action = relation.key().onDelete();
        List<Row> children = follow(relation, deleted.get(i), action);
        if (action == Action.CASCADE) {
          // Twins arrive in one list, and each must come back.
          List<Row> unseen =
              children.stream().filter(child -> !seen.contains(RowKey.of(child))).toList();
          unseen.forEach(child -> seen.add(RowKey.of(child)));
          deleted.addAll(unseen);
        }
      }
    }
    List<UndoStep> steps = new ArrayList<>(unlinked);
    steps.add(new UndoStep.Deleted(deleted));
    return steps;
  }

  /** The rows that a change of these columns will unlink. Others follow it back by themselves. */
  List<UndoStep> ofUnlinking(Row row, Set<String> changed) throws SQLException {
    followUpdate(row, changed);
    return new ArrayList<>(unlinked);
  }

  private void followUpdate(Row row, Collection<String> changed) throws SQLException {
    for (Relation relation : engine.relations().toChildren(row.table())) {
      ForeignKey key = relation.key();
      if (!Collections.disjoint(key.parentColumns(), changed)) {
        for (Row child : follow(relation, row, key.onUpdate())) {
          if (key.onUpdate() == Action.CASCADE && seen.add(RowKey.of(child))) {
            followUpdate(child, key.columns());
          }
        }
      }
    }
  }

  /** The children that the action reaches. Those that will lose their reference are noted. */
  private List<Row> follow(Relation relation, Row parent, Action action) throws SQLException {
    if (action == Action.NO_ACTION) {
      return List.of();
    }
    List<Row> children =
        engine.store().children(relation, List.of(parent)).stream().map(Link::child).toList();
    if (action != Action.CASCADE) {
      Map<String, @Nullable Object> changes = new LinkedHashMap<>();
      TableRules rules = engine.drafts().rules(relation.child());
      for (String name : relation.key().columns()) {
        Object value = action == Action.SET_NULL ? null : rules.outcome(name, Map.of());
        changes.put(name, Evaluator.isUnknown(value) ? null : value);
      }
      children.forEach(child -> unlinked.add(new UndoStep.Updated(child, changes)));
    }
    return children;
  }
}
