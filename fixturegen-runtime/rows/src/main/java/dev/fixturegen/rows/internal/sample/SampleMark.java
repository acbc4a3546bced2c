package dev.fixturegen.rows.internal.sample;

import dev.fixturegen.rows.internal.FixtureException;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Locale;
import java.util.Optional;

/**
 * The one row by which a sample database describes itself.
 *
 * @param complete false from the first write of a run until its last
 * @param homeSchema where the tables are whose names have no schema
 * @param ownsTables whether a run created the tables, so that the next one may drop them
 */
public record SampleMark(boolean complete, String homeSchema, boolean ownsTables) {
  /** The table that holds it, in the connection's own schema. */
  public static final String TABLE = "fixturegen_sample";

  private static final int FORMAT_VERSION = 1;

  /** The mark, unless no run has written to this database. */
  public static Optional<SampleMark> read(Connection connection) throws SQLException {
    if (!exists(connection)) {
      return Optional.empty();
    }
    try (Statement statement = connection.createStatement();
        ResultSet row = statement.executeQuery("SELECT * FROM " + TABLE)) {
      if (!row.next()) {
        return Optional.of(new SampleMark(false, "", false));
      }
      int version = row.getInt("format_version");
      if (version != FORMAT_VERSION) {
        throw new FixtureException(
            "The sample has format version %s, and this fixturegen reads version %s. Use the release that wrote it."
                .formatted(version, FORMAT_VERSION));
      }
      return Optional.of(
          new SampleMark(
              row.getString("state").equals("complete"),
              row.getString("home_schema"),
              row.getInt("owns_tables") == 1));
    }
  }

  /** Makes this the database's mark. */
  public void write(Connection connection) throws SQLException {
    if (!exists(connection)) {
      try (Statement statement = connection.createStatement()) {
        statement.execute(
            "CREATE TABLE "
                + TABLE
                + " (format_version INT PRIMARY KEY, state VARCHAR(20) NOT NULL,"
                + " home_schema VARCHAR(128) NOT NULL, owns_tables INT NOT NULL)");
      }
    }
    // An update count would not tell, since SQL Server may be set to give none.
    String sql =
        isEmpty(connection)
            ? "INSERT INTO " + TABLE + " VALUES (?, ?, ?, ?)"
            : "UPDATE "
                + TABLE
                + " SET format_version = ?, state = ?, home_schema = ?, owns_tables = ?";
    try (PreparedStatement statement = connection.prepareStatement(sql)) {
      statement.setInt(1, FORMAT_VERSION);
      statement.setString(2, complete ? "complete" : "incomplete");
      statement.setString(3, homeSchema);
      statement.setInt(4, ownsTables ? 1 : 0);
      statement.execute();
    }
  }

  private static boolean isEmpty(Connection connection) throws SQLException {
    try (Statement statement = connection.createStatement();
        ResultSet row = statement.executeQuery("SELECT * FROM " + TABLE)) {
      return !row.next();
    }
  }

  private static boolean exists(Connection connection) throws SQLException {
    DatabaseMetaData catalog = connection.getMetaData();
    String name = catalog.storesUpperCaseIdentifiers() ? TABLE.toUpperCase(Locale.ROOT) : TABLE;
    try (ResultSet tables =
        catalog.getTables(connection.getCatalog(), connection.getSchema(), name, null)) {
      return tables.next();
    }
  }
}
