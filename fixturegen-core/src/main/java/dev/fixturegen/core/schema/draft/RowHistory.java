package dev.fixturegen.core.schema.draft;

import dev.fixturegen.rows.internal.schema.MigrationRows;
import dev.fixturegen.rows.internal.schema.MigrationRows.DataStatement;
import dev.fixturegen.rows.internal.schema.MigrationRows.FilledTable;
import dev.fixturegen.rows.internal.schema.MigrationRows.Shape;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.sql.SqlToken;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Collects the statements that write rows, and follows the tables that they touch through later
 * changes.
 */
public final class RowHistory {
  private static final QualifiedName NO_TABLE = new QualifiedName("", "");

  private final SchemaDraft schema;
  private final List<DataStatement> statements = new ArrayList<>();
  private final Map<TableDraft, Seen> seen = new LinkedHashMap<>();
  private final Set<TableDraft> filled = new LinkedHashSet<>();

  /** The tables whose shapes have been looked at since the last definition. */
  private final Set<TableDraft> current = new HashSet<>();

  /** A table as the last statement knew it, with the drafts behind its columns. */
  private record Seen(Table table, List<ColumnDraft> columns) {}

  RowHistory(SchemaDraft schema) {
    this.schema = schema;
  }

  public boolean isFilled(TableDraft table) {
    return filled.contains(table);
  }

  /** Notes that the table may hold rows from now on. */
  public void fill(TableDraft table) {
    filled.add(table);
  }

  /** Adds a statement that writes the target, if it has one, and may read these tables. */
  public void add(
      String place,
      String sql,
      @Nullable TableDraft target,
      boolean guarded,
      Collection<TableDraft> tables) {
    statements.add(
        new DataStatement(
            place, sql, target == null ? NO_TABLE : target.name(), guarded, changes(tables)));
  }

  /**
   * Follows a definition at once where it names a table, because a new column gets the default that
   * it has now.
   */
  public void afterDefinition(List<SqlToken> tokens) {
    current.clear();
    List<TableDraft> touched = new ArrayList<>();
    seen.forEach(
        (table, known) -> {
          boolean named =
              isFilled(table)
                  && tokens.stream()
                      .anyMatch(
                          token ->
                              token.isName()
                                  && token.value().equalsIgnoreCase(table.name().name()));
          if (named || !table.name().equals(known.table().name())) {
            touched.add(table);
          }
        });
    reshape(touched);
  }

  void forget(TableDraft dropped) {
    seen.remove(dropped);
    filled.remove(dropped);
  }

  MigrationRows finish(Set<TableDraft> kept) {
    current.clear();
    reshape(List.copyOf(filled));
    List<FilledTable> tables =
        filled.stream()
            .filter(kept::contains)
            .map(table -> new FilledTable(table.name(), schema.namespace().shown(table.name())))
            .toList();
    return tables.isEmpty()
        ? MigrationRows.NONE
        : new MigrationRows(List.copyOf(statements), tables);
  }

  private void reshape(List<TableDraft> tables) {
    List<Shape> shapes = changes(tables);
    if (!shapes.isEmpty()) {
      statements.add(new DataStatement("", "", NO_TABLE, false, shapes));
    }
  }

  private List<Shape> changes(Collection<TableDraft> tables) {
    List<Shape> shapes = new ArrayList<>();
    for (TableDraft table : tables) {
      if (current.add(table)) {
        Seen now = new Seen(new TableFinisher(table).shape(), List.copyOf(table.columns));
        Seen before = seen.put(table, now);
        if (before == null) {
          shapes.add(new Shape(now.table(), null, List.of()));
        } else if (!before.equals(now)) {
          List<String> former =
              now.columns().stream()
                  .map(before.columns()::indexOf)
                  .map(index -> index < 0 ? "" : before.table().columns().get(index).name())
                  .toList();
          shapes.add(new Shape(now.table(), before.table().name(), former));
        }
      }
    }
    return List.copyOf(shapes);
  }
}
