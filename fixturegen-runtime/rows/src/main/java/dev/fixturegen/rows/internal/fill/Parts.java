package dev.fixturegen.rows.internal.fill;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.rows.internal.name.Columns;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.schema.UniqueKey;
import dev.fixturegen.rows.internal.value.Bytes;
import dev.fixturegen.rows.internal.value.Values;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Makes the values that consist of others: composites such as {@code ("Main St","12")}, and arrays.
 */
final class Parts {
  private Parts() {}

  /**
   * A quoted value for each part, with commas between them. They are solved as a row would be, so
   * they keep the checks of their domains, and as a key would be, since the whole may be one.
   */
  static String values(Table parts, SplittableRandom random) {
    List<String> names = Columns.names(parts.columns());
    UniqueKey key = new UniqueKey("", names, List.of(), null);
    Table keyed =
        new Table(parts.name(), parts.columns(), key, List.of(), List.of(), parts.checks(), null);
    FillPreferences all =
        new FillPreferences(random.nextLong(), Set.copyOf(names), Set.of(), Map.of());
    Map<String, @Nullable Object> row =
        Solver.complete(new TableRules(keyed, Dialect.standard()), Map.of(), all).values();
    return parts.columns().stream()
        .map(part -> text(part, row.get(part.name())))
        .collect(joining(","));
  }

  private static String text(Column part, @Nullable Object value) {
    if (value == null) {
      return "";
    }
    String text =
        value instanceof Bytes bytes ? "\\x" + bytes.hex() : Values.format(part.type(), value);
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
