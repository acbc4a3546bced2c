package dev.fixturegen.core.wiki;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jparsec.pattern.Pattern;

/** The rules for the three ways to write a table. Each starts after its opening mark. */
final class TableRules {
  private TableRules() {}

  /** One cell: where it was typed, its content unless that is just its text, and what ended it. */
  private record Slot(int start, int end, List<Node> markup, boolean endsRow) {
    Slot(int start, int end, List<Node> markup, String closer) {
      this(start, end, markup, closer.indexOf('\n') >= 0);
    }
  }

  static Parser<Node> table(String opener, Grammar.Rules in) {
    Scan scan = in.scan();
    Vocabulary vocabulary = in.mode().vocabulary().inTable(opener);
    Grammar.Rules cell = in.in(in.mode().row(vocabulary, Mark.CELL_END, Mark.NEWLINE));
    Parser<?> open = scan.where(at -> scan.text().charAt(at - 1) == '|');
    Parser<List<Slot>> slots =
        open.next(Parsers.or(plainSlots(cell), slot(cell).map(List::of)))
            .atomic()
            .many()
            .map(TableRules::joined);
    Parser<?> complete = Parsers.or(open.not(), Parsers.EOF, cell.cut());
    return scan.where(at -> !scan.doomedRows(cell.mode()).get(at))
        .next(
            Parsers.sequence(
                slots,
                Scan.INDEX,
                complete.succeeds(),
                (found, end, whole) ->
                    whole
                        ? Parsers.constant(tableOf(found, opener.startsWith("-"), false, scan))
                        : broken(found, end, cell, in.mode())))
        .next(result -> result);
  }

  private static Parser<Slot> slot(Grammar.Rules cell) {
    Parser<String> closer = Parsers.or(cell.mark(Mark.CELL_END), cell.cut().retn(""));
    return Parsers.sequence(
        Scan.INDEX,
        cell.content(),
        Scan.INDEX,
        closer,
        (start, markup, end, closedBy) -> new Slot(start, end, markup, closedBy));
  }

  /** Nearly every cell is plain text, and a run of them is taken in one step. */
  private static Parser<List<Slot>> plainSlots(Grammar.Rules cell) {
    Scan scan = cell.scan();
    boolean literal = !cell.mode().vocabulary().marks().contains(Mark.BOLD);
    List<Slot> run = new ArrayList<>();
    return scan.consume(at -> readPlain(scan, at, literal, run)).map(matched -> List.copyOf(run));
  }

  /** Fills the run, and gives its length. */
  private static int readPlain(Scan scan, int from, boolean literal, List<Slot> run) {
    String text = scan.text();
    run.clear();
    int at = from;
    while (text.charAt(at - 1) == '|') {
      int end = PlainText.endOfCell(text, at, literal);
      if (end < 0) {
        break;
      }
      int closer = scan.spend(end, Mark.cellEndLength(text, end));
      run.add(new Slot(at, end, List.of(), closer > 1));
      at = end + closer;
    }
    return run.isEmpty() ? Pattern.MISMATCH : at - from;
  }

  private static List<Slot> joined(List<List<Slot>> runs) {
    List<Slot> slots = new ArrayList<>();
    runs.forEach(slots::addAll);
    return slots;
  }

  /** FitNesse tries again from each later row, which would take quadratic time. */
  private static Parser<Node> broken(List<Slot> slots, int end, Grammar.Rules cell, Mode around) {
    Scan scan = cell.scan();
    BitSet doomed = scan.doomedRows(cell.mode());
    slots.forEach(slot -> doomed.set(slot.start()));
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
    Parser<Slot> slot =
        Parsers.sequence(
            Scan.INDEX,
            row.content(),
            Scan.INDEX,
            Parsers.or(row.next(Mark.NEWLINE), row.next(Mark.SEPARATOR)),
            (start, markup, end, closer) -> new Slot(start, end, markup, closer));
    return slot.atomic()
        .many()
        .followedBy(row.content())
        .followedBy(row.mark(Mark.PLAIN_TABLE_END))
        .map(slots -> tableOf(slots, Placement.isBlank(gap.charAt(0)), true, in.scan()));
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

  private static Node tableOf(List<Slot> slots, boolean hidden, boolean plainText, Scan scan) {
    List<List<Cell>> rows = new ArrayList<>();
    List<Cell> row = new ArrayList<>();
    Map<Cell, List<Node>> markup = new HashMap<>();
    for (Slot slot : slots) {
      Cell cell = typed(slot, scan);
      row.add(cell);
      if (!slot.markup().isEmpty()) {
        markup.put(cell, slot.markup());
      }
      if (slot.endsRow()) {
        rows.add(List.copyOf(row));
        row.clear();
      }
    }
    if (!row.isEmpty()) {
      rows.add(row);
    }
    return rows.isEmpty()
        ? Nodes.NOTHING
        : new Node.Table(new WikiTable(rows), markup, hidden, plainText);
  }

  private static Cell typed(Slot slot, Scan scan) {
    String text = scan.text();
    int start = slot.start();
    while (start < slot.end() && text.charAt(start) <= ' ') {
      start++;
    }
    int first = start < slot.end() ? start : slot.start();
    return new Cell(text.substring(start, slot.end()).trim(), scan.positionOf(first));
  }
}
