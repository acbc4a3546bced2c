package dev.fixturegen.core.sample.copy;

import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Schema;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Objects;

/** Which database a connection has reached, however its URL spells the way there. */
record Identity(Dialect dialect, String server, String database) {
  static Identity of(Connection connection) throws SQLException {
    Dialect dialect = Dialect.of(connection);
    try (Statement statement = connection.createStatement();
        ResultSet row = statement.executeQuery(query(dialect))) {
      row.next();
      return new Identity(
          dialect, Objects.toString(row.getString(1), ""), Objects.toString(row.getString(2), ""));
    }
  }

  /** A PostgreSQL standby has its primary's identifier, so the two count as one. */
  private static String query(Dialect dialect) {
    return switch (dialect) {
      case POSTGRESQL -> "SELECT system_identifier, current_database() FROM pg_control_system()";
      case MYSQL -> "SELECT CONCAT_WS(' ', @@hostname, @@port, @@datadir), DATABASE()";
      case SQLSERVER -> "SELECT CAST(SERVERPROPERTY('ServerName') AS nvarchar(128)), DB_NAME()";
      case H2 -> "SELECT DATABASE_PATH(), DATABASE()";
    };
  }

  /**
   * Whether a write there could reach these tables here. On MySQL a name may lead to any database.
   */
  boolean overlaps(Identity other, Schema schema) {
    boolean crosses =
        dialect == Dialect.MYSQL
            && schema.tables().stream().anyMatch(table -> !table.name().schema().isEmpty());
    return dialect == other.dialect
        && server.equals(other.server)
        && (crosses || database.equalsIgnoreCase(other.database));
  }
}
