package dev.fixturegen.rows.internal.database.mysql;

import dev.fixturegen.rows.internal.database.standard.StandardValues;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.value.Outlier;
import dev.fixturegen.rows.internal.value.Values;
import java.math.BigInteger;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.temporal.Temporal;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Values on MySQL and MariaDB. */
final class MySqlValues extends StandardValues {
  private static final ColumnType BYTE = ColumnType.of(ColumnType.Kind.BOOLEAN, "tinyint");
  private static final Pattern SPATIAL =
      Pattern.compile("geometry|(multi)?(point|linestring|polygon)|geom(etry)?collection");

  private final boolean isMariaDb;

  MySqlValues(boolean isMariaDb) {
    this.isMariaDb = isMariaDb;
  }

  @Override
  public String parameter(ColumnType type) {
    if (type.kind() == ColumnType.Kind.BITS) {
      return "CAST(CONV(?, 2, 10) AS UNSIGNED)";
    } else if (SPATIAL.matcher(type.name()).matches()) {
      return "ST_GeomFromText(?)";
    } else if (type.kind() == ColumnType.Kind.TIME) {
      return "CAST(? AS TIME(6))";
    } else if (type.name().equals("vector")) {
      return isMariaDb ? "VEC_FromText(?)" : "STRING_TO_VECTOR(?)";
    }
    return type.name().equals("real") ? "CAST(? AS FLOAT)" : "?";
  }

  @Override
  public String selection(ColumnType type, String reference) {
    if (type.kind() == ColumnType.Kind.BITS) {
      return "LPAD(BIN(" + reference + " + 0), " + Math.max(type.size(), 1) + ", '0')";
    } else if (SPATIAL.matcher(type.name()).matches()) {
      return "ST_AsText(" + reference + ")";
    } else if (!outliers(type).isEmpty()) {
      // Drivers read a zero date as NULL or fail on it, and wrap a long time around.
      return "CAST(" + reference + " AS CHAR)";
    }
    // Drivers read a year as a date and a tinyint(1) as a truth value, and the server prints only
    // six digits of a float.
    return switch (type.name()) {
      case "year", "tinyint" -> reference + " + 0";
      case "real" -> reference + " + 0e0";
      case "vector" -> (isMariaDb ? "VEC_ToText(" : "VECTOR_TO_STRING(") + reference + ")";
      default -> reference;
    };
  }

  @Override
  public String comparable(ColumnType type, String reference) {
    return type.name().equals("real") ? "CAST(" + reference + " AS FLOAT)" : reference;
  }

  /** MySQL takes a text for a JSON string, which no object equals. */
  @Override
  public String equality(ColumnType type, String reference) {
    return type.kind() == ColumnType.Kind.JSON
        ? "JSON_EXTRACT(" + reference + ", '$') = JSON_EXTRACT(?, '$')"
        : super.equality(type, reference);
  }

  /** {@code IS NULL} also finds the zero dates of a mandatory column. */
  @Override
  public String isNull(String reference) {
    return reference + " <=> NULL";
  }

  @Override
  public @Nullable Object read(ResultSet result, int index, ColumnType type) throws SQLException {
    if (Values.isByte(type)) {
      String number = Objects.toString(result.getObject(index, Integer.class), null);
      return number == null ? null : Values.parse(type, number);
    } else if (type.kind() == ColumnType.Kind.BITS
        && result.getMetaData().getColumnTypeName(index).equals("BIT")) {
      byte[] bytes = result.getBytes(index);
      return bytes == null
          ? null
          : new BigInteger(1, bytes).setBit(type.size()).toString(2).substring(1);
    } else if (!outliers(type).isEmpty()
        && result.getMetaData().getColumnTypeName(index).matches(".*(CHAR|TEXT)")) {
      String text = result.getString(index);
      return text == null ? null : fromText(type, text);
    }
    return super.read(result, index, type);
  }

  @Override
  protected Set<Outlier.Sort> outliers(ColumnType type) {
    return switch (type.kind()) {
      case DATE, TIMESTAMP -> Set.of(Outlier.Sort.ZERO_DATE);
      case TIME -> Set.of(Outlier.Sort.LONG_TIME);
      default -> Set.of();
    };
  }

  /** Drivers call a {@code tinyint(1)} a bit or a boolean, and a year a date. */
  @Override
  protected Optional<ColumnType> misreported(String name, int precision) {
    return switch (name) {
      case "bit" ->
          Optional.of(
              precision > 1 ? ColumnType.of(ColumnType.Kind.BITS, name, precision, -1) : BYTE);
      case "boolean", "tinyint" ->
          Optional.of(precision > 1 ? ColumnType.of(ColumnType.Kind.INTEGER, name) : BYTE);
      case "year" -> Optional.of(ColumnType.of(ColumnType.Kind.INTEGER, name));
      default -> super.misreported(name, precision);
    };
  }

  @Override
  protected String textType() {
    return "char";
  }

  @Override
  protected void bindOther(PreparedStatement statement, int index, ColumnType type, Object value)
      throws SQLException {
    if (value instanceof Double number && !Double.isFinite(number)) {
      throw cannotHold(type, value);
    } else if (value instanceof Temporal) {
      statement.setString(index, text(type, value));
    } else {
      statement.setObject(index, value);
    }
  }
}
