package dev.fixturegen.core.wiki;

import dev.fixturegen.core.diagnostic.Position;
import java.nio.file.Path;
import java.util.Arrays;

/** Markup that knows where it stands in its file: a whole page, or the value of a variable. */
final class Source {
  private final String text;
  private final Lines lines;
  private final int offset;

  private Source(String text, Lines lines, int offset) {
    this.text = text;
    this.lines = lines;
    this.offset = offset;
  }

  static Source of(Path file, String text) {
    return new Source(text, new Lines(file, text), 0);
  }

  String text() {
    return text;
  }

  Source slice(int from, int to) {
    return new Source(text.substring(from, to), lines, offset + from);
  }

  /** This text between two others, which are in no file. */
  Source between(String before, String after) {
    return new Source(before + text + after, lines, offset - before.length());
  }

  Position positionOf(int index) {
    return lines.positionOf(offset + index);
  }

  private static final class Lines {
    private final Path file;
    private final int length;
    private final int[] starts;

    /** The line last asked for, which is most often the next one too. */
    private int line;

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

    Position positionOf(int index) {
      int inside = Math.max(0, Math.min(index, length));
      if (inside < starts[line] || (line + 1 < starts.length && inside >= starts[line + 1])) {
        int found = Arrays.binarySearch(starts, inside);
        line = found >= 0 ? found : -found - 2;
      }
      return new Position(file, line + 1, inside - starts[line] + 1);
    }
  }
}
