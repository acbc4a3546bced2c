package dev.fixturegen.rows.internal.name;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.Table;
import java.util.ArrayList;
import java.util.List;

/** Finds a table's columns by any spelling. */
public final class Columns {
  private Columns() {}

  /** What the name stands for: nothing, one column, or several where it is ambiguous. */
  public static List<Column> find(Table table, String written) {
    String key = Names.key(written);
    List<Column> found = new ArrayList<>(1);
    for (Column column : table.columns()) {
      if (Names.key(column.name()).equals(key)) {
        found.add(column);
      }
    }
    return Spelling.closest(written, found, column -> List.of(column.name()));
  }

  /** The one column that the name stands for, or a failure that offers the nearest. */
  public static Column one(Table table, String written) {
    List<Column> found = find(table, written);
    if (found.isEmpty()) {
      throw new FixtureException(
          "%s has no column '%s'.%s"
              .formatted(table.name(), written, Names.suggestion(written, names(table.columns()))));
    }
    if (found.size() > 1) {
      throw new FixtureException(
          "'%s' is ambiguous in %s: it can mean '%s'. Spell it exactly."
              .formatted(written, table.name(), String.join("' or '", names(found))));
    }
    return found.get(0);
  }

  /** The same, where {@code id} also stands for a primary key of one column. */
  public static Column oneOrKey(Table table, String written) {
    boolean isKey = Names.key(written).equals("id") && find(table, written).isEmpty();
    return isKey && table.keyColumns().size() == 1
        ? table.keyColumns().get(0)
        : one(table, written);
  }

  /** The columns' names, in the same order. */
  public static List<String> names(List<Column> columns) {
    return columns.stream().map(Column::name).toList();
  }
}
