package dev.fixturegen.rows.internal.database.sqlserver;

import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.ExactValues;
import dev.fixturegen.rows.internal.schema.ColumnType;
import java.util.UUID;

/** Styles 126 and 3 of CONVERT keep every digit of a time and of a float. */
final class SqlServerExactValues extends ExactValues {
  SqlServerExactValues(Database database) {
    super(database);
  }

  @Override
  public Carrier carrier(ColumnType type) {
    return switch (type.kind()) {
      case INTEGER, DECIMAL -> plain(type);
      case FLOAT ->
          new Carrier(
              TEXT, column -> "CONVERT(nvarchar(40), " + column + ", 3)", "CAST(? AS float)");
      case DATE, TIME, TIMESTAMP, TIMESTAMP_WITH_ZONE ->
          new Carrier(
              TEXT,
              column -> "CONVERT(nvarchar(40), " + column + ", 126)",
              database.values().parameter(type));
      case UUID -> new Carrier(TEXT, column -> "LOWER(" + text(column) + ")", "?");
      case XML -> new Carrier(TEXT, SqlServerExactValues::text, "CONVERT(xml, ?, 1)");
      case BINARY -> bytes();
      case OTHER ->
          type.name().matches("vector|sql_variant")
              ? new Carrier(TEXT, SqlServerExactValues::text, "?")
              : bytes();
      default -> new Carrier(TEXT, SqlServerExactValues::text, "?");
    };
  }

  /** Each side ends in a mark, since a comparison of bytes passes over trailing zeros. */
  @Override
  public String identical(Carrier carrier, String reference) {
    String side = "CAST(%s AS varbinary(max)) + 0x01";
    return switch (carrier.type().kind()) {
      case TEXT ->
          side.formatted(carrier.selection().apply(reference)) + " = " + side.formatted(text("?"));
      case BINARY -> side.formatted(reference) + " = " + side.formatted("?");
      default -> super.identical(carrier, reference);
    };
  }

  /** A variant's text does not tell its base type. */
  @Override
  public boolean isLossless(ColumnType type) {
    return !type.name().equals("sql_variant");
  }

  private static Carrier bytes() {
    return new Carrier(BYTES, column -> "CAST(" + column + " AS varbinary(max))", "?");
  }

  private static String text(String value) {
    return "CAST(" + value + " AS nvarchar(max))";
  }
}
