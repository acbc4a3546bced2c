package dev.fixturegen.core.wiki;

import java.util.List;
import java.util.Locale;
import org.jparsec.Parser;
import org.jparsec.Parsers;

/** The rules for links, anchors and images. Each starts after its opening mark. */
final class LinkRules {
  private static final List<String> IMAGES = List.of(".jpg", ".gif", ".png", ".svg");

  private LinkRules() {}

  static Parser<Node> url(String scheme, Grammar.Rules in) {
    return in.in(in.mode().url())
        .content()
        .map(rest -> new Node.Styled(rest, r -> link(scheme, r)));
  }

  private static String link(String scheme, String rest) {
    String lower = rest.toLowerCase(Locale.ROOT);
    return IMAGES.stream().anyMatch(lower::endsWith)
        ? "<img src=\"" + address(scheme, rest) + "\"/>"
        : "<a href=\"" + address(scheme, rest) + "\">" + scheme + rest + "</a>";
  }

  private static String address(String scheme, String rest) {
    return rest.startsWith("files/") ? rest : scheme + rest;
  }

  static Parser<Node> alias(Grammar.Rules in) {
    Grammar.Rules label = in.in(in.mode().span(in.mode().vocabulary(), Mark.BRACKET_END));
    Grammar.Rules target = in.in(in.mode().span(Vocabulary.ALIAS_TARGET, Mark.BRACKET_END));
    return Parsers.sequence(
        label.contentNotEmpty().followedBy(label.mark(Mark.BRACKET_END)),
        target
            .contentNotEmpty()
            .between(in.next(Mark.BRACKET), target.mark(Mark.BRACKET_END))
            .followedBy(in.next(Mark.BRACKET_END)),
        Node.Alias::new);
  }

  static Parser<Node> image(String opener, Grammar.Rules in) {
    Scan scan = in.scan();
    Parser<String> blanks = in.next(Mark.BLANKS);
    Parser<?> option =
        scan.where(at -> scan.text().startsWith("-", at))
            .next(Parsers.sequence(in.word(), blanks, in.word(), blanks));
    String side = opener.endsWith("l") ? " class=\"left\"" : "";
    String end = "\"" + (opener.endsWith("r") ? " class=\"right\"" : side) + "/>";
    Parser<Node> remote =
        Parsers.sequence(
            in.next(Mark.LINK),
            in.in(in.mode().url()).content(),
            (scheme, rest) -> new Node.Styled(rest, r -> "<img src=\"" + address(scheme, r) + end));
    Parser<Node> local =
        imageName(in).map(name -> Nodes.between("<img src=\"", List.of(new Node.Text(name)), end));
    return blanks.next(option.skipMany()).next(Parsers.or(remote, local));
  }

  private static Parser<String> imageName(Grammar.Rules in) {
    boolean linksWords = in.mode().vocabulary().linksWords();
    return in.word()
        .next(name -> linksWords && Words.isEmail(name) ? Parsers.never() : Parsers.constant(name));
  }

  static Parser<Node> anchor(Grammar.Rules in) {
    return in.next(Mark.BLANKS)
        .next(anchorName(in))
        .map(name -> new Node.Html("<a id=\"" + name + "\"></a>"));
  }

  static Parser<Node> anchorLink(Grammar.Rules in) {
    return anchorName(in)
        .map(name -> new Node.Html("<a href=\"#" + name + "\">.#" + name + "</a>\n"));
  }

  private static Parser<String> anchorName(Grammar.Rules in) {
    boolean linksWords = in.mode().vocabulary().linksWords();
    return in.word()
        .next(
            name ->
                name.chars().allMatch(c -> Character.isLetterOrDigit(c) || c == '_')
                        && !(linksWords && Words.textOrLink(name) instanceof Node.WikiWord)
                    ? Parsers.constant(name)
                    : Parsers.never());
  }
}
