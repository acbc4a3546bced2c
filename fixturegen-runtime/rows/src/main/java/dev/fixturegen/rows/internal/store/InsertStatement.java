package dev.fixturegen.rows.internal.store;

import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.Database.Readback;
import dev.fixturegen.rows.internal.database.ServerTable;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.database.Transaction;
import dev.fixturegen.rows.internal.name.Columns;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Sequence;
import dev.fixturegen.rows.internal.schema.Table;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.sql.SQLTransactionRollbackException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Writes complete rows and learns what was stored, in one round trip where the server can. */
public final class InsertStatement {
  private final Database database;
  private final RowStore store;
  private final Map<QualifiedName, Readback> readbacks = new HashMap<>();
  private final Set<QualifiedName> adjusted = new HashSet<>();
  private final Map<QualifiedName, Map<Column, List<Sequence>>> feeding = new HashMap<>();
  private final Map<List<Object>, String> texts = new HashMap<>();

  public InsertStatement(Database database, RowStore store) {
    this.database = database;
    this.store = store;
  }

  /** Inserts the values, leaving all other columns to the server. */
  public Row insert(Row row, Transaction transaction) throws SQLException {
    Table table = row.table();
    Readback readback = readback(table);
    if (readback == Readback.SEARCHED) {
      transaction.begin();
    }
    // First, so that a failure here leaves no row behind. Counters never roll back anyway.
    advanceCounters(row);
    if (readback == Readback.SEARCHED) {
      return insertAndSearch(row);
    }
    List<Column> columns = columns(row);
    String text =
        texts.computeIfAbsent(
            List.of(table.name(), Set.copyOf(row.values().keySet())),
            shape -> database.insertReturning(database.target(table), columns));
    List<Row> stored = store.rows(table, table.columns(), new Sql(text, parameters(row, columns)));
    if (stored.isEmpty()) {
      throw lost();
    }
    return readback == Readback.REREAD
        ? store.reread(stored.get(0)).orElse(stored.get(0))
        : stored.get(0);
  }

  /**
   * Whether many rows of the table can be tried at once. A failure must leave none of them, and
   * rows with no key could not be told apart afterwards.
   */
  public boolean takesMany(Table table) throws SQLException {
    return table.primaryKey() != null && database.transactions().covers(database.target(table));
  }

  /** Inserts rows that have values for the same columns, of which there is one at least. */
  public List<Row> insertAll(List<Row> rows, Transaction transaction) throws SQLException {
    Table table = rows.get(0).table();
    List<Row> stored = new ArrayList<>(rows.size());
    if (readback(table) != Readback.RETURNED) {
      for (Row row : rows) {
        stored.add(insert(row, transaction));
      }
      return stored;
    }
    List<Column> columns = columns(rows.get(0));
    List<List<Sql.Parameter>> values = new ArrayList<>(rows.size());
    for (Row row : rows) {
      advanceCounters(row);
      values.add(parameters(row, columns));
    }
    for (Sql insert : database.insertAllReturning(database.target(table), columns, values)) {
      stored.addAll(store.rows(table, table.columns(), insert));
    }
    if (stored.size() != rows.size()) {
      throw lost();
    }
    return stored;
  }

  private Readback readback(Table table) throws SQLException {
    Readback readback = readbacks.get(table.name());
    if (readback == null) {
      readback = database.readback(database.target(table));
      readbacks.put(table.name(), readback);
    }
    return readback;
  }

  /** Inserts rows that refer to each other. */
  public void insertTogether(List<Row> rows) throws SQLException {
    List<ServerTable> tables =
        rows.stream().map(Row::table).distinct().map(database::target).toList();
    database.together(rows.stream().map(this::statement).toList(), tables);
  }

  /** An insert with no result. */
  private Sql statement(Row row) {
    List<Column> columns = columns(row);
    String text = database.insert(database.target(row.table()), columns);
    return new Sql(text, parameters(row, columns));
  }

  /** Keeps the application's next insert from getting a number that this row was given. */
  public void advanceCounters(Row row) throws SQLException {
    for (Column column : row.table().columns()) {
      if (column.isCounted()
          && row.values().get(column.name()) instanceof BigDecimal given
          && Counters.mayFollow(database, row.table(), column, given)) {
        database.advance(database.target(row.table()), column, given);
      }
    }
  }

