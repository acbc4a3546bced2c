package dev.fixturegen.rows.internal.database.standard;

import dev.fixturegen.rows.internal.database.ValueTransport;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import dev.fixturegen.rows.internal.value.Bytes;
import dev.fixturegen.rows.internal.value.Outlier;
import dev.fixturegen.rows.internal.value.Values;
import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Types;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sends and reads canonical values, by calls that consult neither the locale nor the zone. */
public class StandardValues implements ValueTransport {
  private static final int LONG_DIGITS = 18;

  @Override
  public String parameter(ColumnType type) {
    return "?";
  }

  @Override
  public String selection(ColumnType type, String reference) {
    return reference;
  }

  @Override
  public String comparable(ColumnType type, String reference) {
    return reference;
  }

  @Override
  public String equality(ColumnType type, String reference) {
    return comparable(type, reference) + " = " + parameter(type);
  }

  @Override
  public String isNull(String reference) {
    return reference + " IS NULL";
  }

  @Override
  public boolean comparesJson() {
    return false;
  }

  @Override
  public String asText(ColumnType type, String reference) {
    String cast = "CAST(" + reference + " AS " + textType() + ")";
    return switch (type.kind()) {
      case TEXT -> reference;
      case CHAR -> "RTRIM(" + cast + ")";
      default -> cast;
    };
  }

  @Override
  public List<String> otherWildcards() {
    return List.of();
  }

  @Override
  public void bind(PreparedStatement statement, int index, ColumnType type, @Nullable Object value)
      throws SQLException {
    if (value == null) {
      statement.setNull(index, nullType(type));
    } else if (value instanceof BigDecimal number) {
      bindNumber(statement, index, type, number);
    } else if (value instanceof Outlier outlier) {
      if (!outliers(type).contains(outlier.sort())) {
        throw cannotHold(type, value);
      }
      bindOther(statement, index, type, outlier.text());
    } else if (value instanceof Bytes bytes) {
      statement.setBytes(index, bytes.toArray());
    } else {
      bindOther(statement, index, type, value);
    }
  }

  @Override
  public @Nullable Object read(ResultSet result, int index, ColumnType type) throws SQLException {
    String text = outliers(type).isEmpty() ? null : result.getString(index);
    Optional<Outlier> outlier = text == null ? Optional.empty() : Outlier.read(type.kind(), text);
    if (outlier.isPresent()) {
      return outlier.get();
    }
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
          default -> result.getString(index);
        };
    if (value == null || result.wasNull()) {
      return null;
    } else if (value instanceof byte[] bytes) {
      return Bytes.of(bytes);
    }
    return type.kind() == Kind.UUID ? value.toString().toLowerCase(Locale.ROOT) : value;
  }

  @Override
  public final ColumnType typeOf(ResultSetMetaData result, int index) throws SQLException {
    String name = result.getColumnTypeName(index).toLowerCase(Locale.ROOT);
    int code = result.getColumnType(index);
    return misreported(name, result.getPrecision(index))
        .orElseGet(() -> ColumnType.of(kindOf(code), code == Types.REAL ? "real" : name));
  }

  /** The type of this name, if the driver gives it a code that does not tell it. */
  protected Optional<ColumnType> misreported(String name, int precision) {
    return switch (name) {
      case "uuid", "uniqueidentifier" -> Optional.of(ColumnType.of(Kind.UUID, name));
      case "json", "jsonb" -> Optional.of(ColumnType.of(Kind.JSON, name));
      case "timestamptz", "datetimeoffset" ->
          Optional.of(ColumnType.of(Kind.TIMESTAMP_WITH_ZONE, name));
      case "timetz" -> Optional.of(ColumnType.of(Kind.TIME_WITH_ZONE, name));
      default -> Optional.empty();
    };
  }

  private static Kind kindOf(int code) {
    return switch (code) {
      case Types.TINYINT, Types.SMALLINT, Types.INTEGER, Types.BIGINT -> Kind.INTEGER;
      case Types.DECIMAL, Types.NUMERIC -> Kind.DECIMAL;
      case Types.REAL, Types.FLOAT, Types.DOUBLE -> Kind.FLOAT;
      case Types.BIT, Types.BOOLEAN -> Kind.BOOLEAN;
      case Types.CHAR, Types.NCHAR -> Kind.CHAR;
      case Types.DATE -> Kind.DATE;
      case Types.TIME -> Kind.TIME;
      case Types.TIME_WITH_TIMEZONE -> Kind.TIME_WITH_ZONE;
      case Types.TIMESTAMP -> Kind.TIMESTAMP;
      case Types.TIMESTAMP_WITH_TIMEZONE -> Kind.TIMESTAMP_WITH_ZONE;
      case Types.BINARY, Types.VARBINARY, Types.LONGVARBINARY, Types.BLOB -> Kind.BINARY;
      case Types.ARRAY -> Kind.ARRAY;
      default -> Kind.TEXT;
    };
  }

  /** The outliers that a column of the type can hold. */
  protected Set<Outlier.Sort> outliers(ColumnType type) {
    return Set.of();
  }

  /** Some servers would rather take such a value for another than refuse it. */
  protected static SQLException cannotHold(ColumnType type, Object value) {
    return new SQLException(
        "This database has no %s %s.".formatted(type.describe(), value), "22003");
  }

  /** The type that holds any text. */
  protected String textType() {
    return "varchar";
  }

  /** The constant of {@link Types} with which to send a NULL. */
  protected int nullType(ColumnType type) {
    return Types.NULL;
  }

  /** The number as it is sent, where it does not go as an integer. */
  protected BigDecimal scaled(ColumnType type, BigDecimal number) {
    return number;
  }

  /** Sends a value that is neither NULL, a number nor bytes. */
  protected void bindOther(PreparedStatement statement, int index, ColumnType type, Object value)
      throws SQLException {
    statement.setObject(index, value);
  }

  /** The value of a date or time that was selected as text. */
  protected static Object fromText(ColumnType type, String text) {
    Optional<Outlier> outlier = Outlier.read(type.kind(), text);
    return outlier.isPresent() ? outlier.get() : Values.parse(type, text);
  }

  protected static String text(ColumnType type, Object value) {
    return value instanceof String text ? text : Values.format(type, value);
  }

  /** An integer column compared with a decimal parameter would lose the use of its index. */
  private void bindNumber(
      PreparedStatement statement, int index, ColumnType type, BigDecimal number)
      throws SQLException {
    BigDecimal plain = number.scale() < 0 ? number.setScale(0) : number;
    if (type.kind() == Kind.INTEGER && plain.scale() == 0 && plain.precision() <= LONG_DIGITS) {
      statement.setLong(index, plain.longValue());
    } else {
      statement.setBigDecimal(index, scaled(type, plain));
    }
  }

  /** Widening 1.1f would give 1.100000023841858. */
  private static double floating(ColumnType type, double value) {
    return type.name().equals("real") ? Double.parseDouble(Float.toString((float) value)) : value;
  }
}
