package dev.fixturegen.rows.internal.database.h2;

import dev.fixturegen.rows.internal.database.standard.StandardDialect;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Trait;
import java.util.EnumSet;

/** H2's own SQL. */
public final class H2Dialect extends StandardDialect {
  public static final Dialect INSTANCE = new H2Dialect();

  public H2Dialect() {
    super(
        "h2",
        EnumSet.of(
            Trait.INFINITIES,
            Trait.DOLLAR_QUOTES,
            Trait.UNICODE_ESCAPES,
            Trait.SLASH_COMMENTS,
            Trait.NESTED_COMMENTS));
  }

  @Override
  public String respell(ColumnType type, String value) {
    return type.name().startsWith("interval") ? "1" : value;
  }

  @Override
  public boolean isNamedBy(String urlOrJar) {
    return urlOrJar.matches("jdbc:h2:.*");
  }
}
