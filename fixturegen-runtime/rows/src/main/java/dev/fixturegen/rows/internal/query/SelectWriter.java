package dev.fixturegen.rows.internal.query;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.query.Query.Filter;
import dev.fixturegen.rows.internal.query.Query.Order;
import dev.fixturegen.rows.internal.schema.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes a query as SQL. Children that only filters mention go into an EXISTS, so that a merchant
 * with three matching payments is still one row.
 */
final class SelectWriter {
  private final Database database;
  private final Query query;

  /** Every table of the statement, each after the one that it is joined to. */
  private final List<JoinPath> routes = new ArrayList<>();

  SelectWriter(Database database, Query query) {
    this.database = database;
    this.query = query;
    add(JoinPath.HOME);
    visibleRoutes().forEach(this::add);
    query.filters().forEach(filter -> add(filter.field().route()));
  }

  Sql rows() {
    String shown =
        query.shown().stream()
            .map(field -> database.selection(field.column(), reference(field)))
            .collect(joining(", "));
    return from(JoinPath.HOME).between("SELECT " + (shown.isEmpty() ? "1" : shown), orderBy());
  }

  Sql count() {
    return from(JoinPath.HOME).between("SELECT COUNT(*)", "");
  }

  /** FROM and WHERE for the whole statement, or for the EXISTS that starts at this route. */
  private Sql from(JoinPath start) {
    StringBuilder tables = new StringBuilder(" FROM " + source(start));
    List<Sql> conditions = new ArrayList<>();
    if (!start.isHome()) {
      conditions.add(Sql.of(link(start)));
    }
    for (Filter filter : query.filters()) {
      if (block(filter.field().route()).equals(start)) {
        conditions.add(new FilterWriter(database, filter, reference(filter.field())).write());
      }
    }
    for (JoinPath route : routes) {
      if (route.isHome() || !block(route.withoutLast()).equals(start)) {
        continue;
      }
      if (startsBlock(route)) {
        conditions.add(from(route).between("EXISTS (SELECT 1", ")"));
      } else {
        boolean inner = query.joined().stream().anyMatch(joined -> joined.startsWith(route));
        tables
            .append(inner ? " JOIN " : " LEFT JOIN ")
            .append(source(route) + " ON " + link(route));
      }
    }
    return Sql.join(" AND ", conditions)
        .between(tables + (conditions.isEmpty() ? "" : " WHERE "), "");
  }

  private String orderBy() {
    Map<String, String> terms = new LinkedHashMap<>();
    for (Order order : query.order()) {
      String column = reference(order.field());
      String direction = order.descending() ? " DESC" : "";
      boolean mayBeNull = order.field().column().nullable() || !order.field().isOwn();
      String nulls = "CASE WHEN " + column + " IS NULL THEN 1 ELSE 0 END" + direction + ", ";
      String value = database.values().comparable(order.field().column().type(), column);
      terms.putIfAbsent(column, (mayBeNull ? nulls : "") + value + direction);
    }
    for (JoinPath route : routes) {
      if (route.isHome() || (!route.last().toParent() && block(route).isHome())) {
        table(route).keyColumns().stream()
            .map(column -> reference(route, column.name()))
            .forEach(column -> terms.putIfAbsent(column, column));
      }
    }
    return terms.isEmpty() ? "" : " ORDER BY " + String.join(", ", terms.values());
  }

  /** The start of the EXISTS that holds this table, or home for the statement itself. */
  private JoinPath block(JoinPath route) {
    return route.isHome() || startsBlock(route) ? route : block(route.withoutLast());
  }

  private boolean startsBlock(JoinPath route) {
    return !route.isHome()
        && !route.last().toParent()
        && visibleRoutes().noneMatch(visible -> visible.startsWith(route));
  }

  private Stream<JoinPath> visibleRoutes() {
    Stream<QueryColumn> fields =
        Stream.concat(query.shown().stream(), query.order().stream().map(Order::field));
    return Stream.concat(query.joined().stream(), fields.map(QueryColumn::route));
  }

  private void add(JoinPath route) {
    if (!routes.contains(route)) {
      if (!route.isHome()) {
        add(route.withoutLast());
      }
      routes.add(route);
    }
  }

  private String link(JoinPath route) {
    JoinStep step = route.last();
    return IntStream.range(0, step.toColumns().size())
        .mapToObj(
            i ->
                reference(route, step.toColumns().get(i))
                    + " = "
                    + reference(route.withoutLast(), step.fromColumns().get(i)))
        .collect(joining(" AND "));
  }

  private String source(JoinPath route) {
    return database.name(table(route)) + " " + alias(route);
  }

  private String reference(QueryColumn field) {
    return reference(field.route(), field.column().name());
  }

  private String reference(JoinPath route, String column) {
    Table table = table(route);
    return alias(route) + "." + database.name(table, table.column(column));
  }

  private String alias(JoinPath route) {
    return "t" + routes.indexOf(route);
  }

  private Table table(JoinPath route) {
    return route.isHome()
        ? query.table()
        : database.schema().table(route.last().to()).orElseThrow();
  }
}
