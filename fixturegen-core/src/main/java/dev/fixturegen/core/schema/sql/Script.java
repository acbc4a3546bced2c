package dev.fixturegen.core.schema.sql;

import dev.fixturegen.core.diagnostic.Position;
import java.nio.file.Path;
import java.util.function.Supplier;

/** SQL text that can say where in a file each of its characters stands. */
public final class Script {
  private final String text;
  private final Supplier<Position> start;

  private Script(String text, Supplier<Position> start) {
    this.text = text;
    this.start = start;
  }

  public static Script of(Path file, String text) {
    return new Script(text, () -> Position.startOf(file));
  }

  /** Text from no file, such as a definition that a server gave. */
  public static Script of(String text) {
    return of(Path.of(""), text);
  }

  /** The SQL that a string literal holds. */
  public static Script within(SqlToken literal) {
    int quote = literal.text().charAt(0) == '$' ? literal.text().indexOf('$', 1) : 0;
    return new Script(
        literal.value(), () -> literal.script().position(literal.offset() + quote + 1));
  }

  String text() {
    return text;
  }

  /** Counts lines on demand, since only a diagnostic needs them. */
  Position position(int offset) {
    Position origin = start.get();
    int line = origin.line();
    int column = origin.column();
    for (int i = 0; i < offset; i++) {
      char c = text.charAt(i);
      boolean lineEnds = c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1));
      line += lineEnds ? 1 : 0;
      column = lineEnds ? 1 : column + 1;
    }
    return new Position(origin.file(), line, column);
  }
}
