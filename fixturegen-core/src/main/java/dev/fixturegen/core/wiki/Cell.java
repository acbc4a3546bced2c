package dev.fixturegen.core.wiki;

import dev.fixturegen.core.diagnostic.Position;

/**
 * One cell of a table.
 *
 * @param text what Slim hands to the fixture, before it replaces symbols
 * @param position where the cell's text starts, in the file that holds it
 */
public record Cell(String text, Position position) {
  /** No two cells of a table start at one place, and the hash of a text or a path is slow. */
  @Override
  public int hashCode() {
    return position.line() * 1021 + position.column();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Cell that && position.equals(that.position) && text.equals(that.text);
  }
}
