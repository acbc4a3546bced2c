package dev.fixturegen.core.sample.copy;

import dev.fixturegen.core.database.DatabasePart;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Schema;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Objects;

/** Which database a connection has reached, however its URL spells the way there. */
public record DatabaseIdentity(Dialect dialect, String server, String database) {

  /** By a query whose one row names the server and the database. */
  public static DatabaseIdentity of(Dialect dialect, Connection connection, String query)
      throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet row = statement.executeQuery(query)) {
      row.next();
      return new DatabaseIdentity(
          dialect, Objects.toString(row.getString(1), ""), Objects.toString(row.getString(2), ""));
    }
  }

  /** Whether a write there could reach these tables here. */
  boolean overlaps(DatabaseIdentity other, Schema schema) {
    return dialect.equals(other.dialect)
        && server.equals(other.server)
        && wouldOverlap(other, schema);
  }

  /** Whether it could if the two were one server. */
  boolean wouldOverlap(DatabaseIdentity other, Schema schema) {
    boolean crosses =
        DatabasePart.of(SampleDialect.class, dialect).namesCrossDatabases()
            && schema.tables().stream().anyMatch(table -> !table.name().schema().isEmpty());
    return crosses || database.equalsIgnoreCase(other.database);
  }
}
