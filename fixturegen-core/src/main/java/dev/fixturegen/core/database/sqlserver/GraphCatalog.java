package dev.fixturegen.core.database.sqlserver;

import dev.fixturegen.core.schema.catalog.CatalogRow;
import dev.fixturegen.core.schema.catalog.ServerCatalog;
import dev.fixturegen.core.schema.draft.SchemaDraft;
import dev.fixturegen.core.schema.draft.TableDraft;
import dev.fixturegen.rows.internal.schema.GraphColumns;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import java.sql.SQLException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads SQL Server's node and edge tables. Their internal columns, most of which no statement may
 * name, are known by their names, because the catalog of SQL Server 2016 has no {@code graph_type}.
 */
final class GraphCatalog {
  private static final Pattern INTERNAL =
      Pattern.compile("\\$?(graph|node|edge|from|to)(?:_obj)?_id_\\p{XDigit}{32}");

  private GraphCatalog() {}

  static boolean isInternal(String column) {
    return INTERNAL.matcher(column).matches();
  }

  /** Gives a graph table its pseudo-columns, and returns the rows of all other columns. */
  static List<CatalogRow> addPseudoColumns(TableDraft table, List<CatalogRow> columns) {
    List<String> internal =
        columns.stream()
            .map(row -> row.text("column_name"))
            .filter(GraphCatalog::isInternal)
            .toList();
    if (table.isView() || internal.stream().noneMatch(name -> name.startsWith("graph"))) {
      return columns;
    } else if (internal.stream().anyMatch(name -> name.startsWith(GraphColumns.EDGE))) {
      Graphs.makeEdge(table);
    } else {
      Graphs.makeNode(table);
    }
    return columns.stream().filter(row -> !internal.contains(row.text("column_name"))).toList();
  }

  /** A key's columns, with the pseudo-column in place of the internal ones behind it. */
  static List<String> keyColumns(TableDraft table, List<String> columns) {
    return columns.stream().map(name -> shown(table, name)).distinct().toList();
  }

  /** Only SQL Server 2019 and later have edge constraints, or a view that lists them. */
  static void addConnections(SchemaDraft draft, ServerCatalog catalog) throws SQLException {
    if (catalog.rows("tables").stream().noneMatch(row -> row.flag("has_edge_constraint"))) {
      return;
    }
    for (CatalogRow row : catalog.rows("connections")) {
      QualifiedName from = new QualifiedName(row.text("from_schema"), row.text("from_table"));
      QualifiedName to = new QualifiedName(row.text("to_schema"), row.text("to_table"));
      if (draft.tables().exists(from) && draft.tables().exists(to)) {
        Graphs.allow(
            draft.tables().get(row.name("table_name")), row.text("constraint_name"), from, to);
      }
    }
  }

  private static String shown(TableDraft table, String column) {
    Matcher internal = INTERNAL.matcher(column);
    if (!internal.matches() || table.findColumn(column).isPresent()) {
      return column;
    }
    return switch (internal.group(1)) {
      case "from" -> GraphColumns.FROM;
      case "to" -> GraphColumns.TO;
      default ->
          table.findColumn(GraphColumns.EDGE).isPresent() ? GraphColumns.EDGE : GraphColumns.NODE;
    };
  }
}
