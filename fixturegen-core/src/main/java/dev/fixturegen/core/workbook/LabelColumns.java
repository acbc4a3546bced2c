package dev.fixturegen.core.workbook;

import dev.fixturegen.db.internal.workbook.OriginColumn;
import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.name.Catalog;
import dev.fixturegen.rows.internal.name.Columns;
import dev.fixturegen.rows.internal.name.Names;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds the column that a heading such as {@code Box#} names. */
final class LabelColumns {
  private static final List<String> ENDINGS =
      List.of("", "no", "number", "id", "num", "nr", "nbr", "key", "code");

  private final Schema schema;
  private final Catalog<Table> tables;

  LabelColumns(Schema schema, Catalog<Table> tables) {
    this.schema = schema;
    this.tables = tables;
  }

  static boolean isLabel(String heading) {
    return heading.endsWith("#");
  }

  /** The heading without its mark. */
  static String stem(String heading) {
    return heading.substring(0, heading.length() - 1).strip();
  }

  /** A column of that name and a usual ending, else the table's key, else its key to that table. */
  Column in(Table table, String heading) {
    return find(table, stem(heading))
        .orElseThrow(
            () ->
                new FixtureException(
                    "%s has no key or number column for '%s', such as %s_no or %3$s_id.%s"
                        .formatted(
                            table.name(),
                            heading,
                            Names.spoken(heading).replace(' ', '_'),
                            Names.suggestion(heading, Columns.names(table.columns())))));
  }

  /** The column that holds the numbers of the table that the stem names. */
  Optional<OriginColumn> ownerOf(String stem) {
    return named(stem)
        .flatMap(
            table ->
                find(table, stem).map(column -> OriginColumn.of(schema, table, column.name())));
  }

  /** The same, where no table has that name: the one place in the schema that has such a column. */
  Optional<OriginColumn> anywhere(String stem) {
    List<OriginColumn> homes =
        schema.tables().stream()
            .filter(table -> !table.isView())
            .flatMap(
                table ->
                    byEnding(table, stem)
                        .map(column -> OriginColumn.of(schema, table, column.name()))
                        .stream())
            .distinct()
            .toList();
    return homes.size() == 1 ? Optional.of(homes.get(0)) : Optional.empty();
  }

  /**
   * Where the column's labels belong. A column that no foreign key ties to the table of its name
   * still shares that table's labels.
   */
  OriginColumn home(Table table, Column column, String stem) {
    OriginColumn own = OriginColumn.of(schema, table, column.name());
    return own.table().equals(table.name())
        ? ownerOf(stem)
            .filter(owner -> owner.columnIn(schema).type().kind() == column.type().kind())
            .orElse(own)
        : own;
  }

  private Optional<Column> find(Table table, String stem) {
    Optional<Table> meant = stem.isEmpty() ? Optional.of(table) : named(stem);
    return byEnding(table, stem)
        .or(() -> meant.filter(table::equals).flatMap(own -> only(own.keyColumns())))
        .or(() -> meant.flatMap(parent -> keyTo(table, parent)));
  }

  private static Optional<Column> byEnding(Table table, String stem) {
    return stem.isEmpty()
        ? Optional.empty()
        : ENDINGS.stream()
            .flatMap(ending -> only(Columns.find(table, stem + " " + ending)).stream())
            .min(Comparator.comparing(column -> !isKey(table, column)));
  }

  private static boolean isKey(Table table, Column column) {
    return table.keyColumns().contains(column)
        || table.foreignKeys().stream().anyMatch(key -> key.columns().contains(column.name()));
  }

  private static Optional<Column> keyTo(Table child, Table parent) {
    return only(child.foreignKeys().stream()
            .filter(key -> key.parent().equals(parent.name()))
            .toList())
        .flatMap(key -> only(key.columns()))
        .map(child::column);
  }

  private Optional<Table> named(String stem) {
    return only(tables.find(stem));
  }

  private static <T> Optional<T> only(List<T> all) {
    return all.size() == 1 ? Optional.of(all.get(0)) : Optional.empty();
  }
}
