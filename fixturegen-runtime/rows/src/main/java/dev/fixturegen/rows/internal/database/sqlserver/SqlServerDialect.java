package dev.fixturegen.rows.internal.database.sqlserver;

import dev.fixturegen.rows.internal.database.standard.StandardDialect;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.GraphColumns;
import dev.fixturegen.rows.internal.schema.Trait;
import java.util.EnumSet;

/** Transact-SQL. */
public final class SqlServerDialect extends StandardDialect {
  public static final Dialect INSTANCE = new SqlServerDialect();

  public SqlServerDialect() {
    super(
        "sqlserver",
        EnumSet.of(
            Trait.TICKING_DATETIME,
            Trait.BRACKETED_NAMES,
            Trait.MONEY_LITERALS,
            Trait.AT_VARIABLES,
            Trait.HASH_NAMES,
            Trait.NESTED_COMMENTS,
            Trait.CASELESS_NAMES,
            Trait.CASELESS_TEXT,
            Trait.CLASSES_IN_LIKE,
            Trait.ALIAS_BY_ASSIGNMENT,
            Trait.TYPE_FIRST_CONVERT,
            Trait.PLUS_JOINS_TEXT,
            Trait.LOOSE_CONVERSIONS,
            Trait.OPTIONAL_SEMICOLONS,
            Trait.NULLS_COLLIDE,
            Trait.PROCEDURE_STATUS));
  }

  @Override
  public String fold(String unquoted) {
    return unquoted;
  }

  @Override
  public String quote(String identifier) {
    return '[' + identifier.replace("]", "]]") + ']';
  }

  @Override
  public String defaultSchema() {
    return "dbo";
  }

  @Override
  public boolean isPseudoColumn(String name) {
    return GraphColumns.ALL.contains(name);
  }

  @Override
  public String clockType() {
    return "datetime2";
  }

  /** It stores a question mark for a letter that a varchar's code page lacks. */
  @Override
  public boolean isUnicode(ColumnType type) {
    return type.name().startsWith("n");
  }

  @Override
  public boolean isNamedBy(String urlOrJar) {
    return urlOrJar.matches("(jdbc:)?(mssql-jdbc|sqlserver|jtds)[-:].*");
  }
}
