package dev.fixturegen.db.internal.fill;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.db.internal.name.Columns;
import dev.fixturegen.db.internal.schema.Column;
import dev.fixturegen.db.internal.schema.Dialect;
import dev.fixturegen.db.internal.schema.Table;
import dev.fixturegen.db.internal.value.Bytes;
import dev.fixturegen.db.internal.value.Values;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Makes values of PostgreSQL's composite types, such as {@code ("Main St","12")}. */
final class Composites {
  private Composites() {}

  /** The attributes are solved as a row would be, so they keep the checks of their domains. */
  static String value(Table composite, SplittableRandom random) {
    Wishes all =
        new Wishes(
            random.nextLong(), Set.copyOf(Columns.names(composite.columns())), Set.of(), Map.of());
    Map<String, @Nullable Object> row =
        Solver.complete(new TableRules(composite, Dialect.POSTGRESQL), Map.of(), all).values();
    return composite.columns().stream()
        .map(attribute -> text(attribute, row.get(attribute.name())))
        .collect(joining(",", "(", ")"));
  }

  /** A text as one attribute of a composite, or one element of an array. */
  static String quote(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }

  private static String text(Column attribute, @Nullable Object value) {
    if (value == null) {
      return "";
    }
    return quote(
        value instanceof Bytes bytes
            ? "\\x" + bytes.hex()
            : Values.format(attribute.type(), value));
  }
}