  /**
   * The same for the sequences that the application draws from, where a tester gives the number. A
   * generated one is too large to collide.
   */
  public void advanceSequences(Table table, Map<String, @Nullable Object> given)
      throws SQLException {
    for (Map.Entry<Column, List<Sequence>> fed :
        feeding.computeIfAbsent(table.name(), name -> sequencesOf(table)).entrySet()) {
      if (given.get(fed.getKey().name()) instanceof BigDecimal number
          && Counters.mayFollow(database, table, fed.getKey(), number)) {
        for (Sequence sequence : fed.getValue()) {
          database.advance(sequence, number);
        }
      }
    }
  }

  private Map<Column, List<Sequence>> sequencesOf(Table table) {
    Map<Column, List<Sequence>> fed = new HashMap<>();
    for (Column column : table.columns()) {
      for (Sequence sequence : database.schema().sequences()) {
        if (!column.isCounted() && sequence.feeds(table, column)) {
          fed.computeIfAbsent(column, first -> new ArrayList<>()).add(sequence);
        }
      }
    }
    return fed;
  }

  /** For a table whose rules or triggers divert the insert: the row is the one that is new. */
  private Row insertAndSearch(Row row) throws SQLException {
    Table table = row.table();
    ServerTable target = database.target(table);
    Optional<Column> counter =
        table.columns().stream()
            .filter(column -> column.isCounted() && !row.values().containsKey(column.name()))
            .findFirst();
    Sql alike = store.condition(table, distinctive(row));
    if (counter.isEmpty()) {
      return insertAndCompare(row);
    }
    Column column = counter.get();
    Optional<BigDecimal> floor = database.greatest(target, column);
    database.statements().execute(statement(row));
    Optional<BigDecimal> own = column.isIdentity() ? database.lastIdentity() : Optional.empty();
    String comparison = target.name(column) + (own.isPresent() ? " = ?" : " > ?");
    Sql newer =
        own.or(() -> floor)
            .map(number -> Sql.of(comparison, new Sql.Parameter(column.type(), number)))
            .orElse(Sql.of("1 = 1"));
    List<Row> found = store.select(table, newer, 2);
    return only(
        found.size() > 1
            ? store.select(table, Sql.join(" AND ", List.of(newer, alike)), 2)
            : found);
  }

  /**
   * Compares the rows with its key, or else with its values. Once a trigger has been seen to change
   * those, all rows are compared.
   */
  private Row insertAndCompare(Row row) throws SQLException {
    Table table = row.table();
    ServerTable target = database.target(table);
    List<String> key = Columns.names(table.keyColumns());
    Map<String, @Nullable Object> telling = distinctive(row);
    if (adjusted.contains(table.name()) && database.holdStill(target)) {
      telling.clear();
    } else if (!key.isEmpty() && telling.keySet().containsAll(key)) {
      telling.keySet().retainAll(key);
    }
    Sql alike = store.condition(table, telling);
    List<Row> before = store.select(table, alike, RowStore.LOOKALIKES);
    if (before.size() == RowStore.LOOKALIKES) {
      throw new SQLException(
          "A new row could not be told from %s others. Give the table a key that no trigger changes."
              .formatted(RowStore.LOOKALIKES));
    }
    database.statements().execute(statement(row));
    List<Row> added = RowStore.added(before, store.select(table, alike, RowStore.LOOKALIKES + 1));
    if (added.isEmpty() && database.holdStill(target) && adjusted.add(table.name())) {
      throw new SQLTransactionRollbackException(lost().getMessage(), "40000");
    }
    return only(added);
  }

  /** The values that the server stores exactly as they are sent. */
  private static Map<String, @Nullable Object> distinctive(Row row) {
    Map<String, @Nullable Object> values = new LinkedHashMap<>();
    for (Column column : columns(row)) {
      switch (column.type().kind()) {
        case TEXT, CHAR, INTEGER, DECIMAL, BOOLEAN, DATE, UUID, ENUM ->
            values.put(column.name(), row.values().get(column.name()));
        default -> {}
      }
    }
    return values;
  }

  private static Row only(List<Row> rows) throws SQLException {
    if (rows.size() != 1) {
      throw lost();
    }
    return rows.get(0);
  }

  public static SQLException lost() {
    return new SQLException("A trigger or rule kept the row from being stored as it was given.");
  }

  private static List<Column> columns(Row row) {
    List<Column> columns = new ArrayList<>();
    for (Column column : row.table().columns()) {
      if (column.writable() && row.values().containsKey(column.name())) {
        columns.add(column);
      }
    }
    return columns;
  }

  private static List<Sql.Parameter> parameters(Row row, List<Column> columns) {
    List<Sql.Parameter> parameters = new ArrayList<>(columns.size());
    columns.forEach(c -> parameters.add(new Sql.Parameter(c.type(), row.values().get(c.name()))));
    return parameters;
  }
}
