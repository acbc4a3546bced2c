package dev.fixturegen.rows.internal.database.postgresql;

import dev.fixturegen.rows.internal.database.standard.StandardDialect;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Identifiers;
import dev.fixturegen.rows.internal.schema.Trait;
import java.util.EnumSet;

/** PostgreSQL's SQL. */
public final class PostgresDialect extends StandardDialect {
  public static final Dialect INSTANCE = new PostgresDialect();

  /** The server cuts longer names short. */
  public static final int NAME_BYTES = 63;

  public PostgresDialect() {
    super(
        "postgresql",
        EnumSet.of(
            Trait.GROUPED_DIGITS,
            Trait.INFINITIES,
            Trait.DOLLAR_QUOTES,
            Trait.UNICODE_ESCAPES,
            Trait.NESTED_COMMENTS,
            Trait.CALLS_NAME_COLUMNS));
  }

  @Override
  public String fold(String unquoted) {
    return clip(asciiLowerCase(unquoted));
  }

  @Override
  public String clip(String quoted) {
    return quoted.contains("${") ? quoted : Identifiers.clip(quoted, NAME_BYTES);
  }

  @Override
  public String defaultSchema() {
    return "public";
  }

  @Override
  public boolean isSystemSchema(String schema) {
    return schema.equals("pg_catalog") || schema.equals("pg_temp");
  }

  @Override
  public boolean isNamedBy(String urlOrJar) {
    return urlOrJar.matches("(jdbc:)?postgresql[-:].*");
  }

  private static String asciiLowerCase(String name) {
    char[] chars = name.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = chars[i] < 128 ? Character.toLowerCase(chars[i]) : chars[i];
    }
    return new String(chars);
  }
}
