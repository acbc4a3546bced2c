package dev.fixturegen.core.wiki;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jparsec.pattern.Pattern;

/** The rules for the three ways to write a table. Each starts after its opening mark. */
final class TableRules {
  private TableRules() {}

  /** Plain cells of one row, or one cell with markup, from where the first was typed. */
  private record Run(int start, List<Cell> cells, boolean endsRow) {
    static Run ofOne(Scan scan, int start, List<Node> markup, int end, String closer) {
      return new Run(start, List.of(scan.source().cell(start, end, markup)), closer.contains("\n"));
    }
  }

  static Parser<Node> table(String opener, Grammar.Rules in) {
    Scan scan = in.scan();
    Vocabulary vocabulary = in.mode().vocabulary().inTable(opener);
    Grammar.Rules cell = in.in(in.mode().row(vocabulary, Mark.CELL_END, Mark.NEWLINE));
    Parser<?> open = scan.where(at -> scan.text().charAt(at - 1) == '|');
    Parser<List<Run>> runs =
        open.next(Parsers.or(plainRuns(cell), oneCell(cell).map(List::of)))
            .atomic()
            .many()
            .map(TableRules::joined);
    Parser<?> complete = Parsers.or(open.not(), Parsers.EOF, cell.cut());
    return scan.where(at -> !scan.doomedRows(cell.mode()).get(at))
        .next(
            Parsers.sequence(
                runs,
                Scan.INDEX,
                complete.succeeds(),
                (found, end, whole) ->
                    whole
                        ? Parsers.constant(tableOf(found, opener.startsWith("-"), false))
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
  private static Parser<List<Run>> plainRuns(Grammar.Rules cell) {
    Scan scan = cell.scan();
    boolean literal = !cell.mode().vocabulary().marks().contains(Mark.BOLD);
    List<Run> runs = new ArrayList<>();
    return scan.consume(at -> readPlain(scan, at, literal, runs))
        .map(matched -> new ArrayList<>(runs));
  }

  /** Fills the list with a run for each row, and gives their length. */
  private static int readPlain(Scan scan, int from, boolean literal, List<Run> runs) {
    String text = scan.text();
    List<Cell> cells = new ArrayList<>();
    runs.clear();
    int start = from;
    int at = from;
    while (text.charAt(at - 1) == '|') {
      int end = PlainText.endOfCell(text, at, literal);
      if (end < 0) {
        break;
      }
      cells.add(scan.source().cell(at, end, List.of()));
      at = end + scan.spend(end, Mark.cellEndLength(text, end));
      if (at > end + 1) {
        runs.add(new Run(start, cells, true));
        cells = new ArrayList<>();
        start = at;
      }
    }
    if (!cells.isEmpty()) {
      runs.add(new Run(start, cells, false));
    }
    return runs.isEmpty() ? Pattern.MISMATCH : at - from;
  }

  private static List<Run> joined(List<List<Run>> parts) {
    if (parts.size() == 1) {
      return parts.get(0);
    }
    List<Run> runs = new ArrayList<>();
    for (List<Run> part : parts) {
      runs.addAll(part);
    }
    return runs;
  }

  /** FitNesse tries again from each later row, which would take quadratic time. */
  private static Parser<Node> broken(List<Run> runs, int end, Grammar.Rules cell, Mode around) {
    Scan scan = cell.scan();
    BitSet doomed = scan.doomedRows(cell.mode());
    runs.forEach(run -> doomed.set(run.start()));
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
        .map(runs -> tableOf(runs, Placement.isBlank(gap.charAt(0)), true));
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

  private static Node tableOf(List<Run> runs, boolean hidden, boolean plainText) {
    List<List<Cell>> rows = new ArrayList<>(runs.size());
    List<Cell> marked = new ArrayList<>(0);
    List<Cell> row = new ArrayList<>();
    for (Run run : runs) {
      if (run.cells().get(0).hasMarkup()) {
        marked.add(run.cells().get(0));
      }
      if (run.endsRow() && row.isEmpty()) {
        rows.add(run.cells());
        continue;
      }
      row.addAll(run.cells());
      if (run.endsRow()) {
        rows.add(row);
        row = new ArrayList<>();
      }
    }
    if (!row.isEmpty()) {
      rows.add(row);
    }
    return rows.isEmpty()
        ? Nodes.NOTHING
        : new Node.Table(new WikiTable(rows), marked, hidden, plainText);
  }
}
