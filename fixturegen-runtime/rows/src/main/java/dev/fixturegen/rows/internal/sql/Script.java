package dev.fixturegen.rows.internal.sql;

import dev.fixturegen.rows.internal.schema.Dialect;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** SQL text in some dialect, which can say where in a file each of its characters stands. */
public final class Script {
  private final String text;
  private final Dialect dialect;
  private final Supplier<Place> start;

  /** Where lines were last counted to, since places are mostly asked for in order. */
  private int counted;

  private @Nullable Place last;

  /** Whether a tool wrote the text, so that its lines are not those of the file. */
  private boolean generated;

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

  /** Text that a tool made of what stands at this place. */
  public static Script madeFrom(Place place, String text, Dialect dialect) {
    Script script = new Script(text, dialect, () -> place);
    script.generated = true;
    return script;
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

  /** Counts lines on demand, since few tokens are asked for theirs. */
  Place place(int offset) {
    if (generated) {
      return start.get();
    }
    Place origin = last != null && counted <= offset ? last : start.get();
    int line = origin.line();
    int column = origin.column();
    for (int i = last != null && counted <= offset ? counted : 0; i < offset; i++) {
      char c = text.charAt(i);
      boolean lineEnds = c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1));
      line += lineEnds ? 1 : 0;
      column = lineEnds ? 1 : column + 1;
    }
    counted = offset;
    last = new Place(origin.file(), line, column);
    return last;
  }
}
