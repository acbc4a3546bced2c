package dev.fixturegen.rows.internal.database.h2;

import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.ExactValues;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;

/** Exact values on H2. */
final class H2ExactValues extends ExactValues {
  H2ExactValues(Database database) {
    super(database);
  }

  @Override
  public Carrier carrier(ColumnType type) {
    if (type.kind() == Kind.BINARY || type.name().equals("java_object")) {
      return new Carrier(BYTES, column -> "CAST(" + column + " AS VARBINARY)", "?");
    }
    return type.kind() == Kind.ARRAY || type.kind() == Kind.INTEGER
        ? plain(type)
        : new Carrier(
            TEXT,
            column -> "CAST(" + column + " AS CHARACTER VARYING)",
            type.kind() == Kind.BOOLEAN ? "CAST(? AS BOOLEAN)" : database.values().parameter(type));
  }

  @Override
  public String identical(Carrier carrier, String reference) {
    String selection = carrier.selection().apply(reference);
    return carrier.type().equals(TEXT)
        ? "STRINGTOUTF8(" + selection + ") = STRINGTOUTF8(?)"
        : selection + " IS NOT DISTINCT FROM ?";
  }

  @Override
  public boolean isLossless(ColumnType type) {
    return !type.name().equals("row");
  }
}
