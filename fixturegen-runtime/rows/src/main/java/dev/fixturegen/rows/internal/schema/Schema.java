package dev.fixturegen.rows.internal.schema;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Everything that fixtures need to know about a database. Every name that one part uses for another
 * is spelled exactly as that part declares it.
 */
public record Schema(
    Dialect dialect,
    List<Table> tables,
    List<Sequence> sequences,
    List<Routine> routines,
    MigrationRows rows) {

  /** Sorts each list by name. */
  public Schema {
    tables = tables.stream().sorted(Comparator.comparing(Table::name)).toList();
    sequences = sequences.stream().sorted(Comparator.comparing(Sequence::name)).toList();
    routines = routines.stream().sorted(Comparator.comparing(Routine::name)).toList();
  }

  /** A schema that no migration puts rows in. */
  public Schema(
      Dialect dialect, List<Table> tables, List<Sequence> sequences, List<Routine> routines) {
    this(dialect, tables, sequences, routines, MigrationRows.NONE);
  }

  public Schema withoutRows() {
    return new Schema(dialect, tables, sequences, routines);
  }

  /** The table or view of exactly this name. */
  public Optional<Table> table(QualifiedName name) {
    Table probe = new Table(name, List.of(), null, List.of(), List.of(), List.of(), null);
    int index = Collections.binarySearch(tables, probe, Comparator.comparing(Table::name));
    return index < 0 ? Optional.empty() : Optional.of(tables.get(index));
  }
}
