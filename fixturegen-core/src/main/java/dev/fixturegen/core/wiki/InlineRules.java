package dev.fixturegen.core.wiki;

import java.text.SimpleDateFormat;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Date;
import java.util.Locale;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jparsec.pattern.Pattern;

/** The rules for markup within a line. Each starts after its opening mark. */
final class InlineRules {
  private InlineRules() {}

  static Parser<Node> literal(Grammar.Rules in) {
    Scan scan = in.scan();
    return Parsers.sequence(
        Scan.INDEX,
        scan.consume(at -> literalLength(scan, at)).source(),
        (start, text) ->
            new Node.Literal(text.substring(0, text.length() - 2), scan.positionOf(start)));
  }

  private static int literalLength(Scan scan, int start) {
    int end = scan.literalEndFrom(start);
    if (end < 0) {
      scan.warn(start - 2, "No -! closes this !-, so FitNesse takes it for text. Add the -!.");
      return Pattern.MISMATCH;
    }
    return scan.spend(start, end + 2 - start);
  }

  /** Bold, italic or struck text, which the same mark opens and closes. */
  static Parser<Node> pair(Mark mark, String tag, Grammar.Rules in) {
    Grammar.Rules inside = in.in(in.mode().span(in.mode().vocabulary(), mark));
    return inside
        .contentNotEmpty()
        .followedBy(inside.mark(mark))
        .map(content -> Nodes.tagged(tag, content));
  }

  static Parser<Node> style(String opener, Grammar.Rules in) {
    int bracket = opener.length() - 1;
    Mark closer = Mark.closing(opener.charAt(bracket));
    String tag = "<span class=\"" + opener.substring("!style_".length(), bracket) + "\">";
    Grammar.Rules inside = in.in(in.mode().span(in.mode().vocabulary(), closer));
    return inside
        .contentNotEmpty()
        .followedBy(inside.closerOrCut())
        .map(content -> Nodes.between(tag, content, "</span>"));
  }

  static Parser<Node> expression(String opener, Grammar.Rules in) {
    Grammar.Rules inside = in.in(in.mode().span(Vocabulary.PAGE, Mark.EXPRESSION_END));
    return Parsers.sequence(
        inside.content(),
        inside.closerOrCut().succeeds(),
        (content, closed) ->
            closed ? new Node.Expression(content) : Nodes.leftOpen(opener, content));
  }

  static Parser<Node> today(Grammar.Rules in) {
    Grammar.Rules inside = in.in(in.mode().span(Vocabulary.PAGE, Mark.PARENTHESIS_END));
    Parser<String> blanks = in.next(Mark.BLANKS);
    Parser<String> named =
        blanks
            .next(in.next(Mark.DATE_OPTION))
            .map(option -> option.equals("-t") ? "dd MMM, yyyy HH:mm" : "yyyy-MM-dd'T'HH:mm:ss");
    Parser<String> own =
        blanks
            .next(in.next(Mark.PARENTHESIS))
            .atomic()
            .ifelse(
                inside
                    .content()
                    .source()
                    .followedBy(Parsers.or(inside.mark(Mark.PARENTHESIS_END), Parsers.EOF)),
                Parsers.constant(""));
    return Parsers.sequence(
        Parsers.or(named, own),
        blanks.next(in.next(Mark.SIGNED_NUMBER)).atomic().optional("0"),
        InlineRules::date);
  }

  @SuppressWarnings("JavaUtilDate") // FitNesse's patterns are those of SimpleDateFormat.
  private static Node date(String format, String days) {
    try {
      Instant day = Instant.now().plus(Integer.parseInt(days), ChronoUnit.DAYS);
      return new Node.Text(
          new SimpleDateFormat(format.isEmpty() ? "dd MMM, yyyy" : format, Locale.US)
              .format(Date.from(day)));
    } catch (IllegalArgumentException e) {
      return new Node.Text("!today (" + format + ")");
    }
  }
}
