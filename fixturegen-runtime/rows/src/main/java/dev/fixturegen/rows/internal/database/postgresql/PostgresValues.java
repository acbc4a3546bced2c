package dev.fixturegen.rows.internal.database.postgresql;

import dev.fixturegen.rows.internal.database.ServerTable;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.database.standard.StandardValues;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.value.Outlier;
import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Values on PostgreSQL. */
final class PostgresValues extends StandardValues {
  @Override
  public String parameter(ColumnType type) {
    Table composite = type.composite().orElse(null);
    if (composite != null) {
      // In a comparison the server would take it for a record of no type, which it cannot read.
      return "CAST(? AS "
          + new ServerTable(composite, PostgresDialect.INSTANCE, composite.name(), Map.of(), false)
              .name()
          + ")";
    }
    return isMoney(type) ? "CAST(CAST(? AS numeric) AS money)" : "?";
  }

  /** Money's own text depends on the server's locale, and the driver reads 24:00 as midnight. */
  @Override
  public String selection(ColumnType type, String reference) {
    if (type.kind() == ColumnType.Kind.TIME) {
      return "CAST(" + reference + " AS text)";
    }
    return isMoney(type) ? "CAST(" + reference + " AS numeric)" : reference;
  }

  @Override
  public String comparable(ColumnType type, String reference) {
    if (type.kind() == ColumnType.Kind.JSON) {
      return "CAST(" + reference + " AS jsonb)";
    }
    // These have no equality, or one that compares areas.
    return type.name().matches("xml|point|line|lseg|box|path|polygon|circle|jsonpath")
        ? "CAST(" + reference + " AS text)"
        : reference;
  }

  /** A composite goes by its text, since an attribute may have no equality. */
  @Override
  public String equality(ColumnType type, String reference) {
    return type.composite().isEmpty()
        ? super.equality(type, reference)
        : "CAST(%s AS text) = CAST(%s AS text)".formatted(reference, parameter(type));
  }

  @Override
  public boolean comparesJson() {
    return true;
  }

  /** A time may be 24:00:00. */
  @Override
  protected Set<Outlier.Sort> outliers(ColumnType type) {
    return switch (type.kind()) {
      case DECIMAL -> Set.of(Outlier.Sort.NOT_A_NUMBER, Outlier.Sort.INFINITE);
      case DATE, TIMESTAMP, TIMESTAMP_WITH_ZONE -> Set.of(Outlier.Sort.INFINITE);
      case TIME -> Set.of(Outlier.Sort.LONG_TIME);
      default -> Set.of();
    };
  }

  @Override
  public @Nullable Object read(ResultSet result, int index, ColumnType type) throws SQLException {
    if (isMoney(type) && result.getMetaData().getColumnTypeName(index).equals("money")) {
      String text = result.getString(index);
      return text == null ? null : amount(text);
    } else if (type.kind() == ColumnType.Kind.TIME
        && result.getObject(index) instanceof String text) {
      return fromText(type, text);
    }
    return super.read(result, index, type);
  }

  @Override
  protected Optional<ColumnType> misreported(String name, int precision) {
    return switch (name) {
      case "money" -> Optional.of(ColumnType.of(ColumnType.Kind.DECIMAL, name));
      case "bit", "varbit" -> Optional.of(ColumnType.of(ColumnType.Kind.BITS, name));
      default -> super.misreported(name, precision);
    };
  }

  /** Money as the server's locale prints it. A group has three digits, and a fraction fewer. */
  private static BigDecimal amount(String text) {
    String digits = text.replaceAll("[^\\d.,]|\\D+$", "");
    int scale = digits.matches(".*[.,]\\d{1,2}") ? digits.replaceFirst(".*[.,]", "").length() : 0;
    BigDecimal amount = new BigDecimal(digits.replaceAll("\\D", "")).movePointLeft(scale);
    return text.contains("-") || text.contains("(") ? amount.negate() : amount;
  }

  @Override
  protected String textType() {
    return "text";
  }

  /** Text of no stated type is read as whatever the column is: an enum, json or a user's type. */
  @Override
  protected void bindOther(PreparedStatement statement, int index, ColumnType type, Object value)
      throws SQLException {
    statement.setObject(index, input(type, value), Types.OTHER);
  }

  /** An array cannot hold arrays, and of other types we do not know what parts their values. */
  static boolean goesInArrays(ColumnType type) {
    return switch (type.kind()) {
      case ARRAY, BINARY, OTHER -> false;
      default -> !isMoney(type);
    };
  }

  /** The values as one, of no stated type. */
  static Sql.Parameter array(List<Sql.Parameter> elements) {
    StringBuilder array = new StringBuilder("{");
    for (Sql.Parameter element : elements) {
      Object value = element.value();
      array.append(array.length() > 1 ? "," : "");
      if (value == null) {
        array.append("NULL");
      } else {
        String text = input(element.type(), value);
        array.append('"').append(text.replace("\\", "\\\\").replace("\"", "\\\"")).append('"');
      }
    }
    return Sql.Parameter.text(array.append('}').toString());
  }

  private static String input(ColumnType type, Object value) {
    return value instanceof Boolean truth ? (truth ? "1" : "0") : text(type, value);
  }

  private static boolean isMoney(ColumnType type) {
    return type.name().equals("money");
  }
}
