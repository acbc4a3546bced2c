package dev.fixturegen.rows.internal.insert;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.store.ForeignKeyGraph;
import dev.fixturegen.rows.internal.store.ForeignKeyGraph.Relation;
import dev.fixturegen.rows.internal.store.Row;
import dev.fixturegen.rows.internal.store.RowKey;
import dev.fixturegen.rows.internal.store.RowStore;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * Knows which rows were there before the workspace began. Cleanup deletes what depends on the
 * workspace's rows, and without this it would also delete an old row that the application had
 * merely pointed at one of them.
 */
final class KeySnapshot {
  private static final System.Logger LOG = System.getLogger(KeySnapshot.class.getName());

  /** Above this many rows, only a table that numbers them can tell old from new. */
  private static final int LISTED = 1000;

  private final Database database;
  private final ForeignKeyGraph relations;
  private final RowStore store;
  private final Set<QualifiedName> visited = new HashSet<>();
  private final Set<QualifiedName> counted = new HashSet<>();
  private final Map<QualifiedName, Predicate<Row>> old = new HashMap<>();

  KeySnapshot(Database database, ForeignKeyGraph relations, RowStore store) {
    this.database = database;
    this.relations = relations;
    this.store = store;
  }

  /** Counts the table too. */
  void takeOf(Table table) {
    if (counted.add(table.name())) {
      count(table);
    }
    takeFor(table);
  }

  /** Counts every table whose rows could come to depend on a row of this one. */
  void takeFor(Table table) {
    if (!visited.add(table.name())) {
      return;
    }
    for (Relation relation : relations.toChildren(table)) {
      if (counted.add(relation.child().name())) {
        count(relation.child());
      }
      takeFor(relation.child());
    }
  }

  boolean isOld(Row row) {
    Predicate<Row> test = old.get(row.table().name());
    return test != null && test.test(row);
  }

  /** Whether the row certainly came after the census. */
  boolean isNew(Row row) {
    return old.containsKey(row.table().name()) && !isOld(row);
  }

  void clear() {
    visited.clear();
    counted.clear();
    old.clear();
  }

  private void count(Table table) {
    if (table.primaryKey() == null) {
      return;
    }
    try {
      // Only PostgreSQL lets one failed query spoil the transaction.
      boolean guard =
          database.dialect().name().equals("postgresql") && !database.connection().getAutoCommit();
      Optional<Predicate<Row>> test = guard ? database.atomically(() -> list(table)) : list(table);
      test.ifPresent(found -> old.put(table.name(), found));
    } catch (SQLException | FixtureException e) {
      // A table that cannot be read fails the cleanup if it matters, and should not fail the
      // insert.
      LOG.log(System.Logger.Level.DEBUG, "Cannot list the rows of " + table.name(), e);
    }
  }

  private Optional<Predicate<Row>> list(Table table) throws SQLException {
    List<Row> rows = store.keys(table, LISTED + 1);
    if (rows.size() <= LISTED) {
      Set<RowKey> keys = rows.stream().map(RowKey::of).collect(Collectors.toSet());
      return Optional.of(row -> keys.contains(RowKey.of(row)));
    }
    for (Column column : table.columns()) {
      if (column.isCounted()) {
        return database
            .greatest(database.target(table), column)
            .map(
                last ->
                    row ->
                        row.values().get(column.name()) instanceof BigDecimal n
                            && n.compareTo(last) <= 0);
      }
    }
    return Optional.empty();
  }
}
