package dev.fixturegen.rows.internal.insert;

import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.store.ForeignKeyGraph;
import dev.fixturegen.rows.internal.store.ForeignKeyGraph.Relation;
import dev.fixturegen.rows.internal.store.Row;
import dev.fixturegen.rows.internal.store.RowKey;
import dev.fixturegen.rows.internal.store.RowStore;
import dev.fixturegen.rows.internal.value.Limits;
import dev.fixturegen.rows.internal.value.Values;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The parents that a workspace shares among its rows, and the keys that it knows to exist. */
final class SharedParents {
  private final ForeignKeyGraph relations;
  private final RowStore store;
  private final Map<QualifiedName, List<Row>> shared = new HashMap<>();
  private final List<Row> provisional = new ArrayList<>();
  private final Set<RowKey> present = new HashSet<>();

  SharedParents(ForeignKeyGraph relations, RowStore store) {
    this.relations = relations;
    this.store = store;
  }

  /**
   * A shared row that has the wanted values and whose key the child can hold, after so many others.
   */
  Optional<Row> shared(Relation relation, Map<String, @Nullable Object> wanted, long skipped) {
    long passed = 0;
    for (Row row : shared.getOrDefault(relation.parent().name(), List.of())) {
      if (has(row, wanted) && suits(row, relation) && passed++ == skipped) {
        return Optional.of(row);
      }
    }
    return Optional.empty();
  }

  void share(Row row) {
    shared.computeIfAbsent(row.table().name(), name -> new ArrayList<>()).add(row);
    provisional.add(row);
  }

  /** Whether the parent table has a row with this key. */
  boolean exists(Relation relation, Map<String, @Nullable Object> key) throws SQLException {
    RowKey wanted = RowKey.of(new Row(relation.parent(), key), relation.key().parentColumns());
    if (!present.contains(wanted) && !store.find(relation.parent(), key, 1).isEmpty()) {
      present.add(wanted);
    }
    return present.contains(wanted);
  }

  /** Saves its children from asking the server for this row. */
  void note(Row row) {
    for (Relation relation : relations.toChildren(row.table())) {
      present.add(RowKey.of(row, relation.key().parentColumns()));
    }
  }

  void commit() {
    provisional.clear();
  }

  /** Drops the parents of an insert that failed. It may have failed because a key is gone. */
  void rollBack() {
    shared.values().forEach(rows -> rows.removeAll(provisional));
    provisional.clear();
    forgetKeys();
  }

  void forgetKeys() {
    present.clear();
  }

  void clear() {
    shared.clear();
    forgetKeys();
  }

  static boolean has(Row row, Map<String, @Nullable Object> values) {
    for (String name : values.keySet()) {
      ColumnType type = row.table().column(name).type();
      if (!Values.same(type, row.values().get(name), values.get(name))) {
        return false;
      }
    }
    return true;
  }

  static boolean suits(Row parent, Relation relation) {
    ForeignKey key = relation.key();
    for (int i = 0; i < key.columns().size(); i++) {
      Object value = parent.values().get(key.parentColumns().get(i));
      ColumnType type = relation.child().column(key.columns().get(i)).type();
      if (value == null || Limits.misfit(type, value).isPresent()) {
        return false;
      }
    }
    return true;
  }
}
