package dev.fixturegen.rows.internal.change;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.name.Names;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.value.Literals;
import dev.fixturegen.rows.internal.value.Values;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * What happened to one row.
 *
 * @param before the row's values at the first moment, in column order; null if it was created
 * @param after the same at the second moment; null if it was deleted
 */
public record Change(
    Verb verb, @Nullable List<@Nullable Object> before, @Nullable List<@Nullable Object> after) {

  /** The words that a test uses for it. */
  public enum Verb {
    CREATED,
    UPDATED,
    DELETED,
    UNCHANGED;

    /** The verb that a cell names, in any case. */
    public static Verb named(String cell) {
      List<String> words = Arrays.stream(values()).map(Verb::word).toList();
      int index = words.indexOf(cell.strip().toLowerCase(Locale.ROOT));
      if (index < 0) {
        throw new FixtureException(
            "'%s' is not created, updated, deleted or unchanged.%s"
                .formatted(cell, Names.suggestion(cell, words)));
      }
      return values()[index];
    }

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The row as it is now or, if deleted, as it last was. */
  public List<@Nullable Object> values() {
    return after != null ? after : requireNonNull(before);
  }

  /** The row's key and, for an update, each column that changed, for a message. */
  public String describe(Table table) {
    List<Column> key = table.keyColumns();
    StringJoiner parts = new StringJoiner(", ");
    for (int i = 0; i < table.columns().size(); i++) {
      Column column = table.columns().get(i);
      String now = Literals.cellFor(column.type(), values().get(i));
      if (before != null && !Values.same(column.type(), before.get(i), values().get(i))) {
        String was = Literals.cellFor(column.type(), before.get(i));
        parts.add(column.name() + " from " + was + " to " + now);
      } else if (key.isEmpty() || key.contains(column)) {
        parts.add(column.name() + " " + now);
      }
    }
    return parts.toString();
  }
}
