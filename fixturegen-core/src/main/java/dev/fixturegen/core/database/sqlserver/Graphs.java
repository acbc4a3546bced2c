package dev.fixturegen.core.database.sqlserver;

import dev.fixturegen.core.schema.draft.ColumnDraft;
import dev.fixturegen.core.schema.draft.ConstraintDraft;
import dev.fixturegen.core.schema.draft.ConstraintDraft.Kind;
import dev.fixturegen.core.schema.draft.TableDraft;
import dev.fixturegen.core.schema.draft.TableDraft.Edge;
import dev.fixturegen.core.schema.sql.ScriptException;
import dev.fixturegen.rows.internal.schema.Column.Generation;
import dev.fixturegen.rows.internal.schema.GraphColumns;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.sql.TypeName;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * SQL Server's node and edge tables. Each end of an edge becomes a foreign key to one table that it
 * may lead to, so that an edge which names no nodes gets new ones.
 */
final class Graphs {
  private static final TypeName REFERENCE = TypeName.of("nvarchar", "1000");

  private Graphs() {}

  static void makeNode(TableDraft table) {
    addIdentifier(table, GraphColumns.NODE);
  }

  static void makeEdge(TableDraft table) {
    addFirst(table, GraphColumns.TO).setNullable(false);
    addFirst(table, GraphColumns.FROM).setNullable(false);
    addIdentifier(table, GraphColumns.EDGE);
  }

  /** Adds a clause to an edge constraint. */
  static void allow(TableDraft edge, String constraint, QualifiedName from, QualifiedName to) {
    Edge connection = new Edge(node(edge, from), node(edge, to));
    edge.connections().computeIfAbsent(constraint, name -> new ArrayList<>()).add(connection);
  }

  /** Gives every edge table its foreign keys. */
  static void connect(List<TableDraft> tables) {
    for (TableDraft edge : tables) {
      if (has(edge, GraphColumns.EDGE)) {
        admitted(edge, tables)
            .ifPresent(
                ends -> {
                  refer(edge, GraphColumns.FROM, ends.from());
                  refer(edge, GraphColumns.TO, ends.to());
                });
      }
    }
  }

  /** A connection that every constraint admits. With no constraint, any node table will do. */
  private static Optional<Edge> admitted(TableDraft edge, List<TableDraft> tables) {
    if (edge.connections().isEmpty()) {
      return tables.stream()
          .filter(table -> has(table, GraphColumns.NODE))
          .min(Comparator.comparing(table -> table.name().toString()))
          .map(node -> new Edge(node, node));
    }
    return edge.connections().values().stream()
        .flatMap(List::stream)
        .filter(one -> edge.connections().values().stream().allMatch(all -> all.contains(one)))
        .findFirst();
  }

  private static void refer(TableDraft edge, String end, TableDraft node) {
    ConstraintDraft key =
        ConstraintDraft.reference(List.of(end), node.name(), List.of(GraphColumns.NODE));
    edge.edit(table -> table.constraints().add(key.named(edge.name().name() + end)));
  }

  private static TableDraft node(TableDraft edge, QualifiedName name) {
    TableDraft node = edge.schema().tables().get(name);
    if (!has(node, GraphColumns.NODE)) {
      throw ScriptException.conflict(
          name + " is no node table, so no edge can lead to it. Create it AS NODE.");
    }
    return node;
  }

  private static boolean has(TableDraft table, String identifier) {
    return table
        .findColumn(identifier)
        .filter(column -> column.generation() == Generation.SYSTEM)
        .isPresent();
  }

  private static void addIdentifier(TableDraft table, String name) {
    addFirst(table, name).setGeneration(Generation.SYSTEM);
    table
        .constraints()
        .add(
            ConstraintDraft.key(Kind.UNIQUE_INDEX, List.of(name))
                .named(table.name().name() + name));
  }

  private static ColumnDraft addFirst(TableDraft table, String name) {
    ColumnDraft column = table.addColumn(name, REFERENCE);
    table.moveAfter(column, null);
    return column;
  }
}
