package dev.fixturegen.core.diagnostic;

import dev.fixturegen.rows.internal.sql.Script;
import dev.fixturegen.rows.internal.sql.SqlToken;
import java.nio.file.Path;
import java.util.Comparator;

/**
 * A place in a file.
 *
 * @param line from 1
 * @param column from 1
 */
public record Position(Path file, int line, int column) implements Comparable<Position> {
  private static final Comparator<Position> ORDER =
      Comparator.comparing(Position::file)
          .thenComparingInt(Position::line)
          .thenComparingInt(Position::column);

  /** The start of a file, for what concerns all of it. */
  public static Position startOf(Path file) {
    return new Position(file, 1, 1);
  }

  @Override
  public int compareTo(Position other) {
    return ORDER.compare(this, other);
  }

  /** The shape that IDEs link. */
  @Override
  public String toString() {
    return file + ":[" + line + "," + column + "]";
  }

  /** Where the token starts. */
  public static Position of(SqlToken token) {
    Script.Place place = token.place();
    return new Position(place.file(), place.line(), place.column());
  }
}
