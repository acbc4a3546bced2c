package dev.fixturegen.rows.internal.insert;

import dev.fixturegen.rows.internal.fill.TableRules;
import dev.fixturegen.rows.internal.schema.UniqueKey;
import dev.fixturegen.rows.internal.sql.Evaluator;
import dev.fixturegen.rows.internal.store.Row;
import dev.fixturegen.rows.internal.store.RowKey;
import java.sql.SQLException;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Asks the server whether a row would collide, but only where that is likely. */
final class UniqueKeyProbe {
  private final InsertContext engine;
  private final Set<RowKey> taken = new HashSet<>();

  UniqueKeyProbe(InsertContext engine) {
    this.engine = engine;
  }

  /**
   * A key that the draft would break.
   *
   * @param careful whether to ask about unlikely collisions too, after the server has refused a row
   */
  Optional<UniqueKey> broken(RowDraft draft, boolean careful) throws SQLException {
    for (UniqueKey key : draft.rules.keys()) {
      if ((careful || isLikely(draft, key)) && isTaken(draft.rules, key, draft.row())) {
        return Optional.of(key);
      }
    }
    return Optional.empty();
  }

  /** Whether a stored row has the same key. One stamped by the clock counts as the same. */
  boolean isTaken(TableRules rules, UniqueKey key, Row row) throws SQLException {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    for (String name : key.columns()) {
      Object value = rules.outcome(name, row.values());
      if (Evaluator.isUnknown(value) || (value == null && !engine.database().nullsCollide())) {
        return false;
      } else if (row.values().containsKey(name) || !rules.isStamped(name)) {
        values.put(name, value);
      }
    }
    if (!rules.governs(key, row.values())) {
      return false;
    }
    RowKey wanted = RowKey.of(new Row(row.table(), values), List.copyOf(values.keySet()));
    if (!taken.contains(wanted) && isStored(rules, key, values)) {
      taken.add(wanted);
    }
    return taken.contains(wanted);
  }

  private boolean isStored(TableRules rules, UniqueKey key, Map<String, @Nullable Object> values)
      throws SQLException {
    int limit = key.predicate() == null ? 1 : 100;
    return engine.store().find(rules.table(), values, limit).stream()
        .anyMatch(stored -> rules.governs(key, stored.values()));
  }

  /** A key that is wholly given is for the server to judge, since nothing could be changed. */
  private static boolean isLikely(RowDraft draft, UniqueKey key) {
    for (String name : key.columns()) {
      boolean left = !draft.fixed.containsKey(name) && !draft.forced.contains(name);
      boolean serverMade = draft.rules.column(name).isIdentity() || draft.rules.isStamped(name);
      if ((left && serverMade) || draft.isSurelyNew(name)) {
        return false;
      }
    }
    return !draft.given.containsAll(key.columns());
  }
}
