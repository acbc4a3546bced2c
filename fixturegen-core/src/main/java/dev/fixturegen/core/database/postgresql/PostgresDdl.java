package dev.fixturegen.core.database.postgresql;

import dev.fixturegen.core.sample.copy.ServerDdl;
import dev.fixturegen.rows.internal.database.ServerTable;
import dev.fixturegen.rows.internal.database.postgresql.PostgresDialect;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import dev.fixturegen.rows.internal.schema.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Definitions for PostgreSQL, where an enum is a type of its own. */
final class PostgresDdl extends ServerDdl {
  PostgresDdl(Schema schema) {
    super(schema, PostgresDialect.INSTANCE);
  }

  @Override
  public List<String> drop(List<ServerTable> tables) {
    List<String> statements = super.drop(tables);
    if (!tables.isEmpty()) {
      enums().keySet().forEach(name -> statements.add("DROP TYPE IF EXISTS " + quote(name)));
    }
    return statements;
  }

  @Override
  protected List<DdlStep> createTypes() {
    List<DdlStep> steps = new ArrayList<>();
    enums()
        .forEach(
            (name, labels) ->
                steps.add(
                    new DdlStep(
                        "type " + name,
                        "CREATE TYPE %s AS ENUM (%s)".formatted(quote(name), labels(labels)),
                        false)));
    return steps;
  }

  @Override
  protected String type(ColumnType type) {
    if (!type.labels().isEmpty()) {
      return quote(type.name().replace("[]", "")) + (type.kind() == Kind.ARRAY ? "[]" : "");
    }
    // A char with no length would be one letter long.
    return super.type(type).replaceFirst("^char(?=$|\\[)", "bpchar");
  }

  private Map<String, List<String>> enums() {
    Map<String, List<String>> enums = new TreeMap<>();
    schema.tables().stream()
        .flatMap(table -> table.columns().stream().map(Column::type))
        .filter(type -> !type.labels().isEmpty())
        .forEach(type -> enums.put(type.name().replace("[]", ""), type.labels()));
    return enums;
  }
}
