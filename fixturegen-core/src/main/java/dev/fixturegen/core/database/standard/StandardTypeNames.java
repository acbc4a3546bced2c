package dev.fixturegen.core.database.standard;

import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import dev.fixturegen.rows.internal.sql.TypeName;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What standard SQL means by a type's name. Synonyms get one name, and absent sizes their own. */
public class StandardTypeNames {
  private static final Pattern SIZE =
      Pattern.compile("(?i)(\\d{1,9})(?: (?:char|byte|characters|octets))?");
  private static final int SINGLE_PRECISION_BITS = 24;

  protected final TypeName type;

  public StandardTypeNames(TypeName type) {
    this.type = type;
  }

  /** The type, or for an array its element. A name that we do not know passes as text. */
  public ColumnType resolve() {
    String name = type.keyword();
    return switch (name) {
      case "tinyint" -> integer(name, 8);
      case "smallint", "int2" -> integer("smallint", 16);
      case "int", "integer", "int4" -> integer("int", 32);
      case "bigint", "int8" -> integer("bigint", 64);
      case "decimal", "dec" -> decimal("decimal");
      case "numeric" -> decimal(name);
      case "real", "float4" -> floating("real");
      case "double", "double precision", "float8" -> floating("double precision");
      case "float" -> floating(isWide() ? "double precision" : "real");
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
      case "text", "long varchar" -> ColumnType.of(Kind.TEXT, name);
      case "clob", "character large object" -> ColumnType.of(Kind.TEXT, "clob");
      case "blob", "binary large object" -> ColumnType.of(Kind.BINARY, "blob");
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

  protected ColumnType integer(String name, int bits) {
    return new ColumnType(Kind.INTEGER, name, bits, 0, type.unsigned(), List.of());
  }

  protected ColumnType decimal(String name) {
    int digits = argument(0, usualDigits());
    int scale = digits > 0 ? argument(1, 0) : -1;
    return new ColumnType(Kind.DECIMAL, name, digits, scale, type.unsigned(), List.of());
  }

  /** How many digits a decimal has that does not say; 0 for no limit. */
  protected int usualDigits() {
    return 0;
  }

  /** Only two arguments, as in {@code float(7,2)}, limit the digits. */
  protected ColumnType floating(String name) {
    int digits = type.arguments().size() == 2 ? argument(0, 0) : 0;
    return new ColumnType(Kind.FLOAT, name, digits, argument(1, -1), type.unsigned(), List.of());
  }

  protected boolean isWide() {
    return argument(0, Integer.MAX_VALUE) > SINGLE_PRECISION_BITS;
  }

  protected ColumnType sized(Kind kind, String name, int usualSize) {
    return ColumnType.of(kind, name, argument(0, usualSize), -1);
  }

  protected ColumnType timed(Kind kind, String name, int usualScale) {
    return ColumnType.of(kind, name, 0, argument(0, usualScale));
  }

  /** A number such as the one in {@code 30 char}. Anything else, such as max, means no limit. */
  protected int argument(int index, int absent) {
    if (index >= type.arguments().size()) {
      return absent;
    }
    Matcher number = SIZE.matcher(type.arguments().get(index));
    return number.matches() ? Integer.parseInt(number.group(1)) : 0;
  }
}
