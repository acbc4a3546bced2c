package dev.fixturegen.rows.internal.database.mysql;

import dev.fixturegen.rows.internal.database.standard.StandardDialect;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Trait;
import java.util.EnumSet;

/** The SQL of MySQL and MariaDB. */
public final class MySqlDialect extends StandardDialect {
  public static final Dialect INSTANCE = new MySqlDialect();

  public MySqlDialect() {
    super(
        "mysql",
        EnumSet.of(
            Trait.NUMERIC_BITS,
            Trait.LAX_TIMES,
            Trait.DOUBLE_QUOTED_STRINGS,
            Trait.BACKSLASH_ESCAPES,
            Trait.AT_VARIABLES,
            Trait.DIGITS_START_NAMES,
            Trait.HASH_COMMENTS,
            Trait.EXECUTABLE_COMMENTS,
            Trait.CASELESS_NAMES,
            Trait.CASELESS_TEXT,
            Trait.UNPADDED_CHAR,
            Trait.FRACTIONAL_DIVISION));
  }

  @Override
  public String fold(String unquoted) {
    return unquoted;
  }

  @Override
  public String quote(String identifier) {
    return '`' + identifier.replace("`", "``") + '`';
  }

  @Override
  public String defaultSchema() {
    return "";
  }

  @Override
  public String clockType() {
    return "datetime";
  }

  @Override
  public String respell(ColumnType type, String value) {
    return switch (type.name()) {
      case "point" -> "POINT" + value.replace(',', ' ');
      case "polygon" -> "POLYGON((0 0,1 0,0 1,0 0))";
      default -> value;
    };
  }

  @Override
  public boolean isNamedBy(String urlOrJar) {
    return urlOrJar.matches("(jdbc:)?(mysql|mariadb)[-:].*");
  }
}
