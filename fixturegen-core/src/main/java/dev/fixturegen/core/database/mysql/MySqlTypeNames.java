package dev.fixturegen.core.database.mysql;

import dev.fixturegen.core.database.standard.StandardTypeNames;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import dev.fixturegen.rows.internal.sql.TypeName;
import java.util.List;

/** What a type's name means here. */
final class MySqlTypeNames extends StandardTypeNames {
  MySqlTypeNames(TypeName type) {
    super(type);
  }

  @Override
  public ColumnType resolve() {
    String name = type.keyword();
    return switch (name) {
      case "bool", "boolean" -> ColumnType.of(Kind.BOOLEAN, "tinyint");
      case "tinyint", "int1" ->
          argument(0, 0) == 1 && !type.unsigned()
              ? ColumnType.of(Kind.BOOLEAN, "tinyint")
              : integer("tinyint", 8);
      case "mediumint", "middleint", "int3" -> integer("mediumint", 24);
      case "serial" -> new ColumnType(Kind.INTEGER, "bigint", 64, 0, true, List.of());
      case "year" -> ColumnType.of(Kind.INTEGER, name, 16, 0);
      case "bit" ->
          argument(0, 1) == 1 ? ColumnType.of(Kind.BOOLEAN, name) : sized(Kind.BITS, name, 1);
      case "numeric", "fixed" -> decimal("decimal");
      case "float", "float4" ->
          floating(type.arguments().size() == 1 && isWide() ? "double" : "real");
      case "real", "double", "double precision", "float8" -> floating("double");
      case "tinytext" -> ColumnType.of(Kind.TEXT, name, 255, -1);
      case "text" -> ColumnType.of(Kind.TEXT, name, 65_535, -1);
      case "long", "long varchar", "mediumtext" -> ColumnType.of(Kind.TEXT, "mediumtext");
      case "tinyblob" -> ColumnType.of(Kind.BINARY, name, 255, -1);
      case "blob" -> ColumnType.of(Kind.BINARY, name, 65_535, -1);
      case "long varbinary", "mediumblob" -> ColumnType.of(Kind.BINARY, "mediumblob");
      case "longtext" -> ColumnType.of(Kind.TEXT, name);
      case "longblob" -> ColumnType.of(Kind.BINARY, name);
      case "datetime", "timestamp" -> timed(Kind.TIMESTAMP, name, 0);
      case "set" -> new ColumnType(Kind.SET, name, 0, -1, false, type.arguments());
      default -> super.resolve();
    };
  }

  @Override
  protected int usualDigits() {
    return 10;
  }
}
