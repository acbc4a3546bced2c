package dev.fixturegen.rows.internal.undo;

import dev.fixturegen.rows.internal.database.Locks;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Table;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/**
 * What the tests of one run share: the snapshots of tables too large to read for each, and each
 * other.
 */
public final class RunSnapshots {
  /**
   * Up to so many rows, each test counts them, and reads them again if their number has changed.
   */
  static final int COUNTED = 200_000;

  private final Map<QualifiedName, KeySnapshot> snapshots = new ConcurrentHashMap<>();

  private final Set<Ownership> tests = ConcurrentHashMap.newKeySet();

  /** The tests that are under way. One's rows may show in another's snapshot, and then be gone. */
  Set<Ownership> tests() {
    return tests;
  }

  /** The table's keys as they are now or, if it is large, as they were when last read. */
  KeySnapshot snapshot(RowImages images, Table table) throws SQLException {
    KeySnapshot known = snapshots.get(table.name());
    if (known != null && (known.size() > COUNTED || known.size() == count(images, table))) {
      return known;
    }
    forget(table.name());
    Optional<KeySnapshot> small = KeySnapshot.detailed(images, table, KeySnapshot.SMALL);
    if (small.isPresent()) {
      return small.get();
    }
    KeySnapshot read = KeySnapshot.compact(images, table);
    snapshots.put(table.name(), read);
    return read;
  }

  boolean isLarge(Table table) {
    return snapshots.containsKey(table.name());
  }

  void forget(QualifiedName table) {
    snapshots.remove(table);
  }

  private static long count(RowImages images, Table table) throws SQLException {
    return images
        .database()
        .statements()
        .number(images.sql().select("COUNT(*)", table, RowImages.ALL, Locks.Reading.PLAIN))
        .orElseThrow()
        .longValue();
  }
}
