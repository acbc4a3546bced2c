package dev.fixturegen.core.wiki;

import java.util.List;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jparsec.pattern.Patterns;

/** The rules for variables, includes and cross-references. Each starts after its opening mark. */
final class DirectiveRules {
  private static final Parser<String> NAME =
      Patterns.many1(Placement::isNamePart).toScanner("name").source();

  private DirectiveRules() {}

  static Parser<Node> define(Grammar.Rules in) {
    Scan scan = in.scan();
    Parser<Source> value =
        Parsers.or(in.next(Mark.BRACE), in.next(Mark.BRACKET), in.next(Mark.PARENTHESIS))
            .next(bracket -> value(in, bracket.charAt(0)));
    return NAME.between(in.next(Mark.BLANKS), in.mark(Mark.BLANKS))
        .next(
            name ->
                Parsers.or(
                    value.map(text -> scan.note(new Node.Define(name, text))),
                    in.word()
                        .peek()
                        .next(NAME)
                        .notFollowedBy(in.word())
                        .map(original -> scan.note(new Node.Copy(name, original)))));
  }

  /** The value is parsed too, so a closing bracket inside markup does not end it. */
  private static Parser<Source> value(Grammar.Rules in, char bracket) {
    Scan scan = in.scan();
    Mark closer = Mark.closing(bracket);
    Grammar.Rules inside = in.in(in.mode().span(Vocabulary.PAGE, closer));
    return Parsers.sequence(
        Scan.INDEX,
        inside.content().next(Scan.INDEX),
        Parsers.or(inside.mark(closer).retn(true), Parsers.EOF.retn(false)),
        (start, end, closed) -> {
          if (!closed) {
            scan.warn(
                start - 1,
                "Nothing closes this value, so FitNesse takes the rest of the page for it and runs"
                    + " none of its tables. Close it, and protect any markup in it with !-...-!.");
          }
          return scan.source().slice(start, end);
        });
  }

  static Parser<Node> variable(Grammar.Rules in) {
    Scan scan = in.scan();
    Grammar.Rules inside = in.in(in.mode().span(Vocabulary.PAGE, Mark.BRACE_END));
    Parser<Node> named =
        Parsers.sequence(
            Scan.INDEX,
            NAME.followedBy(Parsers.or(inside.next(Mark.BRACE_END), Parsers.EOF)),
            (start, name) ->
                scan.note(
                    new Node.Variable(name, in.mode().vocabulary(), scan.positionOf(start - 2))));
    // FitNesse reads on to the brace before it rejects a name, and acts on what it meets.
    return Parsers.or(named, inside.content().next(Parsers.<Node>never()));
  }

  static Parser<Node> include(Grammar.Rules in) {
    Scan scan = in.scan();
    Parser<String> blanks = in.next(Mark.BLANKS);
    Parser<?> dash = scan.where(at -> scan.text().startsWith("-", at));
    Parser<String> option =
        Parsers.or(in.next(Mark.DATE_OPTION).next(in.markOrWord()), dash.next(in.word()))
            .source()
            .followedBy(blanks);
    Parser<?> variable = in.next(Mark.VARIABLE).next(NAME).next(in.next(Mark.BRACE_END));
    return Parsers.sequence(
            blanks.next(option.optional("")),
            Scan.INDEX,
            Parsers.or(in.word(), variable).skipMany1().source(),
            (chosen, start, page) ->
                scan.note(new Node.Include(chosen, page, scan.positionOf(start))))
        .followedBy(in.next(Mark.NEWLINE).asOptional());
  }

  static Parser<Node> see(Grammar.Rules in) {
    Parser<Node> word =
        in.word()
            .map(Words::textOrLink)
            .next(link -> link instanceof Node.WikiWord ? Parsers.constant(link) : Parsers.never());
    Parser<Node> alias = in.next(Mark.ALIAS).next(unused -> LinkRules.alias(in));
    return Parsers.or(word, alias)
        .map(
            link -> {
              in.scan().note(new Node.See(targetOf(link)));
              return Nodes.between("<b>See: ", List.of(link), "</b>");
            });
  }

  private static String targetOf(Node link) {
    if (link instanceof Node.Alias alias) {
      return !alias.target().isEmpty() && alias.target().get(0) instanceof Node.Text target
          ? target.text()
          : "";
    }
    return ((Node.WikiWord) link).path();
  }
}
