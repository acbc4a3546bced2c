package dev.fixturegen.rows.internal.schema;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The statements with which migrations write rows. Each was written for the tables as they then
 * stood, so it comes with their shapes.
 *
 * @param filled where each table that may hold rows stands in the finished schema
 */
public record MigrationRows(List<DataStatement> statements, List<FilledTable> filled) {
  public static final MigrationRows NONE = new MigrationRows(List.of(), List.of());

  /**
   * One statement.
   *
   * @param place its file's name and its line
   * @param sql in the schema's dialect; empty where only shapes change
   * @param target the table that it writes, under its name at the time
   * @param guarded whether it runs under a condition, which we take to be that its rows are absent
   * @param shapes those that have changed since the statement before
   */
  public record DataStatement(
      String place, String sql, QualifiedName target, boolean guarded, List<Shape> shapes) {}

  /**
   * A table as it stands at some point of its history, with no checks or foreign keys.
   *
   * @param formerName null for a table that no statement has yet touched
   * @param formerColumns the earlier name of each column, or an empty one for a new column
   */
  public record Shape(
      Table table, @Nullable QualifiedName formerName, List<String> formerColumns) {}

  /** The last name of a table in the statements, and its name in the schema. */
  public record FilledTable(QualifiedName lastName, QualifiedName table) {}

  /** Whether migrations insert into the table. */
  public boolean fill(Table table) {
    return filled.stream().anyMatch(one -> one.table().equals(table.name()));
  }
}
