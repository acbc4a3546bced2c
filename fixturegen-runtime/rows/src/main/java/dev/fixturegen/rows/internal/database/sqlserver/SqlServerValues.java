package dev.fixturegen.rows.internal.database.sqlserver;

import dev.fixturegen.rows.internal.database.standard.StandardValues;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Types;
import java.time.temporal.Temporal;
import java.util.List;

/** Values on SQL Server. */
final class SqlServerValues extends StandardValues {
  /**
   * Times travel as text, which only the newer types read alike under every language setting. The
   * second cast rounds as the column does, without which a stored datetime equals no parameter.
   */
  @Override
  public String parameter(ColumnType type) {
    return switch (type.kind()) {
      case DATE -> "CAST(? AS date)";
      case TIME -> "CAST(? AS time)";
      case TIMESTAMP_WITH_ZONE -> "CAST(? AS datetimeoffset)";
      case TIMESTAMP ->
          type.name().matches("(small)?datetime")
              ? "CAST(CAST(? AS datetime2) AS " + type.name() + ")"
              : "CAST(? AS datetime2)";
      case FLOAT -> type.name().equals("real") ? "CAST(? AS real)" : "?";
      default -> "?";
    };
  }

  @Override
  public String selection(ColumnType type, String reference) {
    return type.kind() == Kind.OTHER ? cast(reference) : reference;
  }

  @Override
  public String comparable(ColumnType type, String reference) {
    if (type.name().equals("image")) {
      return "CAST(" + reference + " AS varbinary(max))";
    }
    return isComparable(type) ? reference : cast(reference);
  }

  /** A cast would spell a datetime as Mar 12 2058 10:00AM, and takes no image. */
  @Override
  public String asText(ColumnType type, String reference) {
    return switch (type.kind()) {
      case TIMESTAMP -> "CONVERT(nvarchar(max), " + reference + ", 121)";
      case BINARY -> cast(comparable(type, reference));
      default -> super.asText(type, reference);
    };
  }

  @Override
  public List<String> otherWildcards() {
    return List.of("[");
  }

  @Override
  protected String textType() {
    return "nvarchar(max)";
  }

  /** The server refuses even a NULL whose type does not convert to the column's. */
  @Override
  protected int nullType(ColumnType type) {
    return type.kind() == Kind.BINARY ? Types.VARBINARY : Types.NVARCHAR;
  }

  /** Each goes as decimal(38, s), and an insert of several rows rounds all to the least s. */
  @Override
  protected BigDecimal scaled(ColumnType type, BigDecimal number) {
    return number.setScale(Math.max(number.scale(), type.scale()));
  }

  @Override
  protected void bindOther(PreparedStatement statement, int index, ColumnType type, Object value)
      throws SQLException {
    if (value instanceof Temporal) {
      statement.setString(index, text(type, value).replace(' ', 'T'));
    } else {
      statement.setObject(index, value);
    }
  }

  /** Of the types that pass as text, such as a user's CLR type, only hierarchyid surely is. */
  static boolean isComparable(ColumnType type) {
    return type.kind() == Kind.OTHER
        ? type.name().equals("hierarchyid")
        : !type.name().matches("n?text|image|xml|json");
  }

  private static String cast(String reference) {
    return "CAST(" + reference + " AS nvarchar(max))";
  }
}
