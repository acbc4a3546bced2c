package dev.fixturegen.core.schema.draft;

import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Identifiers;
import dev.fixturegen.rows.internal.sql.TypeName;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What each dialect means by a type's name. Synonyms get one name, and absent sizes their own. */
final class BuiltInTypes {
  private static final Pattern SIZE =
      Pattern.compile("(?i)(\\d{1,9})(?: (?:char|byte|characters|octets))?");
  private static final int SINGLE_PRECISION_BITS = 24;

  private final TypeName type;
  private final Dialect dialect;

  private BuiltInTypes(TypeName type, Dialect dialect) {
    this.type = type;
    this.dialect = dialect;
  }

  /** The type, or for an array its element. A name that we do not know passes as text. */
  static ColumnType of(TypeName type, Dialect dialect) {
    BuiltInTypes types = new BuiltInTypes(type, dialect);
    String name = type.keyword();
    ColumnType special =
        switch (dialect) {
          case SQLSERVER -> types.sqlServer(name);
          case POSTGRESQL -> types.postgresql(name);
          case MYSQL -> types.mysql(name);
          case H2 -> types.h2(name);
        };
    return special != null ? special : types.standard(name);
  }

  private @Nullable ColumnType sqlServer(String name) {
    return switch (name) {
      case "tinyint" -> new ColumnType(Kind.INTEGER, name, 8, 0, true, List.of());
      case "bit", "boolean" -> ColumnType.of(Kind.BOOLEAN, "bit");
      case "money" -> ColumnType.of(Kind.DECIMAL, name, 19, 4);
      case "smallmoney" -> ColumnType.of(Kind.DECIMAL, name, 10, 4);
      case "double precision" -> ColumnType.of(Kind.FLOAT, "float");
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
      default -> null;
    };
  }

  private @Nullable ColumnType postgresql(String name) {
    return switch (name) {
      case "serial2", "smallserial" -> integer("smallint", 16);
      case "int", "integer", "int4", "serial", "serial4" -> integer("integer", 32);
      case "serial8", "bigserial" -> integer("bigint", 64);
      case "decimal", "dec" -> decimal("numeric");
      case "money" -> ColumnType.of(Kind.DECIMAL, name, 18, 2);
      case "bpchar" -> sized(Kind.CHAR, "char", 0);
      case "name" -> ColumnType.of(Kind.TEXT, name, Identifiers.POSTGRESQL_BYTES, -1);
      case "citext" -> ColumnType.of(Kind.TEXT, name);
      case "bit" -> sized(Kind.BITS, name, 1);
      case "varbit", "bit varying" -> sized(Kind.BITS, "varbit", 0);
      case "bytea" -> ColumnType.of(Kind.BINARY, name);
      case "jsonb" -> ColumnType.of(Kind.JSON, name);
      case "time" -> timed(Kind.TIME, name, 6);
      case "timetz", "time with time zone" -> timed(Kind.TIME_WITH_ZONE, "timetz", 6);
      case "timestamptz", "timestamp with time zone" ->
          timed(Kind.TIMESTAMP_WITH_ZONE, "timestamptz", 6);
      default -> null;
    };
  }

