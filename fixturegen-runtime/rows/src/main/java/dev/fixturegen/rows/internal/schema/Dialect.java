package dev.fixturegen.rows.internal.schema;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Locale;

/** The SQL that a schema is written in, or that a server speaks. */
public enum Dialect {
  SQLSERVER,
  POSTGRESQL,
  MYSQL,
  H2;

  /** The dialect of the server behind a connection. */
  public static Dialect of(Connection connection) throws SQLException {
    String product = connection.getMetaData().getDatabaseProductName();
    return switch (product) {
      case "Microsoft SQL Server" -> SQLSERVER;
      case "PostgreSQL" -> POSTGRESQL;
      case "MariaDB", "MySQL" -> MYSQL;
      case "H2" -> H2;
      default ->
          throw new SQLException(
              product + " is not supported. Use SQL Server, PostgreSQL, MySQL, MariaDB or H2.");
    };
  }

  /** Quotes an identifier, so that no name can be read as SQL. */
  public String quote(String identifier) {
    return switch (this) {
      case SQLSERVER -> '[' + identifier.replace("]", "]]") + ']';
      case MYSQL -> '`' + identifier.replace("`", "``") + '`';
      case POSTGRESQL, H2 -> '"' + identifier.replace("\"", "\"\"") + '"';
    };
  }

  public boolean has(Trait trait) {
    return switch (trait) {
      case BRACKETED_NAMES,
          MONEY_LITERALS,
          HASH_NAMES,
          CLASSES_IN_LIKE,
          ALIAS_BY_ASSIGNMENT,
          TYPE_FIRST_CONVERT,
          PLUS_JOINS_TEXT,
          LOOSE_CONVERSIONS,
          OPTIONAL_SEMICOLONS,
          TICKING_DATETIME,
          NULLS_COLLIDE ->
          this == SQLSERVER;
      case DOUBLE_QUOTED_STRINGS,
          BACKSLASH_ESCAPES,
          DIGITS_START_NAMES,
          HASH_COMMENTS,
          EXECUTABLE_COMMENTS,
          UNPADDED_CHAR,
          NUMERIC_BITS,
          LAX_TIMES,
          FRACTIONAL_DIVISION ->
          this == MYSQL;
      case DOLLAR_QUOTES, UNICODE_ESCAPES, INFINITIES -> this == POSTGRESQL || this == H2;
      case AT_VARIABLES, CASELESS_NAMES, CASELESS_TEXT -> this == SQLSERVER || this == MYSQL;
      case SLASH_COMMENTS -> this == H2;
      case NESTED_COMMENTS -> this != MYSQL;
      case CALLS_NAME_COLUMNS -> this == POSTGRESQL;
    };
  }

  /** The name that the database stores for an unquoted one. */
  public String fold(String name) {
    return this == POSTGRESQL
        ? clip(Identifiers.asciiLowerCase(name))
        : this == H2 ? name.toUpperCase(Locale.ROOT) : name;
  }

  /** The name that the database stores for a quoted one. */
  public String clip(String name) {
    return this == POSTGRESQL && !name.contains("${")
        ? Identifiers.clip(name, Identifiers.POSTGRESQL_BYTES)
        : name;
  }

  /** Whether a function that is qualified by this schema is a built-in one. */
  public boolean isSystemSchema(String schema) {
    return schema.equals("pg_catalog");
  }
}
