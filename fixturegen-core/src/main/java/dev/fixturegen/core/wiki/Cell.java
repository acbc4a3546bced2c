package dev.fixturegen.core.wiki;

import dev.fixturegen.core.diagnostic.Position;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One cell of a table. Cells are equal if they have the same text in the same place.
 *
 * <p>A large wiki has a million cells, and most need only a glance. So a cell is a stretch of its
 * page, and works out its text and position when asked.
 */
public final class Cell {
  private final Source source;
  private final int start;
  private final int end;
  private final List<Node> markup;
  private @Nullable String text;

  public Cell(String text, Position position) {
    this(Source.at(position, text), 0, text.length(), List.of());
  }

  Cell(Source source, int start, int end, List<Node> markup) {
    this.source = source;
    this.start = start;
    this.end = end;
    this.markup = markup;
  }

  /** What Slim hands to the fixture, before it replaces symbols. */
  public String text() {
    if (text == null) {
      text = source.text().substring(start, end);
    }
    return text;
  }

  /** The length of the text. */
  public int length() {
    return end - start;
  }

  /** The text's character at an index below its length. */
  public char charAt(int index) {
    return source.text().charAt(start + index);
  }

  /** Where the text first has this character, or -1. */
  public int indexOf(char wanted) {
    String page = source.text();
    for (int at = start; at < end; at++) {
      if (page.charAt(at) == wanted) {
        return at - start;
      }
    }
    return -1;
  }

  /** Where the cell's text starts, in the file that holds it. */
  public Position position() {
    return source.positionOf(start);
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
    return new Cell(source.replacedAt(start, plain), 0, plain.length(), List.of());
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Cell that
        && text().equals(that.text())
        && position().equals(that.position());
  }

  @Override
  public int hashCode() {
    return position().hashCode();
  }

  @Override
  public String toString() {
    return position() + " " + text();
  }
}
