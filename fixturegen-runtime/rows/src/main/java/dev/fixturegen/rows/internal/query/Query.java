package dev.fixturegen.rows.internal.query;

import dev.fixturegen.rows.internal.schema.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What to select.
 *
 * @param joined routes to the tables that a row must have a partner in
 * @param order what to sort by before the primary keys
 */
public record Query(
    Table table,
    List<JoinPath> joined,
    List<QueryColumn> shown,
    List<Filter> filters,
    List<Order> order) {

  /** One condition on the rows. */
  public record Filter(QueryColumn field, Condition condition, List<@Nullable Object> operands) {}

  /** One column to sort by. NULL sorts as the greatest value, on every database. */
  public record Order(QueryColumn field, boolean descending) {}

  /** Whole rows of one table that hold these values. */
  public static Query rowsOf(Table table, Map<String, @Nullable Object> values) {
    List<Filter> filters = new ArrayList<>();
    values.forEach(
        (name, value) ->
            filters.add(
                new Filter(
                    QueryColumn.of(table, table.column(name)),
                    Condition.EQUALS,
                    Collections.singletonList(value))));
    List<QueryColumn> all =
        table.columns().stream().map(column -> QueryColumn.of(table, column)).toList();
    return new Query(table, List.of(), all, filters, List.of());
  }
}
