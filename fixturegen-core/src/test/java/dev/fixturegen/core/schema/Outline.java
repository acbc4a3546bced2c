package dev.fixturegen.core.schema;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.schema.UniqueKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A model as short lines of text, so that a test shows what it expects and a failure what differs.
 */
public final class Outline {
  private Outline() {}

  /** One line for each column and constraint of a table. */
  public static List<String> of(Schema schema, String table) {
    return of(
        schema.tables().stream()
            .filter(t -> t.name().toString().equals(table))
            .findFirst()
            .orElseThrow(() -> new AssertionError(table + " is not among " + tableNames(schema))));
  }

  public static List<String> of(Table table) {
    List<String> lines = new ArrayList<>();
    table.columns().forEach(column -> lines.add(column(column, table.isView())));
    Optional.ofNullable(table.primaryKey()).ifPresent(key -> lines.add("primary " + key(key)));
    table.uniqueKeys().forEach(key -> lines.add("unique " + key(key)));
    table.foreignKeys().forEach(key -> lines.add(foreignKey(key)));
    table.checks().forEach(check -> lines.add("check " + check.name() + " " + check.expression()));
    return lines;
  }

  public static List<String> tableNames(Schema schema) {
    return schema.tables().stream().map(table -> table.name().toString()).toList();
  }

  public static List<String> routines(Schema schema) {
    return schema.routines().stream()
        .map(
            routine ->
                routine.kind()
                    + " "
                    + routine.name()
                    + routine.parameters().stream()
                        .map(
                            p ->
                                p.mode()
                                    + " "
                                    + p.name()
                                    + " "
                                    + p.type().describe()
                                    + (p.optional() ? "?" : ""))
                        .collect(joining(", ", "(", ")"))
                    + (routine.result() == null ? "" : " " + routine.result().describe()))
        .toList();
  }

  private static String column(Column column, boolean inView) {
    return column.name()
        + " "
        + column.type().describe()
        + (column.nullable() || inView ? "" : " not null")
        + (column.generation() == Column.Generation.NONE ? "" : " " + column.generation())
        + (column.expression() == null ? "" : " = " + column.expression());
  }

  private static String key(UniqueKey key) {
    return key.name()
        + " "
        + key.columns()
        + (key.predicate() == null ? "" : " where " + key.predicate());
  }

  private static String foreignKey(ForeignKey key) {
    return "foreign %s %s %s %s"
            .formatted(key.name(), key.columns(), key.parent(), key.parentColumns())
        + (key.onDelete() == ForeignKey.Action.NO_ACTION ? "" : " " + key.onDelete());
  }
}
