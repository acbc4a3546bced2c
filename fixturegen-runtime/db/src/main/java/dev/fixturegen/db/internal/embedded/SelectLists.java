package dev.fixturegen.db.internal.embedded;

import dev.fixturegen.db.internal.embedded.Node.Leaf;
import dev.fixturegen.db.internal.expression.Token;
import java.util.ArrayList;
import java.util.List;

/** T-SQL may name a selected column as {@code total = a + b}, which H2 takes for a comparison. */
final class SelectLists {
  private static final List<String> ENDS = List.of("from", "where", "union", "into", "order");

  private SelectLists() {}

  /** The nodes with each such name moved behind its expression. */
  static List<Node> withTrailingAliases(List<Node> nodes) {
    List<Node> result = new ArrayList<>();
    List<Node> alias = List.of();
    boolean inList = false;
    boolean atItem = false;
    int i = 0;
    while (i < nodes.size()) {
      Node node = nodes.get(i++);
      boolean ends = ENDS.stream().anyMatch(node::is);
      if (atItem && node instanceof Leaf name && i < nodes.size() && nodes.get(i).is("=")) {
        alias = List.of(leaf(Token.Kind.WORD, "AS"), leaf(Token.Kind.QUOTED, name.token().text()));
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

  private static Node leaf(Token.Kind kind, String text) {
    return new Leaf(new Token(kind, text, 0));
  }
}
