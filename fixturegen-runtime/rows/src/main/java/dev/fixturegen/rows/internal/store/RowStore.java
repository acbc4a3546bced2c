package dev.fixturegen.rows.internal.store;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.ServerTable;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.name.Columns;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.store.ForeignKeyGraph.Relation;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds, updates and deletes rows by their values. */
public final class RowStore {
  /** Well under SQL Server's limit of 2,100 in a request. */
  private static final int PARAMETERS = 1000;

  /** Rows alike in some values, among which a new one can still be found. */
  public static final int LOOKALIKES = 100_000;

  private final Database database;

  /** A row that refers to another. */
  public record Link(Row child, Relation relation, RowKey parent) {}

  public RowStore(Database database) {
    this.database = database;
  }

  /** Up to so many rows that have these values. */
  public List<Row> find(Table table, Map<String, @Nullable Object> values, int limit)
      throws SQLException {
    return select(table, condition(table, values), limit);
  }

  public List<Row> select(Table table, Sql condition, int limit) throws SQLException {
    ServerTable target = database.target(table);
    String select = "SELECT " + database.selections(target, "");
    Sql query = condition.between(select + " FROM " + target.name() + " WHERE ", "");
    return rows(table, table.columns(), database.first(limit, query));
  }

  /** Up to so many rows, with only the primary key's values. */
  public List<Row> keys(Table table, int limit) throws SQLException {
    String query =
        "SELECT " + list(table, table.keyColumns(), "") + " FROM " + database.name(table);
    return rows(table, table.keyColumns(), database.first(limit, Sql.of(query)));
  }

  /** The row as it is now, if it is still there. */
  public Optional<Row> reread(Row row) throws SQLException {
    return find(row.table(), row.only(RowKey.of(row).columns()), 1).stream().findFirst();
  }

  /** The rows that refer to these parents. The server compares, so its collation counts. */
  public List<Link> children(Relation relation, Collection<Row> parents) throws SQLException {
    List<Link> links = new ArrayList<>();
    Table child = relation.child();
    if (!database.target(child).listed()) {
      return links;
    }
    for (Batch batch : batches(parents)) {
      List<Column> columns = new ArrayList<>(child.columns());
      columns.addAll(batch.key());
      String select =
          list(child, child.columns(), "c.") + ", " + list(batch.table(), batch.key(), "p.");
      Sql query = among(batch, "p.").between("SELECT " + select + join(relation) + " WHERE ", "");
      for (List<@Nullable Object> values : database.statements().query(query, types(columns))) {
        int split = child.columns().size();
        Row parent = row(batch.table(), batch.key(), values.subList(split, values.size()));
        RowKey key = RowKey.of(parent, Columns.names(batch.key()));
        links.add(new Link(row(child, child.columns(), values), relation, key));
      }
    }
    for (Row parent : parents) {
      links.addAll(childrenOfKeyless(relation, parent));
    }
    return links;
  }

  /** MySQL lets a foreign key refer to any indexed column, even of a table that has no key. */
  private List<Link> childrenOfKeyless(Relation relation, Row parent) throws SQLException {
    RowKey key = RowKey.of(parent);
    if (key.unique() || relation.toChild(parent.values()).containsValue(null)) {
      return List.of();
    }
    return find(relation.child(), relation.toChild(parent.values()), LOOKALIKES).stream()
        .map(child -> new Link(child, relation, key))
        .toList();
  }

  /** Changes the row, or one of its twins. */
  public void update(Row row, Map<String, @Nullable Object> changes) throws SQLException {
    Table table = row.table();
    List<Sql> parts = new ArrayList<>();
    changes.forEach(
        (name, value) -> {
          Column column = table.column(name);
          String assignment = database.name(table, column) + " = " + database.parameter(column);
          parts.add(Sql.of(assignment, new Sql.Parameter(column.type(), value)));
        });
    RowKey key = RowKey.of(row);
    Sql set = Sql.join(", ", parts);
    Sql where = condition(table, row.only(key.columns()));
    Sql update =
        key.unique()
            ? Sql.join(" WHERE ", List.of(set, where))
                .between("UPDATE " + database.name(table) + " SET ", "")
            : database.updateOne(database.target(table), set, where);
    database.statements().execute(update);
  }

  /** Changes the row and gives it as it then is, with whatever the server stamped on it. */
  public Row updateAndReread(Row row, Map<String, @Nullable Object> changes) throws SQLException {
    Row expected = row.with(changes);
    if (RowKey.of(expected).unique()) {
      update(row, changes);
      return reread(expected).orElse(expected);
    }
    List<Row> before = find(row.table(), changes, LOOKALIKES);
    update(row, changes);
    return added(before, find(row.table(), changes, LOOKALIKES + 1)).stream()
        .findFirst()
        .orElse(expected);
  }

