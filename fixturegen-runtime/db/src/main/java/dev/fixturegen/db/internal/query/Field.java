package dev.fixturegen.db.internal.query;

import dev.fixturegen.db.internal.schema.Column;
import dev.fixturegen.db.internal.schema.Table;

/** A column of the query's first table, or of the table at the end of a route from it. */
public record Field(Route route, Table table, Column column) {

  /** A column of the first table. */
  public static Field of(Table table, Column column) {
    return new Field(Route.HOME, table, column);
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
