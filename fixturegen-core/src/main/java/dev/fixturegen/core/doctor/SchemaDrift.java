package dev.fixturegen.core.doctor;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toCollection;

import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.ServerTable;
import dev.fixturegen.rows.internal.name.Catalog;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Compares the schema in use with the server's, in what matters to a test. The two may be in
 * different dialects, so names of constraints and spellings of types do not count.
 */
final class SchemaDrift {
  private static final String REMEDY =
      " Migrate the server, or bring the scripts or the snapshot up to date.";

  private final Checkup checkup;
  private final Dialect dialect;
  private int differences;

  private SchemaDrift(Dialect dialect, Checkup checkup) {
    this.dialect = dialect;
    this.checkup = checkup;
  }

  /** A table that the server lacks is left for its trial to report. */
  static void report(Database database, Schema live, Checkup checkup) {
    SchemaDrift drift = new SchemaDrift(database.schema().dialect(), checkup);
    Catalog<Table> onServer = Catalog.tablesOf(live);
    Set<QualifiedName> known = new HashSet<>();
    for (Table table : database.schema().tables()) {
      ServerTable target = database.target(table);
      List<Table> found = target.listed() ? onServer.findAlike(target.spelling()) : List.of();
      found.forEach(actual -> known.add(actual.name()));
      if (found.size() == 1 && !table.isView()) {
        drift.compare(target, found.get(0));
      } else if (!target.listed() && table.isView()) {
        drift.warn("The server has no view %s.".formatted(table.name()));
      } else if (!target.listed()) {
        drift.differences++;
      }
    }
    for (Table actual : live.tables()) {
      if (!known.contains(actual.name())
          && actual.foreignKeys().stream().anyMatch(key -> known.contains(key.parent()))) {
        drift.warn(
            "The schema in use lacks %s, whose rows can keep a test's from being removed."
                .formatted(actual.name()));
      }
    }
    List<QualifiedName> others =
        live.tables().stream().map(Table::name).filter(name -> !known.contains(name)).toList();
    if (!others.isEmpty()) {
      checkup.note(
          "Only on the server: "
              + others.stream().map(QualifiedName::toString).collect(joining(", ")));
    }
    checkup.note(
        "Schema: "
            + (drift.differences == 0
                ? "no difference that bears on tests"
                : drift.differences + " differences from the server's"));
  }

  private void compare(ServerTable target, Table actual) {
    Table table = target.table();
    Set<Column> unknown = new LinkedHashSet<>(actual.columns());
    for (Column column : table.columns()) {
      Column other = actual.findColumn(target.spelling(column)).orElse(null);
      unknown.remove(other);
      if (other == null) {
        differences++;
        checkup.fail(
            "The server has no column %s.%s.%s".formatted(table.name(), column.name(), REMEDY));
      } else if (column.nullable() != other.nullable()
          || (target.dialect().equals(dialect) && !isAlike(column.type(), other.type()))) {
        warn(
            "%s.%s is %s, but on the server %s."
                .formatted(table.name(), column.name(), describe(column), describe(other)));
      }
    }
    unknown.forEach(
        column -> warn("The schema in use lacks %s.%s.".formatted(table.name(), column.name())));
    if (!keysOf(table).equals(keysOf(actual))) {
      warn(
          "The keys of %s are %s, but on the server %s."
              .formatted(table.name(), keysOf(table), keysOf(actual)));
    }
  }

  private void warn(String difference) {
    differences++;
    checkup.warn(difference + REMEDY);
  }

  private static boolean isAlike(ColumnType a, ColumnType b) {
    return a.kind() == b.kind() && a.size() == b.size();
  }

  private static String describe(Column column) {
    return column.type().describe() + (column.nullable() ? "" : " not null");
  }

  private static SortedSet<String> keysOf(Table table) {
    SortedSet<String> keys = new TreeSet<>();
    Stream.ofNullable(table.primaryKey()).forEach(key -> keys.add("primary " + key.columns()));
    table.uniqueKeys().forEach(key -> keys.add("unique " + key.columns()));
    table.foreignKeys().forEach(key -> keys.add(key.columns() + " to " + key.parent().name()));
    return keys.stream()
        .map(key -> key.toLowerCase(Locale.ROOT))
        .collect(toCollection(TreeSet::new));
  }
}
