package dev.fixturegen.rows.internal.database.postgresql;

import dev.fixturegen.rows.internal.database.ServerTable;
import dev.fixturegen.rows.internal.database.standard.StandardValues;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Table;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Types;
import java.util.Map;

/** Values on PostgreSQL. */
final class PostgresValues extends StandardValues {
  @Override
  public String parameter(ColumnType type) {
    Table composite = type.composite().orElse(null);
    if (composite != null) {
      // In a comparison the server would take it for a record of no type, which it cannot read.
      return "CAST(? AS "
          + new ServerTable(composite, Dialect.POSTGRESQL, composite.name(), Map.of(), false).name()
          + ")";
    }
    return isMoney(type) ? "CAST(CAST(? AS numeric) AS money)" : "?";
  }

  /** Money's own text depends on the server's locale. */
  @Override
  public String selection(ColumnType type, String reference) {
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
  protected String textType() {
    return "text";
  }

  /** Text of no stated type is read as whatever the column is: an enum, json or a user's type. */
  @Override
  protected void bindOther(PreparedStatement statement, int index, ColumnType type, Object value)
      throws SQLException {
    String text = value instanceof Boolean truth ? (truth ? "1" : "0") : text(type, value);
    statement.setObject(index, text, Types.OTHER);
  }

  private static boolean isMoney(ColumnType type) {
    return type.name().equals("money");
  }
}
