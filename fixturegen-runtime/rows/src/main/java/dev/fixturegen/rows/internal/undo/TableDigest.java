package dev.fixturegen.rows.internal.undo;

import dev.fixturegen.rows.internal.database.Locks.Reading;
import dev.fixturegen.rows.internal.schema.Table;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.LongStream;

/** Tells whether the rows of a table that is too large to picture are still as they were. */
final class TableDigest {
  private final RowImages images;
  private final Table table;
  private final Set<RowId> exempt;
  private final long[] rows;

  /** The exempt rows are pictured apart. */
  TableDigest(RowImages images, Table table, Set<RowId> exempt) throws SQLException {
    this.images = images;
    this.table = table;
    this.exempt = exempt;
    LongStream.Builder hashes = LongStream.builder();
    read(row -> hashes.add(RowId.hash(row.cells().values())));
    this.rows = hashes.build().toArray();
    Arrays.sort(rows);
  }

  Table table() {
    return table;
  }

  /** The rows that are new. Nothing where any that it had is changed or gone. */
  Optional<List<RowChange>> additions() throws SQLException {
    List<RowChange> additions = new ArrayList<>();
    BitSet seen = new BitSet(rows.length);
    read(
        row -> {
          long hash = RowId.hash(row.cells().values());
          int first = Arrays.binarySearch(rows, hash);
          while (first > 0 && rows[first - 1] == hash) {
            first--;
          }
          int index = first < 0 ? rows.length : seen.nextClearBit(first);
          if (index < rows.length && rows[index] == hash) {
            seen.set(index);
          } else {
            additions.add(new RowChange(null, row, first < 0 ? 0 : index - first));
          }
        });
    return seen.cardinality() == rows.length ? Optional.of(additions) : Optional.empty();
  }

  private void read(Consumer<RowImage> reader) throws SQLException {
    images.stream(
        table,
        table.columns(),
        Reading.STABLE,
        row -> {
          if (!exempt.contains(row.id())) {
            reader.accept(row);
          }
          return true;
        });
  }
}
