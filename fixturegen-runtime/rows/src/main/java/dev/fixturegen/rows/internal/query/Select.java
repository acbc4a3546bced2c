package dev.fixturegen.rows.internal.query;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.SchemaDrift;
import dev.fixturegen.rows.internal.database.ServerMessages;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.store.Row;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Runs queries. Rows stream, so that a table of any size needs little memory. */
public final class Select {
  private static final int FETCH_SIZE = 1000;

  private Select() {}

  /** Hands over the values of each row's shown fields, for as long as the reader answers true. */
  public static void stream(
      Database database, Query query, Predicate<List<@Nullable Object>> reader)
      throws SQLException {
    run(
        database,
        query.table(),
        new SelectWriter(database, JsonSpellings.added(database, query)).rows(),
        result -> {
          List<@Nullable Object> values = new ArrayList<>(query.shown().size());
          for (QueryColumn field : query.shown()) {
            values.add(database.values().read(result, values.size() + 1, field.column().type()));
          }
          return reader.test(values);
        });
  }

  /** The first rows of the table that hold these values, in the order of its key. */
  public static List<Row> rows(
      Database database, Table table, Map<String, @Nullable Object> values, int limit)
      throws SQLException {
    List<Row> rows = new ArrayList<>();
    stream(
        database,
        Query.rowsOf(table, values),
        row -> rows.add(asRow(table, row)) && rows.size() < limit);
    return rows;
  }

  /** The row that has these values for the table's columns, in their order. */
  public static Row asRow(Table table, List<@Nullable Object> values) {
    Map<String, @Nullable Object> byName = new LinkedHashMap<>();
    table.columns().forEach(column -> byName.put(column.name(), values.get(byName.size())));
    return new Row(table, byName);
  }

  /** How many rows the query gives. */
  public static long count(Database database, Query query) throws SQLException {
    AtomicLong count = new AtomicLong();
    run(
        database,
        query.table(),
        new SelectWriter(database, JsonSpellings.added(database, query)).count(),
        result -> {
          count.set(result.getLong(1));
          return false;
        });
    return count.get();
  }

  private interface Reader {
    boolean read(ResultSet row) throws SQLException;
  }

  private static void run(Database database, Table table, Sql sql, Reader reader)
      throws SQLException {
    try {
      read(database, sql, reader);
    } catch (SQLException e) {
      if (database.locks().isTimeout(e)) {
        throw new FixtureException(
            "Cannot read %s, because another session keeps it locked: %s"
                .formatted(table.name(), ServerMessages.plain(e)),
            e);
      }
      throw SchemaDrift.explain(e, database, table);
    }
  }

  /** Inside a transaction, since PostgreSQL streams only there. */
  private static void read(Database database, Sql sql, Reader reader) throws SQLException {
    database.atomically(
        () -> {
          try (PreparedStatement statement = database.connection().prepareStatement(sql.text())) {
            statement.setFetchSize(FETCH_SIZE);
            int index = 1;
            for (Sql.Parameter parameter : sql.parameters()) {
              database.values().bind(statement, index++, parameter.type(), parameter.value());
            }
            try (ResultSet result = statement.executeQuery()) {
              boolean wanted = true;
              while (wanted && result.next()) {
                wanted = reader.read(result);
              }
              return wanted;
            }
          }
        });
  }
}
