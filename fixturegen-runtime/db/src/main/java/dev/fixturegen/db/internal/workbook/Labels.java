package dev.fixturegen.db.internal.workbook;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.fill.TableRules;
import dev.fixturegen.rows.internal.query.Select;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.store.Row;
import dev.fixturegen.rows.internal.value.Values;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The values that one test's labels have so far. */
public final class Labels {
  private final Spec spec;
  private final Schema schema;
  private final Map<Label, Object> values = new LinkedHashMap<>();

  private Labels(Spec spec, Schema schema) {
    this.spec = spec;
    this.schema = schema;
  }

  /** With the values that the build chose, as a preload script stores them. */
  public static Labels preloaded(Spec spec, Schema schema) {
    Labels labels = new Labels(spec, schema);
    for (Label label : spec.labels()) {
      if (label.source() != Label.Source.PROCESSING) {
        labels.bind(label, labels.planned(label));
      }
    }
    return labels;
  }

  /** With values that no stored row has: an earlier run may have kept its rows, or crashed. */
  static Labels unused(Spec spec, Database database) throws SQLException {
    Labels labels = new Labels(spec, database.schema());
    for (Label label : spec.labels()) {
      if (label.source() == Label.Source.BUILD) {
        labels.bind(label, labels.firstUnused(label, database));
      }
    }
    return labels;
  }

  Optional<Object> value(Label label) {
    return Optional.ofNullable(values.get(label));
  }

  void bind(Label label, @Nullable Object value) {
    if (value != null) {
      values.put(label, value);
    }
  }

  Object planned(Label label) {
    return Values.parse(type(label), label.value());
  }

  /** The label's value as an action receives it. */
  String text(Label label) {
    return Values.format(type(label), value(label).orElseThrow());
  }

  /** The label of this home that has the value. */
  Optional<Label> having(OriginColumn home, @Nullable Object value) {
    return values.keySet().stream()
        .filter(
            label ->
                label.home().equals(home) && Values.same(type(label), values.get(label), value))
        .findFirst();
  }

  /** For each column of the table that can hold a label's value, those values. */
  Map<String, List<Object>> valuesIn(Table table) {
    Map<String, List<Object>> found = new LinkedHashMap<>();
    values.forEach(
        (label, value) -> {
          for (Column column : table.columns()) {
            if (label.home().governs(schema, table, column) || isWritten(label, table, column)) {
              found.computeIfAbsent(column.name(), name -> new ArrayList<>()).add(value);
            }
          }
        });
    return found;
  }

  /** Whether the row holds a label's value in one of these columns. */
  public boolean marks(Row row, Collection<String> columns) {
    return PrivateRows.holds(row, valuesIn(row.table()), columns);
  }

  private boolean isWritten(Label label, Table table, Column column) {
    return Stream.concat(spec.preconditions().stream(), spec.expected().stream())
        .filter(block -> block.name().equals(table.name()))
        .flatMap(block -> block.lines().stream())
        .flatMap(line -> line.entries().stream())
        .anyMatch(
            entry -> label.id().equals(entry.label()) && entry.target().equals(column.name()));
  }

  private Object firstUnused(Label label, Database database) throws SQLException {
    OriginColumn home = label.home();
    Table table = home.tableIn(schema);
    Iterator<Object> others =
        LabelValues.of(spec, label, new TableRules(table, schema.dialect())).iterator();
    Object value = planned(label);
    while (having(home, value).isPresent()
        || !Select.rows(database, table, Map.of(home.column(), value), 1).isEmpty()) {
      if (!others.hasNext()) {
        throw new FixtureException(home + " has no unused value left for " + label + ".");
      }
      value = others.next();
    }
    return value;
  }

  private ColumnType type(Label label) {
    return label.home().columnIn(schema).type();
  }
}
