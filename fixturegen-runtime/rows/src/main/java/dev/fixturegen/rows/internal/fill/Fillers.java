package dev.fixturegen.rows.internal.fill;

import dev.fixturegen.db.spi.ColumnFiller;
import dev.fixturegen.rows.internal.BuildOutput;
import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.name.Catalog;
import dev.fixturegen.rows.internal.name.Columns;
import dev.fixturegen.rows.internal.name.Names;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.value.Literals;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The values that the user has chosen for omitted columns, by settings and by Java classes. */
public final class Fillers {
  private static final String PREFIX = "fill.";
  private static final String ROW_NUMBER = "{n}";

  private final Literals literals;
  private final Map<QualifiedName, Map<String, String>> byTable = new HashMap<>();
  private final Map<String, String> byColumn = new HashMap<>();
  private final List<ColumnFiller> classes = new ArrayList<>();

  /** Reads {@code fixturegen.fill.*}, refusing a name that the schema does not have. */
  public Fillers(Schema schema, Settings settings) {
    this.literals = new Literals(settings).in(schema::dialect);
    settings.withPrefix(PREFIX).forEach((name, cell) -> add(schema, name, cell.strip()));
    ServiceLoader.load(ColumnFiller.class, BuildOutput.classLoader()).forEach(classes::add);
  }

  /**
   * Values that count as given, for columns that are not. A setting that names its table also
   * serves an optional column.
   */
  public Map<String, @Nullable Object> values(Table table, Set<String> given, long row) {
    Map<String, @Nullable Object> values = new HashMap<>();
    if (byTable.isEmpty() && byColumn.isEmpty() && classes.isEmpty()) {
      return values;
    }
    for (Column column : table.columns()) {
      if (!given.contains(column.name())) {
        cell(table, column, row)
            .ifPresent(cell -> values.put(column.name(), value(table, column, cell)));
      }
    }
    return values;
  }

  private Optional<String> cell(Table table, Column column, long row) {
    String cell = byTable.getOrDefault(table.name(), Map.of()).get(column.name());
    if (cell == null && column.mandatory()) {
      cell = byColumn.get(Names.key(column.name()));
    }
    if (cell != null || !column.mandatory()) {
      return Optional.ofNullable(cell).map(text -> text.replace(ROW_NUMBER, Long.toString(row)));
    }
    QualifiedName name = table.name();
    return classes.stream()
        .map(filler -> filler.fill(name.schema(), name.name(), column.name(), row))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private @Nullable Object value(Table table, Column column, String cell) {
    try {
      return literals.value(column, cell);
    } catch (FixtureException e) {
      throw new FixtureException(
          "The filler for %s.%s is wrong: %s"
              .formatted(table.name(), column.name(), e.getMessage()),
          e);
    }
  }

  private void add(Schema schema, String name, String cell) {
    int dot = name.lastIndexOf('.');
    try {
      if (dot < 0) {
        byColumn.put(anyColumn(schema, name), cell);
      } else {
        Table table = table(schema, name.substring(0, dot));
        String column = Columns.one(table, name.substring(dot + 1)).name();
        byTable.computeIfAbsent(table.name(), key -> new HashMap<>()).put(column, cell);
      }
    } catch (FixtureException e) {
      throw new FixtureException("fixturegen." + PREFIX + name + ": " + e.getMessage(), e);
    }
  }

  private static String anyColumn(Schema schema, String name) {
    String key = Names.key(name);
    List<String> all =
        schema.tables().stream()
            .flatMap(table -> table.columns().stream())
            .map(Column::name)
            .toList();
    if (all.stream().map(Names::key).noneMatch(key::equals)) {
      throw new FixtureException(
          "No table has a column '" + name + "'." + Names.suggestion(name, all));
    }
    return key;
  }

  private static Table table(Schema schema, String name) {
    Catalog<Table> catalog = Catalog.tablesOf(schema);
    List<Table> found = catalog.find(name);
    if (found.size() != 1) {
      throw new FixtureException(
          found.isEmpty()
              ? "There is no table '" + name + "'." + catalog.suggestion(name)
              : catalog.ambiguity(name, found));
    }
    return found.get(0);
  }
}
