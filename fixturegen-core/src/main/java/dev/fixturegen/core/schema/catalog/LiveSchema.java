package dev.fixturegen.core.schema.catalog;

import dev.fixturegen.core.database.DatabasePart;
import dev.fixturegen.rows.internal.database.DatabaseProduct;
import dev.fixturegen.rows.internal.schema.Schema;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;

/** Reads a schema over a connection, which it leaves as it found it. */
public final class LiveSchema {

  private LiveSchema() {}

  /**
   * The schema.
   *
   * @param connection in auto-commit mode
   * @param schemas those to read, or none for all of the user's
   */
  public static Schema read(Connection connection, List<String> schemas) throws SQLException {
    CatalogAccess access = accessTo(connection);
    return access.inSession(
        connection, () -> access.read(new ServerCatalog(connection, access, schemas)));
  }

  /** Loads the libraries that {@link #read} needs. */
  public static void prepare(String url) {
    DatabasePart.all(CatalogAccess.class).stream()
        .filter(access -> access.dialect().isNamedBy(url))
        .forEach(CatalogAccess::prepare);
  }

  /** Text that changes when the schema does, for which jOOQ is not loaded. */
  public static String state(Connection connection, List<String> schemas) throws SQLException {
    CatalogAccess access = accessTo(connection);
    return access.inSession(
        connection, () -> access.state(new ServerCatalog(connection, access, schemas)));
  }

  private static CatalogAccess accessTo(Connection connection) throws SQLException {
    return DatabasePart.of(CatalogAccess.class, DatabaseProduct.of(connection).dialect());
  }
}
