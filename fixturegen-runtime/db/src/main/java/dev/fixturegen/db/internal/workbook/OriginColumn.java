package dev.fixturegen.db.internal.workbook;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.name.Names;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A column that takes its values from no other. */
public record OriginColumn(QualifiedName table, String column) {
  /** Where the column's foreign keys lead in the end, or the column itself. */
  public static OriginColumn of(Schema schema, Table table, String column) {

    List<OriginColumn> path = new ArrayList<>();
    Optional<OriginColumn> next = Optional.of(new OriginColumn(table.name(), column));
    while (next.isPresent() && !path.contains(next.get())) {
      path.add(next.get());
      next = next.get().parent(schema);
    }
    if (next.isEmpty()) {
      return path.get(path.size() - 1);
    }
    // Keys that refer to each other must agree on a home, whichever of them is asked.
    return Collections.min(
        path.subList(path.indexOf(next.get()), path.size()),
        Comparator.comparing(OriginColumn::toString));
  }

  public Table tableIn(Schema schema) {
    return schema
        .table(table)
        .orElseThrow(
            () ->
                new FixtureException(
                    "The schema has no " + table + ". Run mvn test-compile again."));
  }

  public Column columnIn(Schema schema) {
    return tableIn(schema).column(column);
  }

  /**
   * Whether the column holds this one's values: by foreign keys, or by having its name and kind.
   */
  boolean governs(Schema schema, Table other, Column candidate) {
    OriginColumn theirs = of(schema, other, candidate.name());
    boolean namesake =
        theirs.table.equals(other.name())
            && candidate.name().equalsIgnoreCase(column)
            && Names.key(column).length() > Names.key(table.name()).length()
            && Names.keysInAnyNumber(table.name()).stream().anyMatch(Names.key(column)::startsWith)
            && candidate.type().kind() == columnIn(schema).type().kind();
    return namesake || equals(theirs);
  }

  private Optional<OriginColumn> parent(Schema schema) {
    return tableIn(schema).foreignKeys().stream()
        .filter(key -> key.columns().contains(column) && schema.table(key.parent()).isPresent())
        .min(Comparator.comparing(key -> key.columns().size()))
        .map(
            key ->
                new OriginColumn(
                    key.parent(), key.parentColumns().get(key.columns().indexOf(column))));
  }

  @Override
  public String toString() {
    return table + "." + column;
  }
}
