package dev.fixturegen.rows.internal.query;

import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.query.Query.Filter;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.value.Values;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * For a server that compares JSON as text. It finds how the column spells the value that a filter
 * asks for, so that the order of keys and the blanks between them do not hide a row.
 */
final class JsonSpellings {
  private JsonSpellings() {}

  /** The query, with each JSON value that it asks for in all its stored spellings. */
  static Query added(Database database, Query query) throws SQLException {
    if (database.values().comparesJson()) {
      return query;
    }
    List<Filter> filters = new ArrayList<>();
    for (Filter filter : query.filters()) {
      Operator operator = filter.condition().operator();
      boolean isEquality = operator == Operator.EQUALS || operator == Operator.IN;
      boolean isJson = filter.field().column().type().kind() == ColumnType.Kind.JSON;
      filters.add(isEquality && isJson ? widened(database, filter) : filter);
    }
    return new Query(query.table(), query.joined(), query.shown(), filters, query.order());
  }

  private static Filter widened(Database database, Filter filter) throws SQLException {
    Table table = filter.field().table();
    Column column = filter.field().column();
    Set<@Nullable Object> spellings = new LinkedHashSet<>(filter.operands());
    Select.stream(
        database,
        new Query(table, List.of(), List.of(QueryColumn.of(table, column)), List.of(), List.of()),
        row -> {
          if (filter.operands().stream()
              .anyMatch(value -> Values.same(column.type(), value, row.get(0)))) {
            spellings.add(row.get(0));
          }
          return true;
        });
    return new Filter(
        filter.field(),
        new Condition(Operator.IN, filter.condition().negated()),
        new ArrayList<>(spellings));
  }
}
