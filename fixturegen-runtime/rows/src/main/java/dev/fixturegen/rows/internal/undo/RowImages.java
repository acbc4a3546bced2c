package dev.fixturegen.rows.internal.undo;

import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.ExactValues.Carrier;
import dev.fixturegen.rows.internal.database.Locks.Reading;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.store.ForeignKeyGraph.Relation;
import dev.fixturegen.rows.internal.store.Row;
import dev.fixturegen.rows.internal.store.RowKey;
import dev.fixturegen.rows.internal.store.RowStore;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads rows exactly. */
final class RowImages {
  static final Sql ALL = Sql.of("1 = 1");

  private final Database database;
  private final ImageSql sql;
  private final RowStore store;

  /** A row that refers to another. */
  record Reference(RowImage child, Relation relation, RowId parent) {}

  RowImages(Database database) {
    this.database = database;
    this.sql = new ImageSql(database);
    this.store = new RowStore(database);
  }

  Database database() {
    return database;
  }

  ImageSql sql() {
    return sql;
  }

  void run(Sql statement) throws SQLException {
    database.statements().execute(statement);
  }

  List<RowImage> find(Table table, List<Column> columns, Sql condition, Reading reading)
      throws SQLException {
    return read(table, columns, sql.select(table, columns, condition, reading));
  }

  /** Up to so many rows, whichever they are. */
  List<RowImage> first(int limit, Table table, List<Column> columns) throws SQLException {
    return read(
        table, columns, database.first(limit, sql.select(table, columns, ALL, Reading.PLAIN)));
  }

  /** Hands over the table's rows for as long as the reader answers true. */
  void stream(Table table, List<Column> columns, Reading reading, Predicate<RowImage> reader)
      throws SQLException {
    database.atomically(
        () -> {
          database.statements().stream(
              sql.select(table, columns, ALL, reading),
              sql.types(columns),
              database.exactValues().fetchSize(),
              values -> reader.test(image(table, columns, values)));
          return true;
        });
  }

  /** The rows that have these identities now, whole or with just enough to identify them. */
  Map<RowId, List<RowImage>> current(Collection<RowImage> rows, boolean whole, Reading reading)
      throws SQLException {
    Map<RowId, List<RowImage>> found = new HashMap<>();
    Map<RowId, RowImage> distinct = new LinkedHashMap<>();
    rows.forEach(row -> distinct.putIfAbsent(row.id(), row));
    for (List<RowImage> batch : ImageSql.batches(distinct.values())) {
      Table table = batch.get(0).table();
      for (RowImage row :
          find(
              table,
              whole ? table.columns() : RowId.columnsOf(table),
              sql.among(batch, ""),
              reading)) {
        found.computeIfAbsent(row.id(), id -> new ArrayList<>(1)).add(row);
      }
    }
    return found;
  }

  /** The row with this identity now or, if it has no key, all its twins. */
  List<RowImage> current(RowImage row) throws SQLException {
    return find(row.table(), row.table().columns(), sql.among(List.of(row), ""), Reading.LOCKED);
  }

  /**
   * The exact form of a row that was read as canonical values, and of all that read alike. It may
   * lie in an heir of its table.
   */
  List<RowImage> of(Row row, Reading reading) throws SQLException {
    RowKey key = RowKey.of(row);
    Map<String, @Nullable Object> sought = row.only(key.columns());
    // Only the plainest values are sure to equal themselves on the server. The rest is compared
    // here.
    sought
        .entrySet()
        .removeIf(
            cell -> !key.unique() && !isPlain(row.table().column(cell.getKey()), cell.getValue()));
    List<RowImage> alike = new ArrayList<>();
    List<RowImage> same = new ArrayList<>();
    for (Table table : family(row.table())) {
      List<Column> shown = row.table().columns();
      List<ColumnType> types = sql.types(table.columns());
      shown.forEach(column -> types.add(column.type()));
      String list =
          sql.list(table, table.columns(), "")
              + ", "
              + database.selections(database.target(row.table()), "");
      Sql query = sql.select(list, table, store.condition(row.table(), sought), reading);
      for (List<@Nullable Object> values : database.statements().query(query, types)) {
        List<@Nullable Object> canonical = values.subList(table.columns().size(), values.size());
        boolean isSame =
            IntStream.range(0, shown.size())
                .allMatch(
                    i ->
                        !shown.get(i).writable()
                            || Objects.equals(
                                canonical.get(i), row.values().get(shown.get(i).name())));
        (isSame ? same : alike).add(image(table, table.columns(), values));
      }
    }
    // The server's equality is blind to case, so a row with no key must match to the letter.
    return same.isEmpty() && key.unique() ? alike : same;
  }

  private static boolean isPlain(Column column, @Nullable Object value) {
    return switch (column.type().kind()) {
      case INTEGER, DECIMAL -> value instanceof BigDecimal;
      case TEXT, CHAR, UUID -> true;
      default -> false;
    };
  }

  /** Whether the row holds just what it held when it was created. */
  boolean isUntouched(RowChange creation) throws SQLException {
    RowImage row = creation.subject();
    return creation.fingerprint() == 0
        ? current(row).stream().allMatch(now -> now.differences(row).isEmpty())
        : store.select(row.table(), sql.among(List.of(row), ""), 2).stream()
            .allMatch(now -> RowChange.fingerprint(now) == creation.fingerprint());
  }

  /** The rows that refer to these parents. */
  List<Reference> children(Relation relation, Collection<RowImage> parents) throws SQLException {
    List<Reference> references = new ArrayList<>();
    Table child = relation.child();
    List<Column> key = RowId.columnsOf(relation.parent());
    List<ColumnType> types = sql.types(child.columns());
    types.addAll(sql.types(key));
    for (List<RowImage> batch :
        database.target(child).listed() ? ImageSql.batches(parents) : List.<List<RowImage>>of()) {
      for (List<@Nullable Object> values :
          database.statements().query(sql.children(relation, batch), types)) {
        RowImage parent =
            image(relation.parent(), key, values.subList(child.columns().size(), values.size()));
        references.add(new Reference(image(child, child.columns(), values), relation, parent.id()));
      }
    }
    return references;
  }

  /** The table and its heirs. */
  List<Table> family(Table table) throws SQLException {
    return Stream.concat(Stream.of(table), database.heirs(table).stream()).toList();
  }

  private List<RowImage> read(Table table, List<Column> columns, Sql query) throws SQLException {
    return database.statements().query(query, sql.types(columns)).stream()
        .map(values -> image(table, columns, values))
        .toList();
  }

  private static RowImage image(Table table, List<Column> columns, List<@Nullable Object> values) {
    Map<String, @Nullable String> cells = new LinkedHashMap<>();
    for (int i = 0; i < columns.size(); i++) {
      cells.put(columns.get(i).name(), Carrier.cell(values.get(i)));
    }
    return new RowImage(table, cells);
  }
}
