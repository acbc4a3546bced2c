package dev.fixturegen.core.wiki;

import java.util.EnumSet;
import java.util.Objects;
import java.util.Set;

/**
 * How a stretch of markup is read: which marks count in it, and which end it.
 *
 * <p>A stretch ends at its own closers, and at those of any enclosing stretch of a higher rank. So
 * the pipe that ends a cell also ends bold text left open in it, but not a nesting.
 *
 * @param rowClosers the closers of the cells and list items around it
 * @param nested whether it lies in a {@code !( )!}
 */
record Mode(
    Vocabulary vocabulary, Rank rank, Set<Mark> closers, Set<Mark> rowClosers, boolean nested) {

  enum Rank {
    /** The rest of a line, as in a heading. */
    LINE,
    SPAN,
    ROW,
    NESTING
  }

  static Mode outermost(Vocabulary vocabulary) {
    return new Mode(vocabulary, Rank.SPAN, Set.of(), Set.of(), false);
  }

  Mode span(Vocabulary inner, Mark... innerClosers) {
    return enter(inner, Rank.SPAN, Set.of(innerClosers));
  }

  Mode restOfLine(Vocabulary inner) {
    return enter(inner, Rank.LINE, Set.of(Mark.NEWLINE));
  }

  Mode row(Vocabulary inner, Mark... innerClosers) {
    return enter(inner, Rank.ROW, Set.of(innerClosers));
  }

  Mode nesting() {
    return new Mode(Vocabulary.PAGE, Rank.NESTING, Set.of(Mark.NESTING_END), rowClosers, true);
  }

  /** A URL ends at a blank, and wherever the stretch that holds it does. */
  Mode url() {
    Set<Mark> ends = EnumSet.of(Mark.NEWLINE, Mark.BLANKS);
    ends.addAll(closers);
    return enter(Vocabulary.URL.with(ends), Rank.SPAN, ends);
  }

  boolean endsAt(Mark mark) {
    return closers.contains(mark) || isCutBy(mark);
  }

  /** Whether the mark ends this stretch on behalf of an enclosing one, which will consume it. */
  boolean isCutBy(Mark mark) {
    return switch (rank) {
      case LINE, SPAN -> rowClosers.contains(mark) || (nested && mark == Mark.NESTING_END);
      case ROW -> nested && mark == Mark.NESTING_END;
      case NESTING -> false;
    };
  }

  // Written out, since the JVM takes long to make the first such method of a record.
  @Override
  public boolean equals(Object other) {
    return other instanceof Mode that
        && vocabulary.equals(that.vocabulary)
        && rank == that.rank
        && closers.equals(that.closers)
        && rowClosers.equals(that.rowClosers)
        && nested == that.nested;
  }

  @Override
  public int hashCode() {
    return Objects.hash(vocabulary, rank, closers, rowClosers, nested);
  }

  private Mode enter(Vocabulary inner, Rank innerRank, Set<Mark> innerClosers) {
    Set<Mark> rows = EnumSet.noneOf(Mark.class);
    rows.addAll(rowClosers);
    rows.addAll(innerRank == Rank.ROW ? innerClosers : Set.of());
    return new Mode(inner, innerRank, innerClosers, rows, nested);
  }
}
