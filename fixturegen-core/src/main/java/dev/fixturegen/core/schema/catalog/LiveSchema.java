package dev.fixturegen.core.schema.catalog;

import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Schema;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;

/** Reads a schema over a connection, which it leaves as it found it. */
public final class LiveSchema {
  /** With these settings PostgreSQL writes the same definitions for every user and machine. */
  private static final String POSTGRESQL_SETTINGS =
      "SET LOCAL search_path = pg_catalog; SET LOCAL TimeZone = 'UTC'; SET LOCAL jit = off";

  private LiveSchema() {}

  @FunctionalInterface
  private interface Reading<T> {
    T from(ServerCatalog catalog) throws SQLException;
  }

  /**
   * The schema.
   *
   * @param connection in auto-commit mode
   * @param schemas those to read, or none for all of the user's
   */
  public static Schema read(Connection connection, List<String> schemas) throws SQLException {
    return with(connection, schemas, CatalogReader::read);
  }

  /** Loads the libraries that {@link #read} needs. */
  public static void prepare(String url) {
    JooqInventory.load(url);
  }

  /** Text that changes when the schema does, for which jOOQ is not loaded. */
  public static String state(Connection connection, List<String> schemas) throws SQLException {
    return with(connection, schemas, LiveSchema::state);
  }

  private static String state(ServerCatalog catalog) throws SQLException {
    StringBuilder state = new StringBuilder();
    if (catalog.dialect() != Dialect.POSTGRESQL) {
      catalog.addSchemasOfParents();
      for (String query :
          List.of("columns", "keys", "references", "types", "parameters", "checks")) {
        state.append(catalog.rows(query));
      }
    }
    return state.append(catalog.rows("changes")).toString();
  }

  private static <T> T with(Connection connection, List<String> schemas, Reading<T> reading)
      throws SQLException {
    Dialect dialect = Dialect.of(connection);
    if (dialect != Dialect.POSTGRESQL) {
      return reading.from(new ServerCatalog(connection, dialect, schemas));
    }
    connection.setAutoCommit(false);
    try (Statement statement = connection.createStatement()) {
      statement.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY");
      statement.execute(POSTGRESQL_SETTINGS);
      return reading.from(new ServerCatalog(connection, dialect, schemas));
    } finally {
      connection.rollback();
      connection.setAutoCommit(true);
    }
  }
}
