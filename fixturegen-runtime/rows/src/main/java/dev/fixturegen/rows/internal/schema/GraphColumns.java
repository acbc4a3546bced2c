package dev.fixturegen.rows.internal.schema;

import java.util.Set;

/** The pseudo-columns of SQL Server's node and edge tables. Each holds a reference in JSON. */
public final class GraphColumns {
  public static final String NODE = "$node_id";
  public static final String EDGE = "$edge_id";
  public static final String FROM = "$from_id";
  public static final String TO = "$to_id";
  public static final Set<String> ALL = Set.of(NODE, EDGE, FROM, TO);

  private GraphColumns() {}

  /** Whether the column is a node's or an edge's own identifier. */
  public static boolean isIdentifier(Column column) {
    return !column.writable() && (column.name().equals(NODE) || column.name().equals(EDGE));
  }

  /** Whether the key is one end of an edge, whose node may also lie in another table. */
  public static boolean isEnd(ForeignKey key) {
    return key.parentColumns().contains(NODE);
  }
}
