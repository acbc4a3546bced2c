package dev.fixturegen.rows.internal.query;

import dev.fixturegen.rows.internal.schema.Column;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Takes the rows of a query as they stream past. */
public interface RowSink {
  /** Hears first which columns the rows have, and of each whether it is part of a key. */
  void begin(List<Column> columns, List<Boolean> isKey);

  void accept(List<@Nullable Object> row);

  /** Hands everything to this and to the other. */
  default RowSink and(RowSink other) {
    RowSink first = this;
    return new RowSink() {
      @Override
      public void begin(List<Column> columns, List<Boolean> isKey) {
        first.begin(columns, isKey);
        other.begin(columns, isKey);
      }

      @Override
      public void accept(List<@Nullable Object> row) {
        first.accept(row);
        other.accept(row);
      }
    };
  }
}
