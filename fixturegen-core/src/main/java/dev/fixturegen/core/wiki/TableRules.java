package dev.fixturegen.core.wiki;

import java.util.List;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jparsec.pattern.Pattern;

/** The rules for the three ways to write a table. Each starts after its opening mark. */
final class TableRules {
  private TableRules() {}

  static Parser<Node> table(String opener, Grammar.Rules in) {
    Scan scan = in.scan();
    Vocabulary vocabulary = in.mode().vocabulary().inTable(opener);
    Grammar.Rules cell = in.in(in.mode().row(vocabulary, Mark.CELL_END, Mark.NEWLINE));
    Parser<?> open = scan.where(at -> scan.text().charAt(at - 1) == '|');
    Parser<List<Run>> runs = open.next(Parsers.or(plainRun(cell), oneCell(cell))).atomic().many();
    Parser<?> complete = Parsers.or(open.not(), Parsers.EOF, cell.cut());
    boolean hidden = opener.startsWith("-");
    return scan.where(at -> !scan.isDoomed(cell.mode(), at))
        .next(
            Parsers.sequence(
                runs,
                Scan.INDEX,
                complete.succeeds(),
                (found, end, whole) ->
                    whole
                        ? Parsers.constant(Run.tableOf(found, hidden, false))
                        : broken(found, end, cell, in.mode())))
        .next(result -> result);
  }

  private static Parser<Run> oneCell(Grammar.Rules cell) {
    Parser<String> closer = Parsers.or(cell.mark(Mark.CELL_END), cell.cut().retn(""));
    return Parsers.sequence(
        Scan.INDEX,
        cell.content(),
        Scan.INDEX,
        closer,
        (start, markup, end, closedBy) -> Run.ofOne(cell.scan(), start, markup, end, closedBy));
  }

  /** Nearly every cell is plain text, and all that follow each other are taken in one step. */
  private static Parser<Run> plainRun(Grammar.Rules cell) {
    Scan scan = cell.scan();
    boolean literal = !cell.mode().vocabulary().marks().contains(Mark.BOLD);
    Run[] read = new Run[1];
    return scan.consume(
            at -> {
              read[0] = Run.plain(scan, at, literal);
              return read[0].rows().isEmpty() ? Pattern.MISMATCH : read[0].end() - at;
            })
        .map(matched -> read[0]);
  }

  /** FitNesse tries again from each later row, which would take quadratic time. */
  private static Parser<Node> broken(List<Run> runs, int end, Grammar.Rules cell, Mode around) {
    Scan scan = cell.scan();
    runs.forEach(run -> scan.doom(cell.mode(), run.start(), run.end()));
    if (!around.rowClosers().contains(Mark.CELL_END)) {
      scan.warn(end, BrokenRow.explain(scan.text(), end));
    }
    return Parsers.never();
  }

  static Parser<Node> plainText(Grammar.Rules in) {
    Parser<Node> separated =
        in.markOrWord()
            .next(
                separator ->
                    in.markOrWord()
                        .next(
                            gap ->
                                plainRows(
                                    in,
                                    Vocabulary.PLAIN_ROW.separatedBy(separator.charAt(0)),
                                    gap)));
    return Parsers.or(in.next(Mark.NEWLINE), in.next(Mark.BLANKS))
        .ifelse(gap -> plainRows(in, Vocabulary.PLAIN_ROW, gap), separated);
  }

  private static Parser<Node> plainRows(Grammar.Rules in, Vocabulary vocabulary, String gap) {
    Grammar.Rules row =
        in.in(in.mode().span(vocabulary, Mark.SEPARATOR, Mark.NEWLINE, Mark.PLAIN_TABLE_END));
    Parser<Run> cell =
        Parsers.sequence(
            Scan.INDEX,
            row.content(),
            Scan.INDEX,
            Parsers.or(row.next(Mark.NEWLINE), row.next(Mark.SEPARATOR)),
            (start, markup, end, closer) -> Run.ofOne(in.scan(), start, markup, end, closer));
    return cell.atomic()
        .many()
        .followedBy(row.content())
        .followedBy(row.mark(Mark.PLAIN_TABLE_END))
        .map(runs -> Run.tableOf(runs, Placement.isBlank(gap.charAt(0)), true));
  }

  static Parser<Node> hash(Grammar.Rules in) {
    Grammar.Rules inside =
        in.in(in.mode().span(in.mode().vocabulary(), Mark.COLON, Mark.COMMA, Mark.BRACE_END));
    Parser<Node> part =
        inside
            .contentNotEmpty()
            .next(nodes -> nodes.isEmpty() ? Parsers.never() : Parsers.constant(Node.group(nodes)));
    Parser<String> separator = Parsers.or(inside.mark(Mark.COLON), inside.mark(Mark.COMMA));
    Parser<String> end = inside.mark(Mark.BRACE_END);
    Parser<List<Node>> entry =
        Parsers.sequence(part.followedBy(separator.or(end)), part, (k, v) -> List.of(k, v));
    return Parsers.sequence(
        Scan.INDEX,
        entry.sepBy1(separator).followedBy(end),
        (start, entries) ->
            new Node.Hash(
                entries.stream().flatMap(List::stream).toList(), in.scan().positionOf(start)));
  }
}
