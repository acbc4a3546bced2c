package dev.fixturegen.rows.internal.sql;

import dev.fixturegen.rows.internal.schema.Dialect;
import java.nio.file.Path;
import java.util.function.Supplier;

/** SQL text in some dialect, which can say where in a file each of its characters stands. */
public final class Script {
  private final String text;
  private final Dialect dialect;
  private final Supplier<Place> start;

  /** A character of a file. Lines and columns count from 1. */
  public record Place(Path file, int line, int column) {}

  private Script(String text, Dialect dialect, Supplier<Place> start) {
    this.text = text;
    this.dialect = dialect;
    this.start = start;
  }

  public static Script of(Path file, String text, Dialect dialect) {
    return new Script(text, dialect, () -> new Place(file, 1, 1));
  }

  /** Text from no file, such as a definition that a server gave. */
  public static Script of(String text, Dialect dialect) {
    return new Script(text, dialect, () -> new Place(Path.of(""), 1, 1));
  }

  /** The SQL that a string literal holds. */
  public static Script within(SqlToken literal) {
    int quote = literal.text().charAt(0) == '$' ? literal.text().indexOf('$', 1) : 0;
    Script outer = literal.script();
    return new Script(
        literal.value(), outer.dialect, () -> outer.place(literal.offset() + quote + 1));
  }

  public String text() {
    return text;
  }

  public Dialect dialect() {
    return dialect;
  }

  /** Counts lines on demand, since only a diagnostic needs them. */
  Place place(int offset) {
    Place origin = start.get();
    int line = origin.line();
    int column = origin.column();
    for (int i = 0; i < offset; i++) {
      char c = text.charAt(i);
      boolean lineEnds = c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1));
      line += lineEnds ? 1 : 0;
      column = lineEnds ? 1 : column + 1;
    }
    return new Place(origin.file(), line, column);
  }
}
