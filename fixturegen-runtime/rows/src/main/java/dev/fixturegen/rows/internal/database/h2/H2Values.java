package dev.fixturegen.rows.internal.database.h2;

import dev.fixturegen.rows.internal.database.standard.StandardValues;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import dev.fixturegen.rows.internal.schema.Dialect;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Values on H2. */
final class H2Values extends StandardValues {
  private final Dialect imitated;

  H2Values(Dialect imitated) {
    this.imitated = imitated;
  }

  @Override
  public String parameter(ColumnType type) {
    if (type.kind() == ColumnType.Kind.JSON && imitated == Dialect.H2) {
      return "? FORMAT JSON";
    }
    return type.name().equals("real") ? "CAST(? AS REAL)" : "?";
  }

  /** An array that holds a NULL equals nothing. */
  @Override
  public String equality(ColumnType type, String reference) {
    return type.kind() == ColumnType.Kind.ARRAY
        ? reference + " IS NOT DISTINCT FROM ?"
        : super.equality(type, reference);
  }

  @Override
  public @Nullable Object read(ResultSet result, int index, ColumnType type) throws SQLException {
    if (type.kind() != Kind.ARRAY) {
      return super.read(result, index, type);
    }
    java.sql.Array array = result.getArray(index);
    return array == null ? null : ArrayText.format((Object[]) array.getArray());
  }

  @Override
  protected void bindOther(PreparedStatement statement, int index, ColumnType type, Object value)
      throws SQLException {
    statement.setObject(
        index, type.kind() == Kind.ARRAY ? ArrayText.parse(value.toString()) : value);
  }
}
