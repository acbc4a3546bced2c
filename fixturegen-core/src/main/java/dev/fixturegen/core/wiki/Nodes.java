package dev.fixturegen.core.wiki;

import java.util.ArrayList;
import java.util.List;

/** Small ways to put nodes together. */
final class Nodes {
  static final Node NOTHING = new Node.Html("");

  private Nodes() {}

  static List<Node> prepend(Node first, List<Node> rest) {
    List<Node> all = new ArrayList<>(rest.size() + 1);
    all.add(first);
    all.addAll(rest);
    return all;
  }

  static Node between(String before, List<Node> content, String after) {
    return new Node.Styled(content, html -> before + html + after);
  }

  static Node tagged(String tag, List<Node> content) {
    return between("<" + tag + ">", content, "</" + tag + ">");
  }

  /** An opening mark that nothing closes is text, though what follows was read as inside it. */
  static Node leftOpen(String mark, List<Node> content) {
    return Node.group(prepend(new Node.Text(mark), content));
  }
}
