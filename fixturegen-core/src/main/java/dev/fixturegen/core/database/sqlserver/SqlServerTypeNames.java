package dev.fixturegen.core.database.sqlserver;

import dev.fixturegen.core.database.standard.StandardTypeNames;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import dev.fixturegen.rows.internal.sql.TypeName;
import java.util.List;

/** What a type's name means here. */
final class SqlServerTypeNames extends StandardTypeNames {
  SqlServerTypeNames(TypeName type) {
    super(type);
  }

  @Override
  public ColumnType resolve() {
    String name = type.keyword();
    return switch (name) {
      case "tinyint" -> new ColumnType(Kind.INTEGER, name, 8, 0, true, List.of());
      case "bit", "boolean" -> ColumnType.of(Kind.BOOLEAN, "bit");
      case "money" -> ColumnType.of(Kind.DECIMAL, name, 19, 4);
      case "smallmoney" -> ColumnType.of(Kind.DECIMAL, name, 10, 4);
      case "double precision" -> ColumnType.of(Kind.FLOAT, "float");
      case "float" -> floating(isWide() ? name : "real");
      case "sysname" -> ColumnType.of(Kind.TEXT, "nvarchar", 128, -1);
      case "varchar", "char varying", "character varying" -> sized(Kind.TEXT, "varchar", 1);
      case "nvarchar", "national char varying", "national character varying" ->
          sized(Kind.TEXT, "nvarchar", 1);
      case "nchar", "national char", "national character" -> sized(Kind.CHAR, "nchar", 1);
      case "ntext", "national text" -> ColumnType.of(Kind.TEXT, "ntext");
      case "varbinary", "binary varying" -> sized(Kind.BINARY, "varbinary", 1);
      case "image" -> ColumnType.of(Kind.BINARY, name);
      case "timestamp", "rowversion" -> ColumnType.of(Kind.BINARY, "rowversion", 8, -1);
      case "datetime" -> ColumnType.of(Kind.TIMESTAMP, name, 0, 3);
      case "smalldatetime" -> ColumnType.of(Kind.TIMESTAMP, name, 0, 0);
      case "datetime2" -> timed(Kind.TIMESTAMP, name, 7);
      case "datetimeoffset" -> timed(Kind.TIMESTAMP_WITH_ZONE, name, 7);
      case "time" -> timed(Kind.TIME, name, 7);
      case "uniqueidentifier" -> ColumnType.of(Kind.UUID, name);
      default -> super.resolve();
    };
  }

  @Override
  protected int usualDigits() {
    return 18;
  }
}
