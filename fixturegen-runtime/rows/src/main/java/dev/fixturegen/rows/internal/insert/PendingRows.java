package dev.fixturegen.rows.internal.insert;

import dev.fixturegen.rows.internal.database.Transaction;
import dev.fixturegen.rows.internal.fill.Solver;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.store.ForeignKeyGraph.Relation;
import dev.fixturegen.rows.internal.store.InsertStatement;
import dev.fixturegen.rows.internal.store.Row;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The rows of an insertion that are not yet stored: a stack of children that wait for their
 * parents. When a parent turns out to need a row lower on the stack, the two form a cycle. Keys are
 * then settled in advance, and all rows above that one wait to be written together with it.
 */
final class PendingRows {
  private static final int NO_CYCLE = Integer.MAX_VALUE;

  private final InsertContext engine;
  private final Transaction transaction;

  private final List<RowDraft> stack = new ArrayList<>();
  private final List<RowDraft> waiting = new ArrayList<>();
  private final List<Row> stored = new ArrayList<>();
  private final Map<List<Object>, BigDecimal> reserved = new HashMap<>();
  private int cycleStart = NO_CYCLE;

  PendingRows(InsertContext engine, Transaction transaction) {
    this.engine = engine;
    this.transaction = transaction;
  }

  List<Row> stored() {
    return stored;
  }

  int depth() {
    return stack.size();
  }

  /** How many rows of the table this insertion has begun. */
  long count(Table table) {
    long count = 0;
    for (List<RowDraft> drafts : List.of(stack, waiting)) {
      for (RowDraft draft : drafts) {
        count += draft.table().name().equals(table.name()) ? 1 : 0;
      }
    }
    for (Row row : stored) {
      count += row.table().name().equals(table.name()) ? 1 : 0;
    }
    return count;
  }

  void push(RowDraft draft) {
    stack.add(draft);
  }

  /** Drops the top row, unless others may have come to refer to it. */
  boolean abandon() {
    if (cycleStart == NO_CYCLE) {
      stack.remove(stack.size() - 1);
    }
    return cycleStart == NO_CYCLE;
  }

  /**
   * The nearest unfinished row that can be the parent, with its key now settled. There is none past
   * an optional reference, since a new parent will not come this way again.
   */
  Optional<Row> join(Relation relation, Map<String, @Nullable Object> wanted, boolean topToo)
      throws SQLException {
    for (int i = stack.size() - 1; i >= 0; i--) {
      if ((topToo || i < stack.size() - 1) && is(stack.get(i), relation, wanted)) {
        return Optional.of(closeCycle(i, relation));
      } else if (stack.get(i).optional) {
        break;
      }
    }
    return Optional.empty();
  }

  /** Whether an unfinished row already has this whole key. */
  boolean holds(Relation relation, Map<String, @Nullable Object> key) throws SQLException {
    for (int i = stack.size() - 1; i >= 0; i--) {
      if (is(stack.get(i), relation, key)) {
        closeCycle(i, relation);
        return true;
      }
    }
    return false;
  }

  /** Stores the top row, or has it wait for its cycle. Then only its given values are known. */
  Row finish() throws SQLException {
    RowDraft draft = stack.remove(stack.size() - 1);
    engine.listener().beforeAddingTo(draft.table());
    if (!stack.isEmpty()) {
      transaction.begin();
    }
    if (stack.size() > cycleStart) {
      settleKey(draft);
      waiting.add(draft);
      engine.parents().note(draft.row());
      return draft.row();
    }
    cycleStart = NO_CYCLE;
    if (waiting.isEmpty()) {
      write(draft);
    } else {
      waiting.add(draft);
      writeCycle();
    }
    return stored.get(stored.size() - 1);
  }

  private Row closeCycle(int start, Relation relation) throws SQLException {
    RowDraft draft = stack.get(start);
    draft.serve(relation);
    settleKey(draft);
    cycleStart = Math.min(cycleStart, start);
    return draft.row();
  }

  private void write(RowDraft draft) throws SQLException {
    try {
      keep(engine.inserts().insert(draft.row(), transaction));
    } catch (SQLException e) {
      throw new RowRefusedException(List.of(draft), e);
    }
  }

  private void writeCycle() throws SQLException {
    transaction.begin();
    try {
      for (RowDraft draft : waiting) {
        engine.inserts().advanceCounters(draft.row());
      }
      engine.inserts().insertTogether(waiting.stream().map(RowDraft::row).toList());
      for (RowDraft draft : waiting) {
        Map<String, @Nullable Object> key = draft.row().only(draft.referenced.keySet());
        keep(
            engine.store().find(draft.table(), key, 1).stream()
                .findFirst()
                .orElseThrow(InsertStatement::lost));
      }
    } catch (SQLException e) {
      throw new RowRefusedException(List.copyOf(waiting), e);
    }
    waiting.clear();
  }

  private void keep(Row row) {
    stored.add(row);
    engine.parents().note(row);
  }

  /** Fixes the values that other rows refer to, in place of the server where it would make them. */
  private void settleKey(RowDraft draft) throws SQLException {
    for (String name : draft.referenced.keySet()) {
      Column column = draft.rules.column(name);
      Object value = draft.row().values().get(name);
      if (value == null && column.isCounted() && !draft.doubted.contains(name)) {
        BigDecimal free =
            engine.database().reserve(engine.database().target(draft.table()), column);
        value =
            reserved.merge(
                List.of(draft.table().name(), name),
                free,
                (last, next) -> next.max(last.add(BigDecimal.ONE)));
      } else if (value == null) {
        draft.forced.add(name);
        value = Solver.complete(draft.rules, draft.settled(), draft.wishes()).values().get(name);
      }
      draft.fixed.put(name, value);
    }
  }

  private static boolean is(
      RowDraft draft, Relation relation, Map<String, @Nullable Object> wanted) {
    return draft.table().name().equals(relation.parent().name())
        && SharedParents.has(draft.row(), wanted);
  }
}
