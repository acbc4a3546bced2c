package dev.fixturegen.core.wiki;

import static dev.fixturegen.core.wiki.Placement.ANYWHERE;
import static dev.fixturegen.core.wiki.Placement.LINE_OR_CELL_START;
import static dev.fixturegen.core.wiki.Placement.LINE_START;
import static org.jparsec.pattern.Patterns.among;
import static org.jparsec.pattern.Patterns.isChar;
import static org.jparsec.pattern.Patterns.string;

import org.jparsec.pattern.CharPredicate;
import org.jparsec.pattern.CharPredicates;
import org.jparsec.pattern.Pattern;
import org.jparsec.pattern.Patterns;

/**
 * The marks of the wiki language. Where several fit, the first wins. Many mean nothing on their
 * own, but they end a word, and so decide what is a WikiWord or an e-mail address.
 */
@SuppressWarnings("ImmutableEnumChecker") // jparsec's patterns are immutable but not annotated.
enum Mark {
  LINK(ANYWHERE, "h", string("http://").or(string("https://"))),
  TABLE(LINE_START, "|!-^", isChar('-').optional().next(among("!^").optional()).next(isChar('|'))),
  HASH(ANYWHERE, "!{"),
  HEADING(LINE_OR_CELL_START, "!", isChar('!').next(Patterns.range('1', '6'))),
  LITERAL(ANYWHERE, "!-"),
  NESTING(ANYWHERE, "!("),
  SECTION(
      LINE_START, "!", string("!*").next(run('*')).next(among("<>").optional()).next(blanks(1))),
  ANCHOR(ANYWHERE, "!anchor"),
  CONTENTS(LINE_OR_CELL_START, "!contents"),
  CENTER(LINE_OR_CELL_START, "!", isChar('!').next(among("cC"))),
  DEFINE(LINE_OR_CELL_START, "!define"),
  HELP(ANYWHERE, "!help"),
  INCLUDE(LINE_OR_CELL_START, "!include"),
  META(LINE_OR_CELL_START, "!meta"),
  NOTE(LINE_OR_CELL_START, "!note"),
  PATH(LINE_OR_CELL_START, "!path"),
  PLAIN_TABLE(LINE_START, "!["),
  SEE(LINE_OR_CELL_START, "!", string("!see").next(blanks(1))),
  STYLE(
      ANYWHERE,
      "!",
      string("!style_")
          .next(Patterns.times(1, 200, CharPredicates.notAmong("({[")))
          .next(among("({["))),
  LAST_MODIFIED(ANYWHERE, "!lastmodified"),
  IMAGE(ANYWHERE, "!", string("!img").next(isChar('-').next(among("lr")).optional())),
  TODAY(ANYWHERE, "!today"),
  HEADINGS(LINE_OR_CELL_START, "!headings"),
  SIGNED_NUMBER(ANYWHERE, "+-", among("+-").next(Patterns.many1(CharPredicates.range('0', '9')))),
  RULE(ANYWHERE, "-", string("----").next(run('-'))),
  LITERAL_END(ANYWHERE, "-!"),
  STRIKE(ANYWHERE, "--"),
  DATE_OPTION(ANYWHERE, "-", string("-xml").or(string("-t"))),
  ALIAS(ANYWHERE, "[["),
  LIST_ITEM(
      LINE_START, " ", blanks(1).next(isChar('*').or(Patterns.range('1', '9').next(isChar(' '))))),
  COMMENT(LINE_START, "#"),
  BLANKS(ANYWHERE, " ", blanks(1)),
  SECTION_END(LINE_START, "*", isChar('*').next(run('*')).next(isChar('!'))),
  NEWLINE(ANYWHERE, "\n"),
  COLON(ANYWHERE, ":"),
  COMMA(ANYWHERE, ","),
  EXPRESSION(ANYWHERE, "${="),
  EXPRESSION_END(ANYWHERE, "=}"),
  VARIABLE(ANYWHERE, "${"),
  PREFORMAT(ANYWHERE, "{{{"),
  PREFORMAT_END(ANYWHERE, "}}}"),
  NESTING_END(ANYWHERE, ")!"),
  PLAIN_TABLE_END(LINE_START, "]!"),
  PARENTHESIS(ANYWHERE, "("),
  PARENTHESIS_END(ANYWHERE, ")"),
  BRACE(ANYWHERE, "{"),
  BRACE_END(ANYWHERE, "}"),
  BRACKET(ANYWHERE, "["),
  BRACKET_END(ANYWHERE, "]"),
  BOLD(ANYWHERE, "'''"),
  ITALIC(ANYWHERE, "''"),
  ANCHOR_LINK(ANYWHERE, ".#"),
  /** A pipe. At the end of a line it takes the line break and the next row's first pipe too. */
  CELL_END(
      ANYWHERE,
      "|",
      new Pattern() {
        @Override
        public int match(CharSequence text, int at, int end) {
          return cellEndLength(text.toString(), at);
        }
      }),
  /** The character that a plain text table chose to part its cells. */
  SEPARATOR(ANYWHERE, "", Patterns.ANY_CHAR);

  private final Placement placement;
  private final String initials;
  private final Pattern pattern;

  Mark(Placement placement, String spelling) {
    this(placement, spelling.substring(0, 1), string(spelling));
  }

  Mark(Placement placement, String initials, Pattern pattern) {
    this.placement = placement;
    this.initials = initials;
    this.pattern = pattern;
  }

  /** The characters it can start with. A space stands for every blank. */
  String initials() {
    return initials;
  }

  /** How long this mark is at that place, or -1 if it is not there. */
  int lengthAt(String text, int at, boolean inCell) {
    if (placement == LINE_START && !placement.allows(text, at, inCell)) {
      return Pattern.MISMATCH;
    }
    int length = pattern.match(text, at, text.length());
    return length > 0 && placement.allows(text, at, inCell) ? length : Pattern.MISMATCH;
  }

  /** Whether it ends the word that starts at the first index, though it is no mark where it is. */
  boolean endsFirstWord(String text, int start, int at, boolean inCell) {
    return placement.allowsAfterMark(text, start, inCell)
        && pattern.match(text, at, text.length()) > 0;
  }

  boolean needsPlace() {
    return placement != ANYWHERE;
  }

  /** The length of {@link #CELL_END} at that place, or -1. */
  static int cellEndLength(String text, int at) {
    if (at >= text.length() || text.charAt(at) != '|') {
      return Pattern.MISMATCH;
    }
    int end = at + 1;
    while (end < text.length() && Placement.isBlank(text.charAt(end))) {
      end++;
    }
    if (end == text.length() || text.charAt(end) != '\n') {
      return 1;
    }
    return end + (text.startsWith("|", end + 1) ? 2 : 1) - at;
  }

  /** The mark that closes an opening bracket. */
  static Mark closing(char bracket) {
    return switch (bracket) {
      case '{' -> BRACE_END;
      case '[' -> BRACKET_END;
      default -> PARENTHESIS_END;
    };
  }

  private static Pattern run(char c) {
    return Patterns.many(CharPredicates.isChar(c));
  }

  private static Pattern blanks(int minimum) {
    CharPredicate blank = Placement::isBlank;
    return Patterns.atLeast(minimum, blank);
  }
}
