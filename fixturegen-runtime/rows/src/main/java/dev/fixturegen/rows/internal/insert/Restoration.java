package dev.fixturegen.rows.internal.insert;

import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.store.ForeignKeyGraph;
import dev.fixturegen.rows.internal.store.Row;
import dev.fixturegen.rows.internal.store.RowKey;
import java.sql.SQLException;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Brings back rows that were changed or deleted. */
final class Restoration {
  private final InsertContext engine;
  private final Predicate<RowKey> owned;

  /** The test says which rows are to be removed in the end, and so need not come back. */
  Restoration(InsertContext engine, Predicate<RowKey> owned) {
    this.engine = engine;
    this.owned = owned;
  }

  void changeBack(UndoStep.Updated update) throws SQLException {
    Optional<Row> current = engine.store().reread(update.before().with(update.changes()));
    if (current.isPresent()) {
      overwrite(current.get(), update.before());
    } else if (RowKey.of(update.before()).unique() && !owned.test(RowKey.of(update.before()))) {
      putBack(List.of(update.before()));
    }
  }

  /** Inserts the rows in whatever order works, and together where none does. */
  void putBack(List<Row> rows) throws SQLException {
    List<Row> left = new ArrayList<>(rows);
    int before;
    do {
      before = left.size();
      for (Iterator<Row> each = left.iterator(); each.hasNext(); ) {
        if (tryToPutBack(each.next())) {
          each.remove();
        }
      }
    } while (!left.isEmpty() && left.size() < before);
    left.removeIf(row -> owned.test(RowKey.of(row)));
    if (!left.isEmpty()) {
      engine.inserts().insertTogether(left);
      requireParents(left);
    }
  }

  private boolean tryToPutBack(Row row) throws SQLException {
    Optional<Row> successor =
        RowKey.of(row).unique() ? engine.store().reread(row) : Optional.empty();
    if (successor.isPresent()) {
      overwrite(successor.get(), row);
      return true;
    }
    try {
      Sql insert = engine.inserts().statement(row);
      return engine
          .database()
          .atomically(
              () -> {
                engine.database().statements().execute(insert);
                return true;
              });
    } catch (SQLException e) {
      if (!engine.database().isWorthRetrying(e)) {
        throw e;
      }
      return false;
    }
  }

  /** Some servers did not check these keys, and invalid data is worse than a missing row. */
  private void requireParents(List<Row> rows) throws SQLException {
    for (Row row : rows) {
      for (ForeignKeyGraph.Relation relation : engine.relations().toParents(row.table())) {
        Map<String, @Nullable Object> key = relation.toParent(row.values());
        if (!key.containsValue(null) && engine.store().find(relation.parent(), key, 1).isEmpty()) {
          throw new SQLException(new Violation.Orphan(row, relation.key()).reason());
        }
      }
    }
  }

  /** Times are set even where they are the same, or the server would stamp them anew. */
  private void overwrite(Row current, Row original) throws SQLException {
    Map<String, @Nullable Object> changes = new LinkedHashMap<>();
    for (Column column : original.table().columns()) {
      Object value = original.values().get(column.name());
      boolean stamped = value instanceof LocalDateTime || value instanceof OffsetDateTime;
      if (column.writable()
          && (stamped || !Objects.equals(value, current.values().get(column.name())))) {
        changes.put(column.name(), value);
      }
    }
    if (!changes.isEmpty()) {
      engine.store().update(current, changes);
    }
  }
}
