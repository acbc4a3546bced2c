package dev.fixturegen.core.wiki;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jparsec.Parser;

/** Says what each mark means. */
final class Marks {
  private static final Map<Mark, BiFunction<String, Grammar.Rules, Parser<Node>>> RULES =
      new EnumMap<>(Mark.class);

  static {
    RULES.put(Mark.TABLE, TableRules::table);
    RULES.put(Mark.PLAIN_TABLE, (typed, in) -> TableRules.plainText(in));
    RULES.put(Mark.HASH, (typed, in) -> TableRules.hash(in));
    RULES.put(Mark.DEFINE, (typed, in) -> DirectiveRules.define(in));
    RULES.put(Mark.VARIABLE, (typed, in) -> DirectiveRules.variable(in));
    RULES.put(Mark.INCLUDE, (typed, in) -> DirectiveRules.include(in));
    RULES.put(Mark.SEE, (typed, in) -> DirectiveRules.see(in));
    RULES.put(Mark.COMMENT, (typed, in) -> BlockRules.comment(in));
    RULES.put(Mark.SECTION, BlockRules::section);
    RULES.put(Mark.LIST_ITEM, BlockRules::listItem);
    RULES.put(Mark.NESTING, BlockRules::nesting);
    RULES.put(Mark.PREFORMAT, (typed, in) -> BlockRules.preformatted(in));
    RULES.put(Mark.PATH, (typed, in) -> BlockRules.path(in));
    for (Mark line : List.of(Mark.HEADING, Mark.CENTER, Mark.META, Mark.NOTE)) {
      RULES.put(line, BlockRules::styledLine);
    }
    RULES.put(Mark.LITERAL, (typed, in) -> InlineRules.literal(in));
    RULES.put(Mark.BOLD, (typed, in) -> InlineRules.pair(Mark.BOLD, "b", in));
    RULES.put(Mark.ITALIC, (typed, in) -> InlineRules.pair(Mark.ITALIC, "i", in));
    RULES.put(Mark.STRIKE, (typed, in) -> InlineRules.pair(Mark.STRIKE, "strike", in));
    RULES.put(Mark.STYLE, InlineRules::style);
    RULES.put(Mark.EXPRESSION, InlineRules::expression);
    RULES.put(Mark.TODAY, (typed, in) -> InlineRules.today(in));
    RULES.put(Mark.LINK, LinkRules::url);
    RULES.put(Mark.ALIAS, (typed, in) -> LinkRules.alias(in));
    RULES.put(Mark.IMAGE, LinkRules::image);
    RULES.put(Mark.ANCHOR, (typed, in) -> LinkRules.anchor(in));
    RULES.put(Mark.ANCHOR_LINK, (typed, in) -> LinkRules.anchorLink(in));
  }

  private Marks() {}

  static boolean opensNothing(Mark mark) {
    return !RULES.containsKey(mark);
  }

  /** The rule for what follows a mark that opens something. */
  static Parser<Node> after(Mark mark, String typed, Grammar.Rules in) {
    return Objects.requireNonNull(RULES.get(mark)).apply(typed, in);
  }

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
