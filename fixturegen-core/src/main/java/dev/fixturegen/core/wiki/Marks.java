package dev.fixturegen.core.wiki;

import org.jparsec.Parser;
import org.jspecify.annotations.Nullable;

/** Says what each mark means. */
final class Marks {
  private Marks() {}

  /** The rule for what follows the mark, or null if it opens nothing. */
  static @Nullable Parser<Node> after(Mark mark, String typed, Grammar.Rules in) {
    return switch (mark) {
      case TABLE -> TableRules.table(typed, in);
      case PLAIN_TABLE -> TableRules.plainText(in);
      case HASH -> TableRules.hash(in);
      case DEFINE -> DirectiveRules.define(in);
      case VARIABLE -> DirectiveRules.variable(in);
      case INCLUDE -> DirectiveRules.include(in);
      case SEE -> DirectiveRules.see(in);
      case COMMENT -> BlockRules.comment(in);
      case SECTION -> BlockRules.section(typed, in);
      case LIST_ITEM -> BlockRules.listItem(typed, in);
      case NESTING -> BlockRules.nesting(typed, in);
      case PREFORMAT -> BlockRules.preformatted(in);
      case PATH -> BlockRules.path(in);
      case HEADING, CENTER, META, NOTE -> BlockRules.styledLine(typed, in);
      case LITERAL -> InlineRules.literal(in);
      case BOLD -> InlineRules.pair(mark, "b", in);
      case ITALIC -> InlineRules.pair(mark, "i", in);
      case STRIKE -> InlineRules.pair(mark, "strike", in);
      case STYLE -> InlineRules.style(typed, in);
      case EXPRESSION -> InlineRules.expression(typed, in);
      case TODAY -> InlineRules.today(in);
      case LINK -> LinkRules.url(typed, in);
      case ALIAS -> LinkRules.alias(in);
      case IMAGE -> LinkRules.image(typed, in);
      case ANCHOR -> LinkRules.anchor(in);
      case ANCHOR_LINK -> LinkRules.anchorLink(in);
      default -> null;
    };
  }

  /** What a mark that opens nothing stands for. */
  static Node alone(Mark mark, String typed) {
    return switch (mark) {
      case NEWLINE -> new Node.Html("<br/>");
      case RULE ->
          new Node.Html(
              typed.length() > 4 ? "<hr size=\"" + (typed.length() - 3) + "\"/>\n" : "<hr/>\n");
      case HELP -> new Node.Help();
      // What FitNesse writes for these depends on the day and the server, and is never a table.
      case CONTENTS, HEADINGS, LAST_MODIFIED ->
          new Node.Html("<div class=\"contents\">" + typed + "</div>");
      default -> new Node.Text(typed);
    };
  }
}
