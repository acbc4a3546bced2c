package dev.fixturegen.core.database.postgresql;

import dev.fixturegen.core.database.standard.StandardTypeNames;
import dev.fixturegen.rows.internal.database.postgresql.PostgresDialect;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import dev.fixturegen.rows.internal.sql.TypeName;

/** What a type's name means here. */
final class PostgresTypeNames extends StandardTypeNames {
  PostgresTypeNames(TypeName type) {
    super(type);
  }

  @Override
  public ColumnType resolve() {
    String name = type.keyword();
    return switch (name) {
      case "serial2", "smallserial" -> integer("smallint", 16);
      case "int", "integer", "int4", "serial", "serial4" -> integer("integer", 32);
      case "serial8", "bigserial" -> integer("bigint", 64);
      case "decimal", "dec" -> decimal("numeric");
      case "money" -> ColumnType.of(Kind.DECIMAL, name, 18, 2);
      case "bpchar" -> sized(Kind.CHAR, "char", 0);
      case "name" -> ColumnType.of(Kind.TEXT, name, PostgresDialect.NAME_BYTES, -1);
      case "citext" -> ColumnType.of(Kind.TEXT, name);
      case "bit" -> sized(Kind.BITS, name, 1);
      case "varbit", "bit varying" -> sized(Kind.BITS, "varbit", 0);
      case "bytea" -> ColumnType.of(Kind.BINARY, name);
      case "jsonb" -> ColumnType.of(Kind.JSON, name);
      case "time" -> timed(Kind.TIME, name, 6);
      case "timetz", "time with time zone" -> timed(Kind.TIME_WITH_ZONE, "timetz", 6);
      case "timestamptz", "timestamp with time zone" ->
          timed(Kind.TIMESTAMP_WITH_ZONE, "timestamptz", 6);
      default -> super.resolve();
    };
  }
}
