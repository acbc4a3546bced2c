package dev.fixturegen.rows.internal.undo;

import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.Locks.Reading;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.Table;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Rows before some work, exactly, to learn afterwards what the work did to them. */
final class TablePictures {
  /** A table that triggers write is read twice for every row that a test writes. */
  static final int FOR_TRIGGERS = 2000;

  private final RowImages images;
  private final Reading reading;
  private final Map<Table, List<RowImage>> whole = new LinkedHashMap<>();
  private final List<RowImage> single = new ArrayList<>();
  private final Map<Table, Sql> tails = new LinkedHashMap<>();

  /** For work in a transaction of {@link #stably}. */
  TablePictures(RowImages images) {
    this(images, Reading.STABLE);
  }

  TablePictures(RowImages images, Reading reading) {
    this.images = images;
    this.reading = reading;
  }

  /**
   * Does work whose transaction shows it no writes of other sessions in the tables that it
   * pictures.
   */
  static <T> T stably(Database database, Database.Work<T> work) throws SQLException {
    Connection connection = database.connection();
    if (!connection.getAutoCommit()) {
      return work.run();
    }
    int level = connection.getTransactionIsolation();
    connection.setTransactionIsolation(database.locks().stableIsolation());
    try {
      return work.run();
    } finally {
      if (!connection.isClosed()) {
        connection.setTransactionIsolation(level);
      }
    }
  }

  /** Pictures the table, unless it has more rows than the limit. */
  boolean take(Table table, int limit) throws SQLException {
    Database database = images.database();
    Sql some =
        database.first(
            limit + 1, images.sql().select("1 AS one", table, RowImages.ALL, Reading.PLAIN));
    if (database
            .statements()
            .number(some.between("SELECT COUNT(*) FROM (", ") counted"))
            .orElseThrow()
            .intValue()
        > limit) {
      return false;
    }
    whole.put(table, images.find(table, table.columns(), RowImages.ALL, reading));
    return true;
  }

  /** Pictures these rows alone. One with no key cannot be followed. */
  void take(Collection<RowImage> rows) {
    rows.stream().filter(row -> row.id().unique()).forEach(single::add);
  }

  /** Pictures nothing but the rows that the table's counter will number, if it has one. */
  boolean takeTail(Table table) throws SQLException {
    Database database = images.database();
    Optional<Column> counter = table.keyColumns().stream().filter(Column::isCounted).findFirst();
    if (counter.isPresent()) {
      BigDecimal last =
          database.greatest(database.target(table), counter.get()).orElse(BigDecimal.ZERO);
      Sql tail = Sql.of(database.name(table, counter.get()) + " > ?", Sql.Parameter.integer(last));
      tails.put(table, tail);
      whole.put(table, images.find(table, table.columns(), tail, reading));
    }
    return counter.isPresent();
  }

  /** All the rows that are pictured. */
  List<RowImage> rows() {
    return Stream.concat(whole.values().stream().flatMap(List::stream), single.stream()).toList();
  }

  List<RowChange> changes() throws SQLException {
    List<RowChange> changes = new ArrayList<>();
    for (Map.Entry<Table, List<RowImage>> picture : whole.entrySet()) {
      Table table = picture.getKey();
      compare(
          picture.getValue(),
          images.find(table, table.columns(), tails.getOrDefault(table, RowImages.ALL), reading),
          changes);
    }
    compare(
        single,
        images.current(single, true, reading).values().stream().flatMap(List::stream).toList(),
        changes);
    return changes;
  }

  /** A row with no key that was updated shows as a deletion and a creation. */
  static void compare(List<RowImage> before, List<RowImage> after, List<RowChange> changes) {
    Map<RowId, List<RowImage>> earlier =
        before.stream()
            .collect(Collectors.groupingBy(RowImage::id, LinkedHashMap::new, Collectors.toList()));
    Map<RowId, Integer> seen = new HashMap<>();
    for (RowImage row : after) {
      List<RowImage> was = earlier.getOrDefault(row.id(), List.of());
      int index = seen.merge(row.id(), 1, Integer::sum) - 1;
      if (index >= was.size()) {
        changes.add(new RowChange(null, row, index));
      } else if (!was.get(index).differences(row).isEmpty()) {
        changes.add(new RowChange(was.get(index), row, was.size()));
      }
    }
    earlier.forEach(
        (id, was) ->
            was.stream()
                .skip(seen.getOrDefault(id, 0))
                .forEach(row -> changes.add(new RowChange(row, null, was.size()))));
  }
}
