package dev.fixturegen.core.wiki;

import dev.fixturegen.core.diagnostic.Position;
import java.util.List;
import java.util.function.IntFunction;

/** One cell of a table. Cells are equal if they have the same text in the same place. */
public final class Cell {
  private final String text;
  private final List<Node> markup;

  // A wiki has a million cells, and few are ever asked for their line and column.
  private final IntFunction<Position> positions;
  private final int index;

  public Cell(String text, Position position) {
    this(text, List.of(), unused -> position, 0);
  }

  Cell(String text, List<Node> markup, IntFunction<Position> positions, int index) {
    this.text = text;
    this.markup = markup;
    this.positions = positions;
    this.index = index;
  }

  /** What Slim hands to the fixture, before it replaces symbols. */
  public String text() {
    return text;
  }

  /** Where the cell's text starts, in the file that holds it. */
  public Position position() {
    return positions.apply(index);
  }

  /** Whether the text as typed is not yet all there is to know. */
  boolean hasMarkup() {
    return !markup.isEmpty();
  }

  List<Node> markup() {
    return markup;
  }

  /** The cell once its markup has been turned into this text. */
  Cell reading(String plain) {
    return new Cell(plain, List.of(), positions, index);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Cell that
        && text.equals(that.text)
        && position().equals(that.position());
  }

  @Override
  public int hashCode() {
    return position().hashCode();
  }

  @Override
  public String toString() {
    return position() + " " + text;
  }
}
