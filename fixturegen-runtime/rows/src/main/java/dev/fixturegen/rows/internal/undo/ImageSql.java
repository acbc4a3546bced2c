package dev.fixturegen.rows.internal.undo;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.ExactValues;
import dev.fixturegen.rows.internal.database.ExactValues.Carrier;
import dev.fixturegen.rows.internal.database.Locks;
import dev.fixturegen.rows.internal.database.Locks.Reading;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.store.ForeignKeyGraph;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Writes the statements that read and write exact rows. None reaches the rows of a table's heirs.
 */
final class ImageSql {
  /** Well under the least limit that a server has for a request. */
  private static final int PARAMETERS = 1000;

  private final Database database;
  private final ExactValues exact;

  ImageSql(Database database) {
    this.database = database;
    this.exact = database.exactValues();
  }

  Sql select(Table table, List<Column> columns, Sql condition, Reading reading)
      throws SQLException {
    return select(list(table, columns, ""), table, condition, reading);
  }

  Sql select(String list, Table table, Sql condition, Reading reading) throws SQLException {
    Locks locks = database.locks();
    return own(table, "", condition)
        .between(
            "SELECT " + list + " FROM " + locks.source(database.name(table), reading) + " WHERE ",
            locks.clause(reading));
  }

  /**
   * The children's columns and then the parents' identifying ones. The server's collation decides.
   */
  Sql children(ForeignKeyGraph.Relation relation, List<RowImage> parents) throws SQLException {
    Table child = relation.child();
    Table parent = relation.parent();
    StringJoiner on = new StringJoiner(" AND ");
    for (int i = 0; i < relation.key().columns().size(); i++) {
      on.add(
          "c."
              + database.name(child, child.column(relation.key().columns().get(i)))
              + " = p."
              + database.name(parent, parent.column(relation.key().parentColumns().get(i))));
    }
    Locks locks = database.locks();
    return own(child, "c.", own(parent, "p.", among(parents, "p.")))
        .between(
            "SELECT %s, %s FROM %s JOIN %s p ON %s WHERE "
                .formatted(
                    list(child, child.columns(), "c."),
                    list(parent, RowId.columnsOf(parent), "p."),
                    locks.source(database.name(child) + " c", Reading.LATEST),
                    database.name(parent),
                    on),
            locks.clause(Reading.LATEST));
  }

  Sql insert(RowImage row) {
    List<Column> columns = row.table().columns().stream().filter(Column::writable).toList();
    return new Sql(
        database.insert(
            database.target(row.table()), columns, column -> carrier(column).parameter()),
        columns.stream()
            .map(column -> carrier(column).bound(row.cells().get(column.name())))
            .toList());
  }

  /** Changes the row, or one of its twins. */
  Sql update(RowImage row, Map<String, @Nullable String> cells) throws SQLException {
    Table table = row.table();
    List<Sql> assignments = new ArrayList<>();
    cells.forEach(
        (name, cell) ->
            assignments.add(
                carrier(table.column(name))
                    .write(cell)
                    .between(database.name(table, table.column(name)) + " = ", "")));
    return update(row, Sql.join(", ", assignments));
  }

  Sql update(RowImage row, Sql assignments) throws SQLException {
    Sql where = own(row.table(), "", among(List.of(row), ""));
    return row.id().unique()
        ? Sql.join(" WHERE ", List.of(assignments, where))
            .between("UPDATE " + database.name(row.table()) + " SET ", "")
        : database.updateOne(database.target(row.table()), assignments, where);
  }

  /** Deletes a batch of rows. Of twins it deletes one. */
  Sql delete(List<RowImage> batch) throws SQLException {
    Table table = batch.get(0).table();
    Sql where = own(table, "", among(batch, ""));
    return batch.get(0).id().unique()
        ? where.between("DELETE FROM " + database.name(table) + " WHERE ", "")
        : database.deleteOne(database.target(table), where);
  }

  /**
   * Rows of one table that go by the same key, few enough for one statement. One with no key is
   * alone.
   */
  static List<List<RowImage>> batches(Collection<RowImage> rows) {
    List<List<RowImage>> batches = new ArrayList<>();
    Map<List<Object>, List<RowImage>> filling = new HashMap<>();
    for (RowImage row : rows) {
      RowId id = row.id();
      List<Object> shape = List.of(id.table(), id.columns());
      int width = id.columns().size();
      List<RowImage> batch = id.unique() ? filling.get(shape) : null;
      // Composite keys make a chain of ORs, which servers plan slowly when it is long.
      if (batch == null || batch.size() >= PARAMETERS / (width == 1 ? 1 : 10 * width)) {
        batch = new ArrayList<>();
        batches.add(batch);
        if (id.unique()) {
          filling.put(shape, batch);
        }
      }
      batch.add(row);
    }
    return batches;
  }

  /** The condition that finds a batch: by key, or else by being identical in every cell. */
  Sql among(List<RowImage> batch, String prefix) {
    RowId id = batch.get(0).id();
    Table table = batch.get(0).table();
    if (id.unique() && id.columns().size() == 1) {
      Column key = table.column(id.columns().get(0));
      Carrier carrier = carrier(key);
      return Sql.join(
              ", ", batch.stream().map(row -> carrier.write(row.cells().get(key.name()))).toList())
          .between(prefix + database.name(table, key) + " IN (", ")");
    }
    return Sql.join(
            " OR ",
            batch.stream()
                .map(
                    row ->
                        holding(table, row.only(id.columns()), prefix, !id.unique())
                            .between("(", ")"))
                .toList())
        .between("(", ")");
  }

  /** The condition that these cells be equal as the server sees it, or else identical. */
  Sql holding(Table table, Map<String, @Nullable String> cells, String prefix, boolean identical) {
    List<Sql> parts = new ArrayList<>();
    cells.forEach(
        (name, cell) -> {
          Carrier carrier = carrier(table.column(name));
          String reference = prefix + database.name(table, table.column(name));
          parts.add(
              cell == null
                  ? Sql.of(reference + " IS NULL")
                  : identical
                      ? Sql.of(exact.identical(carrier, reference), carrier.bound(cell))
                      : carrier.write(cell).between(reference + " = ", ""));
        });
    return parts.isEmpty() ? Sql.of("1 = 1") : Sql.join(" AND ", parts);
  }

  String list(Table table, List<Column> columns, String prefix) {
    return columns.stream()
        .map(column -> carrier(column).selection().apply(prefix + database.name(table, column)))
        .collect(joining(", "));
  }

  List<ColumnType> types(List<Column> columns) {
    return columns.stream()
        .map(column -> carrier(column).type())
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private Carrier carrier(Column column) {
    return exact.carrier(column.type());
  }

  private Sql own(Table table, String prefix, Sql condition) throws SQLException {
    return database
        .ownRows(table, prefix)
        .map(own -> Sql.join(" AND ", List.of(condition, own)))
        .orElse(condition);
  }
}
