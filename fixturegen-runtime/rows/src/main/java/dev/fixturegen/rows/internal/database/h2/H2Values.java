package dev.fixturegen.rows.internal.database.h2;

import dev.fixturegen.rows.internal.database.standard.StandardValues;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.value.Outlier;
import java.math.BigDecimal;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Values on H2. */
final class H2Values extends StandardValues {
  private final Dialect imitated;

  H2Values(Dialect imitated) {
    this.imitated = imitated;
  }

  @Override
  public String parameter(ColumnType type) {
    if (type.kind() == ColumnType.Kind.JSON && imitated.equals(H2Dialect.INSTANCE)) {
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

  /** A boolean stands in for a {@code TINYINT(1)}, and would take 5 for true. */
  @Override
  public void bind(PreparedStatement statement, int index, ColumnType type, @Nullable Object value)
      throws SQLException {
    if (type.kind() == Kind.BOOLEAN && value instanceof BigDecimal) {
      throw cannotHold(type, value);
    }
    super.bind(statement, index, type, value);
  }

  @Override
  protected Set<Outlier.Sort> outliers(ColumnType type) {
    return type.kind() == Kind.DECIMAL && type.size() == 0
        ? Set.of(Outlier.Sort.NOT_A_NUMBER, Outlier.Sort.INFINITE)
        : Set.of();
  }

  @Override
  protected void bindOther(PreparedStatement statement, int index, ColumnType type, Object value)
      throws SQLException {
    statement.setObject(
        index, type.kind() == Kind.ARRAY ? ArrayText.parse(value.toString()) : value);
  }
}
