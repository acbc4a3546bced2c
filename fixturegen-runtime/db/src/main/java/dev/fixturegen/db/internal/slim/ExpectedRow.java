package dev.fixturegen.db.internal.slim;

import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.value.Literals;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One row of a table that checks rows, with an expectation for each of the checked columns. */
public record ExpectedRow(List<Expectation> cells, List<Boolean> isKey)
    implements RowMatcher.Expected<List<@Nullable Object>> {

  /** Reads the row's cells at the given places. A short row's missing cells are blank. */
  public static ExpectedRow of(
      Literals literals,
      List<Column> columns,
      List<Boolean> isKey,
      List<Integer> places,
      List<String> row) {
    List<Expectation> cells = new ArrayList<>();
    for (int i = 0; i < columns.size(); i++) {
      String cell = places.get(i) < row.size() ? row.get(places.get(i)) : "";
      cells.add(new Expectation(literals, columns.get(i), cell));
    }
    return new ExpectedRow(cells, isKey);
  }

  @Override
  public boolean accepts(List<@Nullable Object> row) {
    for (int i = 0; i < cells.size(); i++) {
      if (!cells.get(i).accepts(row.get(i))) {
        return false;
      }
    }
    return true;
  }

  /** A right key says more about which row was meant than all other cells together. */
  @Override
  public int likeness(List<@Nullable Object> row) {
    int likeness = 0;
    for (int i = 0; i < cells.size(); i++) {
      if (!cells.get(i).isOpen() && cells.get(i).accepts(row.get(i))) {
        likeness += isKey.get(i) ? cells.size() + 1 : 1;
      }
    }
    return likeness;
  }
}
