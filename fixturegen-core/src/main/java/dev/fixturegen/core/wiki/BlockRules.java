package dev.fixturegen.core.wiki;

import java.util.List;
import java.util.Set;
import org.jparsec.Parser;
import org.jparsec.Parsers;

/** The rules for markup that takes whole lines. Each starts after its opening mark. */
final class BlockRules {
  private BlockRules() {}

  static Parser<Node> comment(Grammar.Rules in) {
    Scan scan = in.scan();
    return scan.consume(
            at -> {
              int end = scan.text().indexOf('\n', at);
              return scan.spend(at, (end < 0 ? scan.text().length() : end + 1) - at);
            })
        .retn(Nodes.NOTHING);
  }

  /** A collapsible section. Its tables run whether it is open, closed or invisible. */
  static Parser<Node> section(String opener, Grammar.Rules in) {
    Grammar.Rules title = in.in(in.mode().span(in.mode().vocabulary(), Mark.NEWLINE));
    Grammar.Rules body = in.in(in.mode().span(Vocabulary.PAGE, Mark.SECTION_END));
    return Parsers.sequence(
        title.contentNotEmpty().followedBy(title.closerOrCut()),
        body.content(),
        body.closerOrCut().next(in.next(Mark.NEWLINE).asOptional()).succeeds(),
        (heading, content, closed) -> {
          List<Node> all = Nodes.prepend(Node.group(heading), content);
          return closed
              ? Nodes.between("<div class=\"collapsible\">", all, "</div>\n")
              : Nodes.leftOpen(opener, all);
        });
  }

  static Parser<Node> listItem(String opener, Grammar.Rules in) {
    Grammar.Rules item = in.in(in.mode().row(Vocabulary.PAGE, Mark.NEWLINE));
    String list = opener.endsWith("*") ? "ul" : "ol";
    return item.content()
        .between(in.next(Mark.BLANKS).asOptional(), item.closerOrCut())
        .map(
            content ->
                Nodes.between("<" + list + ">\n\t<li>", content, "</li>\n</" + list + ">\n"));
  }

  static Parser<Node> nesting(String opener, Grammar.Rules in) {
    Grammar.Rules inside = in.in(in.mode().nesting());
    return Parsers.sequence(
        inside.content(),
        inside.mark(Mark.NESTING_END).succeeds(),
        (content, closed) -> closed ? Node.group(content) : Nodes.leftOpen(opener, content));
  }

  static Parser<Node> preformatted(Grammar.Rules in) {
    Grammar.Rules inside = in.in(in.mode().span(Vocabulary.PREFORMATTED, Mark.PREFORMAT_END));
    return inside.content().followedBy(inside.closerOrCut()).map(text -> Nodes.tagged("pre", text));
  }

  static Parser<Node> path(Grammar.Rules in) {
    Vocabulary vocabulary = Vocabulary.VALUE.with(in.mode().closers()).with(Set.of(Mark.NEWLINE));
    return in.next(Mark.BLANKS)
        .next(in.in(in.mode().restOfLine(vocabulary)).content())
        .map(path -> Nodes.between("<span class=\"meta\">classpath: ", path, "</span>"));
  }

  /**
   * A heading, a note or the like. It takes the line break, unless it lies in another such line.
   */
  static Parser<Node> styledLine(String opener, Grammar.Rules in) {
    Parser<List<Node>> line =
        in.next(Mark.BLANKS).next(in.in(in.mode().restOfLine(in.mode().vocabulary())).content());
    return (in.mode().rank() == Mode.Rank.LINE
            ? line
            : line.followedBy(in.next(Mark.NEWLINE).asOptional()))
        .map(content -> styled(opener.substring(1), content));
  }

  private static Node styled(String style, List<Node> content) {
    return switch (style) {
      case "c", "C" -> Nodes.tagged("center", content);
      case "meta" -> Nodes.between("<span class=\"meta\">", content, "</span>");
      case "note" -> Nodes.between("<p class=\"note\">", content, "</p>\n");
      default ->
          new Node.Styled(
              content, html -> "<h" + style + ">" + html.trim() + "</h" + style + ">\n");
    };
  }
}
