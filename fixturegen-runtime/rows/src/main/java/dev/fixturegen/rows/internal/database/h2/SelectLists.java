package dev.fixturegen.rows.internal.database.h2;

import dev.fixturegen.rows.internal.database.h2.BracketedSql.Leaf;
import dev.fixturegen.rows.internal.sql.SqlToken;
import java.util.ArrayList;
import java.util.List;

/** T-SQL may name a selected column as {@code total = a + b}, which H2 takes for a comparison. */
final class SelectLists {
  private static final List<String> ENDS = List.of("from", "where", "union", "into", "order");

  private SelectLists() {}

  /** The nodes with each such name moved behind its expression. */
  static List<BracketedSql> withTrailingAliases(List<BracketedSql> nodes) {
    List<BracketedSql> result = new ArrayList<>();
    List<BracketedSql> alias = List.of();
    boolean inList = false;
    boolean atItem = false;
    int i = 0;
    while (i < nodes.size()) {
      BracketedSql node = nodes.get(i++);
      boolean ends = ENDS.stream().anyMatch(node::is);
      if (atItem && node instanceof Leaf name && i < nodes.size() && nodes.get(i).is("=")) {
        alias =
            List.of(
                new Leaf(name.token().respelled(SqlToken.Kind.WORD, "AS")),
                new Leaf(name.token().respelled(SqlToken.Kind.QUOTED_NAME, name.token().value())));
        atItem = false;
        i++;
        continue;
      } else if (ends || node.is(",")) {
        result.addAll(alias);
        alias = List.of();
      }
      result.add(node);
      inList = node.is("select") || (inList && !ends);
      atItem =
          inList
              && (node.is("select") || node.is("distinct") || node.is("percent") || node.is(","));
    }
    result.addAll(alias);
    return result;
  }
}