  private @Nullable ColumnType mysql(String name) {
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
      default -> null;
    };
  }

  private @Nullable ColumnType h2(String name) {
    return switch (name) {
      case "int", "integer", "int4", "mediumint", "serial" -> integer("integer", 32);
      case "identity", "bigserial", "long" -> integer("bigint", 64);
      case "decimal", "dec", "number" -> decimal("numeric");
      case "decfloat" -> ColumnType.of(Kind.DECIMAL, name);
      case "bit" -> ColumnType.of(Kind.BOOLEAN, "boolean");
      case "text", "tinytext", "mediumtext", "longtext", "ntext", "longvarchar", "varchar2" ->
          sized(Kind.TEXT, "varchar", 0);
      case "varchar_ignorecase", "varchar_casesensitive", "nvarchar2" ->
          sized(Kind.TEXT, "varchar", 0);
      case "clob", "nclob", "character large object", "char large object" ->
          sized(Kind.TEXT, "clob", 0);
      case "bytea", "raw", "longvarbinary" -> sized(Kind.BINARY, "varbinary", 0);
      case "blob", "binary large object", "tinyblob", "mediumblob", "longblob", "image" ->
          sized(Kind.BINARY, "blob", 0);
      case "datetime", "datetime2" -> timed(Kind.TIMESTAMP, "timestamp", 6);
      default -> null;
    };
  }

  private ColumnType standard(String name) {
    return switch (name) {
      case "tinyint" -> integer(name, 8);
      case "smallint", "int2" -> integer("smallint", 16);
      case "int", "integer", "int4" -> integer("int", 32);
      case "bigint", "int8" -> integer("bigint", 64);
      case "decimal", "dec" -> decimal("decimal");
      case "numeric" -> decimal(name);
      case "real", "float4" -> floating("real");
      case "double", "double precision", "float8" -> floating("double precision");
      case "float" ->
          floating(!isWide() ? "real" : dialect == Dialect.SQLSERVER ? name : "double precision");
      case "boolean", "bool" -> ColumnType.of(Kind.BOOLEAN, "boolean");
      case "char", "character", "nchar", "national char", "national character" ->
          sized(Kind.CHAR, "char", 1);
      case "varchar",
          "nvarchar",
          "char varying",
          "character varying",
          "nchar varying",
          "national varchar",
          "national char varying",
          "national character varying" ->
          sized(Kind.TEXT, "varchar", 0);
      case "text" -> ColumnType.of(Kind.TEXT, name);
      case "binary" -> sized(Kind.BINARY, name, 1);
      case "varbinary", "binary varying" -> sized(Kind.BINARY, "varbinary", 0);
      case "date" -> ColumnType.of(Kind.DATE, name);
      case "time" -> timed(Kind.TIME, name, 0);
      case "time with time zone" -> timed(Kind.TIME_WITH_ZONE, name, 0);
      case "timestamp" -> timed(Kind.TIMESTAMP, name, 6);
      case "timestamp with time zone" -> timed(Kind.TIMESTAMP_WITH_ZONE, name, 6);
      case "uuid" -> ColumnType.of(Kind.UUID, name);
      case "json" -> ColumnType.of(Kind.JSON, name);
      case "xml" -> ColumnType.of(Kind.XML, name);
      case "vector", "halfvec" -> sized(Kind.OTHER, name, 0);
      case "enum" -> new ColumnType(Kind.ENUM, name, 0, -1, false, type.arguments());
      default -> ColumnType.of(Kind.OTHER, name);
    };
  }

  private ColumnType integer(String name, int bits) {
    return new ColumnType(Kind.INTEGER, name, bits, 0, type.unsigned(), List.of());
  }

  private ColumnType decimal(String name) {
    int digits = argument(0, dialect == Dialect.SQLSERVER ? 18 : dialect == Dialect.MYSQL ? 10 : 0);
    boolean whole = digits > 0 || (dialect == Dialect.H2 && type.arguments().isEmpty());
    int scale = whole ? argument(1, 0) : -1;
    return new ColumnType(Kind.DECIMAL, name, digits, scale, type.unsigned(), List.of());
  }

  /** Only MySQL's {@code float(7,2)} limits the digits. */
  private ColumnType floating(String name) {
    int digits = type.arguments().size() == 2 ? argument(0, 0) : 0;
    return new ColumnType(Kind.FLOAT, name, digits, argument(1, -1), type.unsigned(), List.of());
  }

  private boolean isWide() {
    return argument(0, Integer.MAX_VALUE) > SINGLE_PRECISION_BITS;
  }

  private ColumnType sized(Kind kind, String name, int usualSize) {
    return ColumnType.of(kind, name, argument(0, usualSize), -1);
  }

  private ColumnType timed(Kind kind, String name, int usualScale) {
    return ColumnType.of(kind, name, 0, argument(0, usualScale));
  }

  /** A number such as the one in {@code 30 char}. Anything else, such as max, means no limit. */
  private int argument(int index, int absent) {
    if (index >= type.arguments().size()) {
      return absent;
    }
    Matcher number = SIZE.matcher(type.arguments().get(index));
    return number.matches() ? Integer.parseInt(number.group(1)) : 0;
  }
}
