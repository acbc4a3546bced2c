package dev.fixturegen.rows.internal.insert;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.name.Catalog;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The tables whose rows an application knows by heart, such as statuses. A made-up row there would
 * be one that it cannot handle.
 */
final class LookupTables {
  private static final String SETTING = "lookupTables";
  private static final int MAX_COLUMNS = 5;
  private static final Set<Kind> BOOKKEEPING =
      Set.of(Kind.BOOLEAN, Kind.DATE, Kind.TIMESTAMP, Kind.TIMESTAMP_WITH_ZONE);

  private LookupTables() {}

  /** Those that the setting names, or else those that migrations fill and that look like lists. */
  static Set<QualifiedName> of(Schema schema, Settings settings) {
    Stream<Table> tables =
        settings
            .get(SETTING)
            .map(names -> named(schema, names))
            .orElseGet(
                () ->
                    schema.rows().filled().stream()
                        .flatMap(filled -> schema.table(filled.table()).stream())
                        .filter(LookupTables::isList));
    return tables.map(Table::name).collect(Collectors.toSet());
  }

  /**
   * Known by a code, or too small to be a customer or an account, which a test must have to itself.
   */
  private static boolean isList(Table table) {
    List<Kind> key = table.keyColumns().stream().map(column -> column.type().kind()).toList();
    List<Kind> kinds =
        table.columns().stream()
            .map(column -> column.type().kind())
            .filter(kind -> !BOOKKEEPING.contains(kind))
            .toList();
    boolean holdsAmounts =
        table.columns().stream()
            .anyMatch(column -> column.type().kind() == Kind.DECIMAL && column.type().scale() != 0);
    boolean coded = key.size() == 1 && Set.of(Kind.TEXT, Kind.CHAR, Kind.ENUM).contains(key.get(0));
    return (coded && kinds.size() <= 2 * MAX_COLUMNS)
        || (kinds.size() <= MAX_COLUMNS && !holdsAmounts);
  }

  private static Stream<Table> named(Schema schema, String names) {
    Catalog<Table> catalog = Catalog.tablesOf(schema);
    return Stream.of(names.split(",", -1))
        .map(String::strip)
        .filter(name -> !name.isEmpty() && !name.equals("none"))
        .flatMap(
            name -> {
              List<Table> found = catalog.find(name);
              if (found.isEmpty()) {
                throw new FixtureException(
                    "fixturegen.%s: There is no table '%s'.%s"
                        .formatted(SETTING, name, catalog.suggestion(name)));
              }
              return found.stream();
            });
  }
}
