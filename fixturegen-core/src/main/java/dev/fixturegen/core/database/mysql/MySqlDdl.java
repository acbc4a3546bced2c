package dev.fixturegen.core.database.mysql;

import dev.fixturegen.core.sample.copy.ServerDdl;
import dev.fixturegen.rows.internal.database.ServerTable;
import dev.fixturegen.rows.internal.database.mysql.MySqlDialect;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import java.util.ArrayList;
import java.util.List;

/** Definitions for MySQL and MariaDB. */
final class MySqlDdl extends ServerDdl {
  MySqlDdl(Schema schema) {
    super(schema, MySqlDialect.INSTANCE);
  }

  @Override
  public List<String> drop(List<ServerTable> tables) {
    List<String> statements = super.drop(tables);
    statements.add(0, "SET foreign_key_checks = 0");
    return statements;
  }

  @Override
  protected String createTable(Table table, List<String> columns) {
    List<String> parts = new ArrayList<>(columns);
    if (table.primaryKey() != null) {
      parts.add("PRIMARY KEY " + list(table.primaryKey().columns()));
    }
    // It refuses a table whose numbered column leads no index.
    table.columns().stream()
        .filter(column -> column.isIdentity() && table.keyColumns().indexOf(column) != 0)
        .forEach(column -> parts.add("KEY " + list(List.of(column.name()))));
    return "CREATE TABLE %s (%s) CHARACTER SET utf8mb4"
        .formatted(name(table.name()), String.join(", ", parts));
  }

  @Override
  protected String identity() {
    return "AUTO_INCREMENT";
  }

  @Override
  protected String type(ColumnType type) {
    if (!type.labels().isEmpty()) {
      return type.name() + "(" + labels(type.labels()) + ")";
    } else if (type.kind() == Kind.BOOLEAN && type.name().equals("tinyint")) {
      return "tinyint(1)";
    }
    return (type.name().equals("real") ? "float" : super.type(type))
        + (type.unsigned() ? " unsigned" : "");
  }

  @Override
  protected String literal(String text) {
    return super.literal(text.replace("\\", "\\\\"));
  }
}
