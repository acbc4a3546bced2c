package dev.fixturegen.rows.internal.database.mysql;

import dev.fixturegen.rows.internal.database.standard.StandardValues;
import dev.fixturegen.rows.internal.schema.ColumnType;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.temporal.Temporal;
import java.util.regex.Pattern;

/** Values on MySQL and MariaDB. */
final class MySqlValues extends StandardValues {
  private static final Pattern SPATIAL =
      Pattern.compile("geometry|(multi)?(point|linestring|polygon)|geom(etry)?collection");

  @Override
  public String parameter(ColumnType type) {
    if (type.kind() == ColumnType.Kind.BITS) {
      return "CAST(CONV(?, 2, 10) AS UNSIGNED)";
    } else if (SPATIAL.matcher(type.name()).matches()) {
      return "ST_GeomFromText(?)";
    }
    return "?";
  }

  @Override
  public String selection(ColumnType type, String reference) {
    if (type.kind() == ColumnType.Kind.BITS) {
      return "LPAD(BIN(" + reference + " + 0), " + Math.max(type.size(), 1) + ", '0')";
    } else if (SPATIAL.matcher(type.name()).matches()) {
      return "ST_AsText(" + reference + ")";
    }
    // Drivers read a year as a date, and the server prints only six digits of a float.
    return switch (type.name()) {
      case "year" -> reference + " + 0";
      case "real" -> reference + " + 0e0";
      default -> reference;
    };
  }

  @Override
  public String equality(ColumnType type, String reference) {
    return type.name().equals("real")
        ? "CAST(" + reference + " AS FLOAT) = CAST(? AS FLOAT)"
        : super.equality(type, reference);
  }

  @Override
  protected String textType() {
    return "char";
  }

  @Override
  protected void bindOther(PreparedStatement statement, int index, ColumnType type, Object value)
      throws SQLException {
    if (value instanceof Temporal) {
      statement.setString(index, text(type, value));
    } else {
      statement.setObject(index, value);
    }
  }
}
