package dev.fixturegen.rows.builder;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.query.Query;
import dev.fixturegen.rows.internal.query.Select;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.scope.Scope;
import dev.fixturegen.rows.internal.scope.Sessions;
import dev.fixturegen.rows.internal.store.Row;
import dev.fixturegen.rows.internal.value.JavaValues;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Values for some columns of a table: of a row to insert, or of the rows to find. The build
 * generates a subclass with a setter for each column and parent.
 *
 * <pre>{@code
 * var shop = Rows.shop().name("Corner").insert();
 * Rows.sale().shop(shop).insert(100);
 * long sales = Rows.sale().shop(shop).count();
 * }</pre>
 *
 * <p>Rows belong to the running page, or to a test with {@link
 * dev.fixturegen.rows.junit.CleanRows}. A builder can be used again, by one thread at a time.
 *
 * @param <R> a row of the table as it is stored
 */
public abstract class RowBuilder<R extends StoredRow> {
  private final QualifiedName name;
  private final Supplier<R> blankRow;
  private final Map<String, @Nullable Object> values = new LinkedHashMap<>();

  protected RowBuilder(String schema, String table, Supplier<R> blankRow) {
    this.name = new QualifiedName(schema, table);
    this.blankRow = blankRow;
  }

  /** Inserts the rows in their order, in far fewer statements than one by one. */
  public static <R extends StoredRow> List<R> insertAll(List<? extends RowBuilder<R>> rows) {
    if (rows.isEmpty()) {
      return List.of();
    }
    Scope test = Sessions.runningTest();
    RowBuilder<R> first = rows.get(0);
    Table table = test.environment().table(first.name);
    List<Map<String, @Nullable Object>> given = new ArrayList<>(rows.size());
    for (RowBuilder<R> row : rows) {
      if (!row.name.equals(first.name)) {
        throw new IllegalArgumentException(
            "Rows of %s and of %s cannot go in at once.".formatted(first.name, row.name));
      }
      given.add(row.canonical(test, table));
    }
    return first.typed(test.run((database, workspace) -> workspace.insertAll(table, given)));
  }

  /**
   * Inserts a row. Its other mandatory columns are filled, and the parents that it lacks are made.
   */
  public final R insert() {
    return insert(1).get(0);
  }

  /** Inserts so many rows with these values. Each is filled differently. */
  public final List<R> insert(int count) {
    return insertAll(Collections.nCopies(count, this));
  }

  /** The one row with these values. None or several is a failure. */
  public final R find() {
    List<R> found = select(2);
    if (found.size() != 1) {
      throw new FixtureException(
          "There %s of %s with %s."
              .formatted(found.isEmpty() ? "is no row" : "are several rows", name, values));
    }
    return found.get(0);
  }

  /** All rows with these values, in the order of their key. */
  public final List<R> findAll() {
    return select(Integer.MAX_VALUE);
  }

  /** How many rows have these values. */
  public final long count() {
    Scope test = Sessions.runningTest();
    Table table = test.environment().table(name);
    return test.run(
        (database, workspace) ->
            Select.count(database, Query.rowsOf(table, canonical(test, table))));
  }

  /** Gives the column a value. Null is SQL's NULL, and not an omitted value. */
  protected final void set(String column, @Nullable Object value) {
    values.put(column, value);
  }

  /** Gives the column the value that the parent has in its own. */
  protected final void refer(String column, @Nullable StoredRow parent, String parentColumn) {
    values.put(column, parent == null ? null : parent.canonical(parentColumn));
  }

  private List<R> select(int limit) {
    Scope test = Sessions.runningTest();
    Table table = test.environment().table(name);
    return typed(
        test.run(
            (database, workspace) -> Select.rows(database, table, canonical(test, table), limit)));
  }

  private Map<String, @Nullable Object> canonical(Scope test, Table table) {
    Map<String, @Nullable Object> canonical = new LinkedHashMap<>();
    values.forEach(
        (column, value) ->
            canonical.put(
                column,
                value == null
                    ? null
                    : test.literals().fitting(table.column(column), JavaValues.canonical(value))));
    return canonical;
  }

  private List<R> typed(List<Row> rows) {
    List<R> typed = new ArrayList<>(rows.size());
    for (Row row : rows) {
      R blank = blankRow.get();
      blank.hold(row);
      typed.add(blank);
    }
    return Collections.unmodifiableList(typed);
  }
}
