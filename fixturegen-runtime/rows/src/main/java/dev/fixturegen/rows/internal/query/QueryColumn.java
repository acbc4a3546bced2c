package dev.fixturegen.rows.internal.query;

import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.Table;

/** A column of the query's first table, or of the table at the end of a route from it. */
public record QueryColumn(JoinPath route, Table table, Column column) {

  /** A column of the first table. */
  public static QueryColumn of(Table table, Column column) {
    return new QueryColumn(JoinPath.HOME, table, column);
  }

  /** Whether the column is the first table's own. */
  public boolean isOwn() {
    return route.isHome();
  }

  @Override
  public String toString() {
    return table.name().name() + "." + column.name();
  }
}
