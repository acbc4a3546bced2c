package dev.fixturegen.rows.internal.store;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.value.Values;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A row as the database stored it.
 *
 * @param values canonical values by exact column name
 */
public record Row(Table table, Map<String, @Nullable Object> values) {

  public Row {
    values = Collections.unmodifiableMap(values);
  }

  /** The values of these columns. */
  public Map<String, @Nullable Object> only(Collection<String> columns) {
    Map<String, @Nullable Object> part = new LinkedHashMap<>();
    columns.forEach(column -> part.put(column, values.get(column)));
    return part;
  }

  /** This row after the changes. */
  public Row with(Map<String, @Nullable Object> changes) {
    Map<String, @Nullable Object> changed = new LinkedHashMap<>(values);
    changed.putAll(changes);
    return new Row(table, changed);
  }

  /** The columns and their values as a message shows them, such as {@code id = 7, name = 'x'}. */
  public String describe(Collection<String> columns) {
    return columns.stream().map(name -> name + " = " + shown(name)).collect(joining(", "));
  }

  private String shown(String column) {
    Object value = values.get(column);
    String text = Values.format(table.column(column).type(), value);
    String cut = text.length() > 80 ? text.substring(0, 77) + "..." : text;
    return value instanceof String ? "'" + cut + "'" : cut;
  }
}
