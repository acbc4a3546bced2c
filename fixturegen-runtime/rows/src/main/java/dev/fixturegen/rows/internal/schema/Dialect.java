package dev.fixturegen.rows.internal.schema;

import java.sql.Connection;
import java.sql.SQLException;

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
}
