package dev.fixturegen.core.database.sqlserver;

import dev.fixturegen.core.schema.catalog.CatalogReader;
import dev.fixturegen.core.schema.catalog.CatalogRow;
import dev.fixturegen.core.schema.catalog.Definitions;
import dev.fixturegen.core.schema.catalog.ServerCatalog;
import dev.fixturegen.core.schema.ddl.Interpreter;
import dev.fixturegen.core.schema.draft.ColumnDraft;
import dev.fixturegen.core.schema.draft.SchemaDraft;
import dev.fixturegen.core.schema.draft.TableDraft;
import dev.fixturegen.rows.internal.schema.Check;
import dev.fixturegen.rows.internal.schema.Routine;
import dev.fixturegen.rows.internal.sql.Script;
import dev.fixturegen.rows.internal.sql.TypeName;
import java.sql.SQLException;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads the catalog of SQL Server. */
final class SqlServerCatalogReader extends CatalogReader {
  SqlServerCatalogReader(ServerCatalog catalog) {
    super(catalog);
  }

  /** A user without the right is shown a column that seems to have no default. */
  @Override
  protected void begin() throws SQLException {
    for (CatalogRow row : catalog.rows("columns")) {
      if (row.flag("has_expression")
          && !GraphCatalog.isInternal(row.text("column_name"))
          && row.optional("expression").or(() -> row.optional("bound_default")).isEmpty()) {
        throw hidden(row.name("table_name") + "." + row.text("column_name"));
      }
    }
    for (CatalogRow row : catalog.rows("checks")) {
      if (row.optional("definition").isEmpty()) {
        throw hidden(row.text("check_name"));
      }
    }
  }

  @Override
  protected void end() throws SQLException {
    GraphCatalog.addConnections(draft, catalog);
  }

  @Override
  protected void addColumns(TableDraft table, List<CatalogRow> rows) {
    List<CatalogRow> own = GraphCatalog.addPseudoColumns(table, rows);
    super.addColumns(table, own);
    for (CatalogRow row : own) {
      ColumnDraft column = table.column(row.text("column_name"));
      if (row.flag("is_column_set")) {
        column.mirrorSparseColumns();
      }
      if (column.expression() == null) {
        row.optional("bound_default")
            .ifPresent(sql -> column.setDefault(Definitions.afterAs(sql, draft.dialect()), null));
      }
      row.optional("bound_rule")
          .ifPresent(
              sql ->
                  column.setRule(
                      new Check(row.text("rule_name"), Definitions.afterAs(sql, draft.dialect()))));
    }
  }

  @Override
  protected List<String> keyColumns(TableDraft table, List<String> columns) {
    return GraphCatalog.keyColumns(table, columns);
  }

  /** The names of the parameters to which a routine's definition gives defaults. */
  @Override
  protected Set<String> optionalParameters(String definition) {
    SchemaDraft scratch = new SchemaDraft(draft.dialect());
    Interpreter.of(scratch).run(Script.of(definition, draft.dialect()));
    return scratch.finish(List.of()).value().routines().stream()
        .flatMap(routine -> routine.parameters().stream())
        .filter(Routine.Parameter::optional)
        .map(parameter -> "@" + parameter.name())
        .collect(Collectors.toSet());
  }

  /** The catalog counts a length in bytes and gives -1 for max. */
  @Override
  protected TypeName typeOf(CatalogRow row, String label) {
    if (row.optional("type_name").isEmpty()) {
      return TypeName.UNKNOWN;
    }
    String name = row.text("type_name");
    int bytes = Integer.parseInt(row.text("type_length"));
    return switch (name) {
      case "char", "varchar", "binary", "varbinary" ->
          TypeName.of(name, bytes < 0 ? "max" : "" + bytes);
      case "nchar", "nvarchar" -> TypeName.of(name, bytes < 0 ? "max" : "" + bytes / 2);
      case "decimal", "numeric" ->
          TypeName.of(name, row.text("type_precision"), row.text("type_scale"));
      case "time", "datetime2", "datetimeoffset" -> TypeName.of(name, row.text("type_scale"));
      default -> TypeName.of(name);
    };
  }

  private static SQLException hidden(String object) {
    return new SQLException(
        "This user may not see the definition of " + object + ". Grant it VIEW DEFINITION");
  }
}
