package dev.fixturegen.rows.internal.database;

import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.value.Bytes;
import dev.fixturegen.rows.internal.value.Values;
import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.temporal.Temporal;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Sends and reads canonical values, by calls that consult neither the locale nor the zone. */
final class JdbcValues {
  private static final int LONG_DIGITS = 18;

  private final Dialect dialect;

  JdbcValues(Dialect dialect) {
    this.dialect = dialect;
  }

  void bind(PreparedStatement statement, int index, ColumnType type, @Nullable Object value)
      throws SQLException {
    if (value == null) {
      statement.setNull(index, nullType(type));
    } else if (value instanceof BigDecimal number) {
      bindNumber(statement, index, type, number);
    } else if (value instanceof Bytes bytes) {
      statement.setBytes(index, bytes.toArray());
    } else if (dialect == Dialect.POSTGRESQL) {
      // Text of no stated type is read as whatever the column is: an enum, json or a user's type.
      String text = value instanceof Boolean truth ? (truth ? "1" : "0") : text(type, value);
      statement.setObject(index, text, Types.OTHER);
    } else if (value instanceof Temporal && dialect != Dialect.H2) {
      String text = text(type, value);
      statement.setString(index, dialect == Dialect.SQLSERVER ? text.replace(' ', 'T') : text);
    } else if (type.kind() == Kind.ARRAY && dialect == Dialect.H2) {
      statement.setObject(index, ArrayText.parse(value.toString()));
    } else {
      statement.setObject(index, value);
    }
  }

  @Nullable Object read(ResultSet result, int index, ColumnType type) throws SQLException {
    Object value =
        switch (type.kind()) {
          case INTEGER, DECIMAL -> result.getBigDecimal(index);
          case FLOAT -> floating(type, result.getDouble(index));
          case BOOLEAN -> result.getBoolean(index);
          case DATE -> result.getObject(index, LocalDate.class);
          case TIME -> result.getObject(index, LocalTime.class);
          case TIME_WITH_ZONE -> result.getObject(index, OffsetTime.class);
          case TIMESTAMP -> result.getObject(index, LocalDateTime.class);
          case TIMESTAMP_WITH_ZONE -> result.getObject(index, OffsetDateTime.class);
          case BINARY -> result.getBytes(index);
          case ARRAY -> dialect == Dialect.H2 ? result.getArray(index) : result.getString(index);
          default -> result.getString(index);
        };
    if (value == null || result.wasNull()) {
      return null;
    } else if (value instanceof byte[] bytes) {
      return Bytes.of(bytes);
    } else if (value instanceof java.sql.Array array) {
      return ArrayText.format((Object[]) array.getArray());
    }
    return type.kind() == Kind.UUID ? value.toString().toLowerCase(Locale.ROOT) : value;
  }

  /** An integer column compared with a decimal parameter would lose the use of its index. */
  private void bindNumber(
      PreparedStatement statement, int index, ColumnType type, BigDecimal number)
      throws SQLException {
    BigDecimal plain = number.scale() < 0 ? number.setScale(0) : number;
    if (type.kind() == Kind.INTEGER && plain.scale() == 0 && plain.precision() <= LONG_DIGITS) {
      statement.setLong(index, plain.longValue());
    } else if (dialect == Dialect.SQLSERVER && plain.scale() < type.scale()) {
      // Each goes as decimal(38, s), and an insert of several rows rounds all to the least s.
      statement.setBigDecimal(index, plain.setScale(type.scale()));
    } else {
      statement.setBigDecimal(index, plain);
    }
  }

  /** SQL Server refuses even a NULL whose type does not convert to the column's. */
  private int nullType(ColumnType type) {
    if (dialect != Dialect.SQLSERVER) {
      return Types.NULL;
    }
    return type.kind() == Kind.BINARY ? Types.VARBINARY : Types.NVARCHAR;
  }

  private static String text(ColumnType type, Object value) {
    return value instanceof String text ? text : Values.format(type, value);
  }

  /** Widening 1.1f would give 1.100000023841858. */
  private static double floating(ColumnType type, double value) {
    return type.name().equals("real") ? Double.parseDouble(Float.toString((float) value)) : value;
  }
}
