package dev.fixturegen.rows.internal.undo;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Table;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A row exactly as the server holds it, or some of its cells.
 *
 * @param cells each in the text of its {@link
 *     dev.fixturegen.rows.internal.database.ExactValues.Carrier}
 */
public record RowImage(Table table, Map<String, @Nullable String> cells) {

  RowId id() {
    return RowId.of(this);
  }

  Map<String, @Nullable String> only(Collection<String> columns) {
    Map<String, @Nullable String> part = new LinkedHashMap<>();
    columns.forEach(column -> part.put(column, cells.get(column)));
    return part;
  }

  RowImage with(Map<String, @Nullable String> changes) {
    Map<String, @Nullable String> changed = new LinkedHashMap<>(cells);
    changed.putAll(changes);
    return new RowImage(table, changed);
  }

  /** The writable columns in which the other row is different. */
  List<String> differences(RowImage other) {
    return table.columns().stream()
        .filter(Column::writable)
        .map(Column::name)
        .filter(name -> !Objects.equals(cells.get(name), other.cells.get(name)))
        .toList();
  }

  /** The table and key, such as {@code shop (id = 7)}. */
  @Override
  public String toString() {
    return id().columns().stream()
        .map(name -> name + " = " + shown(name))
        .collect(joining(", ", table.name() + " (", ")"));
  }

  private String shown(String column) {
    String cell = cells.get(column);
    if (cell == null) {
      return "null";
    }
    String cut = cell.length() > 80 ? cell.substring(0, 77) + "..." : cell;
    return switch (table.column(column).type().kind()) {
      case TEXT, CHAR -> "'" + cut + "'";
      default -> cut;
    };
  }

  /** Whether a change to the row may set the column by the clock. */
  static boolean isStamp(Column column) {
    return column.type().kind() == ColumnType.Kind.TIMESTAMP
        || column.type().kind() == ColumnType.Kind.TIMESTAMP_WITH_ZONE;
  }
}
