package dev.fixturegen.db.internal.file;

import dev.fixturegen.rows.internal.name.Names;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The layout of a file: lines before the rows, for each row, and after them.
 *
 * @param lineEnd what follows every line; may be empty
 */
public record Template(
    Charset encoding, String lineEnd, List<Line> header, List<Line> body, List<Line> trailer) {

  /** One record. */
  public record Line(List<Part> parts) {}

  /** Fixed text, or a field. */
  public sealed interface Part permits Text, Slot {}

  /** Text that stands as it is. */
  public record Text(String text) implements Part {}

  /** A field: what fills it, and how. */
  public record Slot(String name, FieldFormat format) implements Part {
    private static final Set<String> BUILT_IN = Set.of("counter", "row", "count", "records");
    private static final Pattern SUM = Pattern.compile("(?i)sum +(?:of +)?(.+)");
    private static final Pattern RELATIVE = Pattern.compile("(?i)now|today(?: *[+-] *\\d+)?");

    /** The column that it sums, if it is a sum. */
    Optional<String> summed() {
      Matcher sum = SUM.matcher(name);
      return sum.matches() ? Optional.of(sum.group(1)) : Optional.empty();
    }

    /** The table's column that it reads, unless the file itself gives its value. */
    Optional<String> column() {
      boolean builtIn = BUILT_IN.contains(Names.key(name)) || RELATIVE.matcher(name).matches();
      return builtIn ? Optional.empty() : summed().or(() -> Optional.of(name));
    }
  }

  /** The columns that a table may have. */
  public List<String> columns() {
    return slots().flatMap(slot -> slot.column().stream()).distinct().toList();
  }

  Stream<Slot> slots() {
    return Stream.of(header, body, trailer)
        .flatMap(List::stream)
        .flatMap(line -> line.parts().stream())
        .filter(Slot.class::isInstance)
        .map(Slot.class::cast);
  }
}