  /** The rows of the second list beyond those of the first. */
  public static List<Row> added(List<Row> before, List<Row> after) {
    Map<Map<String, @Nullable Object>, Integer> counts = new HashMap<>();
    before.forEach(row -> counts.merge(row.values(), 1, Integer::sum));
    return after.stream().filter(row -> counts.merge(row.values(), -1, Integer::sum) < 0).toList();
  }

  /** The statements that delete these rows: few for rows with keys, and one for each without. */
  public List<Sql> deletions(Collection<Row> rows) {
    List<Sql> deletions = new ArrayList<>();
    for (Batch batch : batches(rows)) {
      String delete = "DELETE FROM " + database.name(batch.table()) + " WHERE ";
      deletions.add(among(batch, "").between(delete, ""));
    }
    for (Row row : rows) {
      RowKey key = RowKey.of(row);
      if (!key.unique()) {
        Sql where = condition(row.table(), row.only(key.columns()));
        deletions.add(database.deleteOne(database.target(row.table()), where));
      }
    }
    return deletions;
  }

  public Sql condition(Table table, Map<String, @Nullable Object> values) {
    List<Sql> parts = new ArrayList<>();
    values.forEach((name, value) -> parts.add(equality(table, table.column(name), "", value)));
    return parts.isEmpty() ? Sql.of("1 = 1") : Sql.join(" AND ", parts);
  }

  public List<Row> rows(Table table, List<Column> columns, Sql query) throws SQLException {
    List<Row> rows = new ArrayList<>();
    for (List<@Nullable Object> values : database.statements().query(query, types(columns))) {
      rows.add(row(table, columns, values));
    }
    return rows;
  }

  /** Rows of one table that go by the same key, few enough for one statement. */
  private record Batch(Table table, List<Column> key, List<Row> rows) {}

  private static List<Batch> batches(Collection<Row> rows) {
    List<Batch> batches = new ArrayList<>();
    Map<List<Object>, Batch> filling = new HashMap<>();
    for (Row row : rows) {
      RowKey key = RowKey.of(row);
      if (key.unique()) {
        List<Object> shape = List.of(key.table(), key.columns());
        Batch batch = filling.get(shape);
        int width = key.columns().size();
        // Composite keys make a chain of ORs, which servers plan slowly when it is long.
        if (batch == null || batch.rows().size() >= PARAMETERS / (width == 1 ? 1 : 10 * width)) {
          List<Column> columns = key.columns().stream().map(row.table()::column).toList();
          batch = new Batch(row.table(), columns, new ArrayList<>());
          filling.put(shape, batch);
          batches.add(batch);
        }
        batch.rows().add(row);
      }
    }
    return batches;
  }

  private Sql among(Batch batch, String prefix) {
    Column first = batch.key().get(0);
    List<Sql> parts = new ArrayList<>();
    if (batch.key().size() == 1) {
      String parameter = database.parameter(first);
      for (Row row : batch.rows()) {
        parts.add(
            Sql.of(parameter, new Sql.Parameter(first.type(), row.values().get(first.name()))));
      }
      return Sql.join(", ", parts)
          .between(prefix + database.name(batch.table(), first) + " IN (", ")");
    }
    for (Row row : batch.rows()) {
      Stream<Sql> equalities =
          batch.key().stream()
              .map(c -> equality(batch.table(), c, prefix, row.values().get(c.name())));
      parts.add(Sql.join(" AND ", equalities.toList()).between("(", ")"));
    }
    return Sql.join(" OR ", parts);
  }

  private Sql equality(Table table, Column column, String prefix, @Nullable Object value) {
    String reference = prefix + database.name(table, column);
    return value == null
        ? Sql.of(reference + " IS NULL")
        : Sql.of(database.equality(column, reference), new Sql.Parameter(column.type(), value));
  }

  private String join(Relation relation) {
    Table child = relation.child();
    Table parent = relation.parent();
    StringJoiner on = new StringJoiner(" AND ");
    for (int i = 0; i < relation.key().columns().size(); i++) {
      String from = database.name(child, child.column(relation.key().columns().get(i)));
      String to = database.name(parent, parent.column(relation.key().parentColumns().get(i)));
      on.add("c." + from + " = p." + to);
    }
    return " FROM " + database.name(child) + " c JOIN " + database.name(parent) + " p ON " + on;
  }

  private String list(Table table, List<Column> columns, String prefix) {
    return columns.stream()
        .map(column -> database.selection(column, prefix + database.name(table, column)))
        .collect(joining(", "));
  }

  private static List<ColumnType> types(List<Column> columns) {
    List<ColumnType> types = new ArrayList<>(columns.size());
    columns.forEach(column -> types.add(column.type()));
    return types;
  }

  private static Row row(Table table, List<Column> columns, List<@Nullable Object> values) {
    Map<String, @Nullable Object> named = new LinkedHashMap<>();
    for (int i = 0; i < columns.size(); i++) {
      named.put(columns.get(i).name(), values.get(i));
    }
    return new Row(table, named);
  }
}
