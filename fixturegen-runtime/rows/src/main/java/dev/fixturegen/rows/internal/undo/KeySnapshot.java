package dev.fixturegen.rows.internal.undo;

import dev.fixturegen.rows.internal.database.Locks.Reading;
import dev.fixturegen.rows.internal.name.Columns;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.Table;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * Which rows a table had at one moment. Each is a hash of its key, so a collision can only make a
 * new row look old. The lowest bits of an entry tell which of the row's foreign keys held a NULL.
 */
final class KeySnapshot {
  /** Up to so many rows, a table is read for every test, and with the rows' other cells. */
  static final int SMALL = 5000;

  private static final int NULL_BITS = 16;
  private static final long KEY = -1L << NULL_BITS;

  private final Table table;
  private final long[] entries;
  private final Map<RowId, Detail> details;

  /** A row's key and references, and a hash of all its other cells. */
  private record Detail(RowImage row, long content) {}

  private KeySnapshot(Table table, long[] entries, Map<RowId, Detail> details) {
    this.table = table;
    this.entries = entries;
    this.details = details;
  }

  /** One that knows the keys alone. */
  KeySnapshot(Table table, long[] entries) {
    this(table, entries, Map.of());
  }

  /** Nothing if the table has more rows than the limit. */
  static Optional<KeySnapshot> detailed(RowImages images, Table table, int limit)
      throws SQLException {
    List<Column> columns =
        table.columns().stream()
            .filter(column -> isLinking(table, column) || isContent(table, column))
            .toList();
    List<RowImage> rows = images.first(limit + 1, table, columns);
    if (rows.size() > limit) {
      return Optional.empty();
    }
    List<String> linking = Columns.names(linking(table));
    List<String> content = content(table);
    Map<RowId, Detail> details = new HashMap<>();
    rows.forEach(
        row ->
            details.put(
                row.id(),
                new Detail(
                    new RowImage(table, row.only(linking)),
                    RowId.hash(row.only(content).values()))));
    return Optional.of(
        new KeySnapshot(
            table, rows.stream().mapToLong(KeySnapshot::entry).sorted().toArray(), details));
  }

  /** For a table of any size, in eight bytes a row. */
  static KeySnapshot compact(RowImages images, Table table) throws SQLException {
    LongStream.Builder entries = LongStream.builder();
    images.stream(
        table,
        linking(table),
        Reading.PLAIN,
        row -> {
          entries.add(entry(row));
          return true;
        });
    long[] sorted = entries.build().toArray();
    Arrays.sort(sorted);
    return new KeySnapshot(table, sorted);
  }

  long[] entries() {
    return entries;
  }

  int size() {
    return entries.length;
  }

  boolean contains(RowId id) {
    return indexOf(key(id)) >= 0;
  }

  /** What the row's foreign key held then, if that is known. */
  Optional<Map<String, @Nullable String>> reference(RowId id, ForeignKey key) {
    Detail detail = details.get(id);
    if (detail != null) {
      return Optional.of(detail.row.only(key.columns()));
    }
    int index = indexOf(key(id));
    int bit = table.foreignKeys().indexOf(key);
    boolean wasNull = index >= 0 && bit < NULL_BITS && (entries[index] >> bit & 1) == 1;
    return wasNull
        ? Optional.of(new RowImage(table, Map.of()).only(key.columns()))
        : Optional.empty();
  }

  /** The other rows that had the same cells as this one, apart from keys and references. */
  List<RowImage> lookalikes(RowImage row) {
    long content = RowId.hash(row.only(content(table)).values());
    RowId id = row.id();
    return details.entrySet().stream()
        .filter(entry -> entry.getValue().content == content && !entry.getKey().equals(id))
        .map(entry -> entry.getValue().row)
        .toList();
  }

  /** Whether the table now lacks a row that it had, other than those that are accounted for. */
  boolean lostRows(RowImages images, Supplier<Set<RowId>> accounted) throws SQLException {
    BitSet seen = new BitSet(entries.length);

    images.stream(
        table,
        RowId.columnsOf(table),
        Reading.PLAIN,
        row -> {
          long key = key(row.id());
          int first = indexOf(key);
          int twin = first < 0 ? first : seen.nextClearBit(first);
          if (holds(twin, key)) {
            seen.set(twin);
          }
          return true;
        });
    for (RowId id : accounted.get()) {
      int first = indexOf(key(id));
      seen.set(Math.max(first, 0), Math.max(first, 0) + count(id));
    }
    return seen.cardinality() < entries.length;
  }

  /** The rows whose keys the table did not have. */
  List<RowImage> gained(RowImages images) throws SQLException {
    List<RowImage> gained = new ArrayList<>();
    Map<RowId, Integer> twins = new HashMap<>();
    images.stream(
        table,
        table.columns(),
        Reading.PLAIN,
        row -> {
          RowId id = row.id();
          if (id.unique() ? !contains(id) : twins.merge(id, 1, Integer::sum) > count(id)) {
            gained.add(row);
          }
          return true;
        });
    return gained;
  }

  /** How many rows had this identity. */
  int count(RowId id) {
    int first = indexOf(key(id));
    int count = 0;
    while (first >= 0 && holds(first + count, key(id))) {
      count++;
    }
    return count;
  }

  /** Whether the table has cells to compare beside its keys and references. */
  static boolean hasContent(Table table) {
    return !content(table).isEmpty();
  }

  private boolean holds(int index, long key) {
    return index >= 0 && index < entries.length && (entries[index] & KEY) == key;
  }

  /** The first entry with the key, or -1. */
  private int indexOf(long key) {
    int low = 0;
    int high = entries.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (entries[middle] < key) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return holds(low, key) ? low : -1;
  }

  private static long key(RowId id) {
    return id.hash() & KEY;
  }

  private static long entry(RowImage row) {
    long entry = key(row.id());
    List<ForeignKey> keys = row.table().foreignKeys();
    for (int bit = 0; bit < Math.min(keys.size(), NULL_BITS); bit++) {
      entry |=
          keys.get(bit).columns().stream().allMatch(name -> row.cells().get(name) == null)
              ? 1L << bit
              : 0;
    }
    return entry;
  }

  private static List<String> content(Table table) {
    return table.columns().stream()
        .filter(column -> isContent(table, column))
        .map(Column::name)
        .toList();
  }

  private static List<Column> linking(Table table) {
    return table.columns().stream().filter(column -> isLinking(table, column)).toList();
  }

  private static boolean isLinking(Table table, Column column) {
    return table.primaryKey() == null || isKeyed(table, column);
  }

  private static boolean isKeyed(Table table, Column column) {
    return table.keyColumns().contains(column)
        || table.foreignKeys().stream().anyMatch(key -> key.columns().contains(column.name()));
  }

  /**
   * Times are left out, since a change of key may stamp them anew, and so are cells that may be
   * huge.
   */
  private static boolean isContent(Table table, Column column) {
    return column.writable()
        && !isKeyed(table, column)
        && !column.isIdentity()
        && switch (column.type().kind()) {
          case BINARY, JSON, XML, ARRAY, OTHER, TIMESTAMP, TIMESTAMP_WITH_ZONE -> false;
          default -> true;
        };
  }
}
