package dev.fixturegen.core.database.postgresql;

import dev.fixturegen.core.database.standard.QueriedCatalog;
import dev.fixturegen.core.schema.catalog.CatalogReader;
import dev.fixturegen.core.schema.catalog.ServerCatalog;
import dev.fixturegen.rows.internal.database.postgresql.PostgresDialect;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Schema;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;

/** The catalog of PostgreSQL. */
public final class PostgresCatalog extends QueriedCatalog {
  /** With these settings the server writes the same definitions for every user and machine. */
  private static final String SETTINGS =
      "SET LOCAL search_path = pg_catalog; SET LOCAL TimeZone = 'UTC'; SET LOCAL jit = off";

  @Override
  public Dialect dialect() {
    return PostgresDialect.INSTANCE;
  }

  @Override
  public Schema read(ServerCatalog catalog) throws SQLException {
    return new CatalogReader(catalog).read();
  }

  @Override
  public String state(ServerCatalog catalog) throws SQLException {
    return catalog.rows("changes").toString();
  }

  @Override
  public <T> T inSession(Connection connection, Reading<T> reading) throws SQLException {
    connection.setAutoCommit(false);
    try (Statement statement = connection.createStatement()) {
      statement.execute("SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY");
      statement.execute(SETTINGS);
      return reading.get();
    } finally {
      connection.rollback();
      connection.setAutoCommit(true);
    }
  }
}
