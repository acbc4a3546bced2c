package dev.fixturegen.core.wiki;

import dev.fixturegen.core.diagnostic.Position;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** Markup that knows where it stands in its file: a whole page, or the value of a variable. */
final class Source {
  private final String text;
  private final IntFunction<Position> positions;
  private final int offset;

  private Source(String text, IntFunction<Position> positions, int offset) {
    this.text = text;
    this.positions = positions;
    this.offset = offset;
  }

  static Source of(Path file, String text) {
    return new Source(text, new Lines(file, text), 0);
  }

  /** A text that stands for what was typed at this position. */
  static Source at(Position position, String text) {
    return new Source(text, index -> position, 0);
  }

  String text() {
    return text;
  }

  Source slice(int from, int to) {
    return replacedAt(from, text.substring(from, to));
  }

  /** This text and then another, which is in no file. */
  Source followedBy(String more) {
    return new Source(text.concat(more), positions, offset);
  }

  /** A text that stands for what was typed from this index on. */
  Source replacedAt(int index, String other) {
    return new Source(other, positions, offset + index);
  }

  Position positionOf(int index) {
    return positions.apply(offset + index);
  }

  /** The cell that was typed between these indexes, without the blanks around it. */
  Cell cell(int from, int to, List<Node> markup) {
    int start = from;
    int end = to;
    while (start < end && text.charAt(start) <= ' ') {
      start++;
    }
    while (start < end && text.charAt(end - 1) <= ' ') {
      end--;
    }
    return start < end ? new Cell(this, start, end, markup) : new Cell(this, from, from, markup);
  }

  private static final class Lines implements IntFunction<Position> {
    private final Path file;
    private final int length;
    private final int[] starts;

    Lines(Path file, String text) {
      this.file = file;
      length = text.length();
      int[] found = new int[64];
      int count = 1;
      for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
        found = count < found.length ? found : Arrays.copyOf(found, count * 2);
        found[count++] = end + 1;
      }
      starts = Arrays.copyOf(found, count);
    }

    @Override
    public Position apply(int index) {
      int inside = Math.max(0, Math.min(index, length));
      int found = Arrays.binarySearch(starts, inside);
      int line = found >= 0 ? found : -found - 2;
      return new Position(file, line + 1, inside - starts[line] + 1);
    }
  }
}
