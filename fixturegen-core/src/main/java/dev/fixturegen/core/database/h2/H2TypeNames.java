package dev.fixturegen.core.database.h2;

import dev.fixturegen.core.database.standard.StandardTypeNames;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import dev.fixturegen.rows.internal.sql.TypeName;

/** What a type's name means here. */
final class H2TypeNames extends StandardTypeNames {
  H2TypeNames(TypeName type) {
    super(type);
  }

  @Override
  public ColumnType resolve() {
    String name = type.keyword();
    return switch (name) {
      case "int", "integer", "int4", "mediumint", "serial" -> integer("integer", 32);
      case "identity", "bigserial", "long" -> integer("bigint", 64);
      case "decimal", "dec" -> decimal("numeric");
      case "number" ->
          type.arguments().isEmpty() ? ColumnType.of(Kind.DECIMAL, "decfloat") : decimal("numeric");
      case "decfloat" -> ColumnType.of(Kind.DECIMAL, name);
      case "bit" -> ColumnType.of(Kind.BOOLEAN, "boolean");
      case "text", "tinytext", "mediumtext", "longtext", "ntext", "longvarchar", "varchar2" ->
          sized(Kind.TEXT, "varchar", 0);
      case "varchar_ignorecase" -> sized(Kind.TEXT, name, 0);
      case "varchar_casesensitive", "nvarchar2" -> sized(Kind.TEXT, "varchar", 0);
      case "clob", "nclob", "character large object", "char large object" ->
          sized(Kind.TEXT, "clob", 0);
      case "bytea", "raw", "longvarbinary" -> sized(Kind.BINARY, "varbinary", 0);
      case "blob", "binary large object", "tinyblob", "mediumblob", "longblob", "image" ->
          sized(Kind.BINARY, "blob", 0);
      case "datetime", "datetime2" -> timed(Kind.TIMESTAMP, "timestamp", 6);
      default -> super.resolve();
    };
  }

  /** With no arguments it is a whole number of any length. */
  @Override
  protected ColumnType decimal(String name) {
    return type.arguments().isEmpty()
        ? ColumnType.of(Kind.DECIMAL, name, 0, 0)
        : super.decimal(name);
  }
}
