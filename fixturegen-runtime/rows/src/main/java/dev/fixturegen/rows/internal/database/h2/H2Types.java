package dev.fixturegen.rows.internal.database.h2;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Trait;
import dev.fixturegen.rows.internal.value.Limits;
import java.util.Optional;
import java.util.UUID;

/** The H2 type that stands for each type of another server. */
final class H2Types {
  private static final int MAX_FRACTION = 9;

  private H2Types() {}

  static String of(ColumnType type, Dialect dialect) {
    String length = type.size() > 0 && type.size() <= 1_000_000_000 ? "(" + type.size() + ")" : "";
    return switch (type.kind()) {
      case TEXT ->
          (type.name().equals("varchar_ignorecase") ? "VARCHAR_IGNORECASE" : text(dialect))
              + length;

      case CHAR ->
          (dialect.has(Trait.UNPADDED_CHAR) || length.isEmpty() ? text(dialect) : "CHAR") + length;
      case INTEGER -> integer(type);
      case DECIMAL ->
          type.size() > 0
              ? "NUMERIC(" + type.size() + ", " + Math.max(type.scale(), 0) + ")"
              : "DECFLOAT";
      case FLOAT -> type.name().equals("real") ? "REAL" : "DOUBLE PRECISION";
      case BOOLEAN -> "BOOLEAN";
      case BITS -> "VARCHAR" + length;
      case DATE -> "DATE";
      case TIME -> "TIME" + fraction(type);
      case TIME_WITH_ZONE -> "TIME" + fraction(type) + " WITH TIME ZONE";
      case TIMESTAMP -> "TIMESTAMP" + fraction(type);
      case TIMESTAMP_WITH_ZONE -> "TIMESTAMP" + fraction(type) + " WITH TIME ZONE";
      case BINARY ->
          (type.name().equals("binary") && !length.isEmpty() ? "BINARY" : "VARBINARY") + length;
      case UUID -> "UUID";
      // H2's own JSON would take the application's text for a JSON string.
      case JSON -> dialect.equals(H2Dialect.INSTANCE) ? "JSON" : "VARCHAR";
      case ARRAY -> named(type.name().replace("[]", "")).orElse("VARCHAR") + " ARRAY";
      case ENUM, SET, XML, OTHER -> "VARCHAR";
    };
  }

  /** A condition for what the type forbids and its stand-in allows. */
  static Optional<String> limit(ColumnType type, String column) {
    if (type.kind() == ColumnType.Kind.ENUM && !type.labels().isEmpty()) {
      return Optional.of(
          type.labels().stream().map(H2Sql::literal).collect(joining(", ", column + " IN (", ")")));
    } else if (type.kind() == ColumnType.Kind.INTEGER && type.unsigned()) {
      return Optional.of(column + " BETWEEN 0 AND " + Limits.maximum(type));
    } else if (type.kind() == ColumnType.Kind.JSON) {
      return Optional.of(column + " IS NULL OR " + column + " IS JSON");
    }
    return type.unsigned() ? Optional.of(column + " >= 0") : Optional.empty();
  }

  /** The type for a name in a cast, unless it is one that H2 has nothing like. */
  static Optional<String> named(String name) {
    return Optional.ofNullable(
        switch (name) {
          case "smallint", "int2", "tinyint" -> "SMALLINT";
          case "int", "integer", "int4" -> "INTEGER";
          case "bigint", "int8", "signed", "unsigned" -> "BIGINT";
          case "numeric", "decimal", "dec" -> "DECFLOAT";
          case "money", "smallmoney" -> "NUMERIC(19, 4)";
          case "real", "float4" -> "REAL";
          case "float", "float8", "double", "double precision" -> "DOUBLE PRECISION";
          case "bit", "bool", "boolean" -> "BOOLEAN";
          case "date" -> "DATE";
          case "time", "time without time zone" -> "TIME(9)";
          case "timestamp",
              "timestamp without time zone",
              "datetime",
              "datetime2",
              "smalldatetime" ->
              "TIMESTAMP";
          case "timestamptz", "timestamp with time zone", "datetimeoffset" ->
              "TIMESTAMP WITH TIME ZONE";
          case "uuid", "uniqueidentifier" -> "UUID";
          case "bytea", "binary", "varbinary" -> "VARBINARY";
          case "text",
              "ntext",
              "varchar",
              "nvarchar",
              "char",
              "nchar",
              "bpchar",
              "character",
              "character varying" ->
              "VARCHAR";
          default -> null;
        });
  }

  /** SQL Server and MySQL compare text without regard to case, unless they are told otherwise. */
  static String text(Dialect dialect) {
    return dialect.has(Trait.CASELESS_TEXT) ? "VARCHAR_IGNORECASE" : "VARCHAR";
  }

  private static String integer(ColumnType type) {
    int bits = (type.size() > 0 ? type.size() : Long.SIZE) + (type.unsigned() ? 1 : 0);
    if (bits <= Short.SIZE) {
      return bits <= Byte.SIZE ? "TINYINT" : "SMALLINT";
    }
    return bits <= Integer.SIZE ? "INTEGER" : bits <= Long.SIZE ? "BIGINT" : "NUMERIC(20)";
  }

  private static String fraction(ColumnType type) {
    return "(" + (type.scale() < 0 ? 6 : Math.min(type.scale(), MAX_FRACTION)) + ")";
  }
}
