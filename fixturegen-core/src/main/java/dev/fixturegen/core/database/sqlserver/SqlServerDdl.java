package dev.fixturegen.core.database.sqlserver;

import dev.fixturegen.core.sample.copy.ServerDdl;
import dev.fixturegen.rows.internal.database.ServerTable;
import dev.fixturegen.rows.internal.database.sqlserver.SqlServerDialect;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import java.util.ArrayList;
import java.util.List;

/** Definitions for SQL Server. */
final class SqlServerDdl extends ServerDdl {
  SqlServerDdl(Schema schema) {
    super(schema, SqlServerDialect.INSTANCE);
  }

  @Override
  public List<String> drop(List<ServerTable> tables) {
    List<String> statements = new ArrayList<>();
    for (ServerTable table : tables) {
      table
          .table()
          .foreignKeys()
          .forEach(
              key ->
                  statements.add(
                      "ALTER TABLE %s DROP CONSTRAINT IF EXISTS %s"
                          .formatted(table.name(), quote(key.name()))));
    }
    statements.addAll(super.drop(tables));
    return statements;
  }

  @Override
  protected String dropTable(ServerTable table) {
    return "DROP TABLE IF EXISTS " + table.name();
  }

  @Override
  protected String createSchema(String name) {
    return "IF SCHEMA_ID(N%s) IS NULL EXEC sp_executesql N%s"
        .formatted(literal(name), literal("CREATE SCHEMA " + quote(name)));
  }

  @Override
  protected String setDefault(Column column) {
    return "ADD DEFAULT (%s) FOR %s".formatted(column.expression(), quote(column.name()));
  }

  @Override
  protected boolean keepsCheckNames() {
    return false;
  }

  @Override
  protected String computed(Table table, Column column) {
    return "AS (" + column.expression() + ")" + persistence(table, column);
  }

  @Override
  protected String identity() {
    return "IDENTITY(1, 1)";
  }

  @Override
  protected String type(ColumnType type) {
    if (type.kind() != Kind.BOOLEAN && hasLength(type) && type.size() == 0) {
      return type.name() + "(max)";
    }
    return type.name().endsWith("datetime") ? type.name() : super.type(type);
  }

  /** What the server demands of a computed column in a primary or a foreign key. */
  private static String persistence(Table table, Column column) {
    if (table.keyColumns().contains(column)) {
      return " PERSISTED NOT NULL";
    }
    return table.foreignKeys().stream().anyMatch(key -> key.columns().contains(column.name()))
        ? " PERSISTED"
        : "";
  }
}
