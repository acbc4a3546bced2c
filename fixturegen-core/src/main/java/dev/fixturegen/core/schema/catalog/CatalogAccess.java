package dev.fixturegen.core.schema.catalog;

import dev.fixturegen.core.database.DatabasePart;
import dev.fixturegen.rows.internal.schema.Schema;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;

/**
 * How to reach one database's catalog. Nothing here but {@link #read} may load jOOQ, which is slow.
 */
public interface CatalogAccess extends DatabasePart {
  /** Work on a catalog. */
  @FunctionalInterface
  interface Reading<T> {
    T get() throws SQLException;
  }

  /**
   * The answer to one of {@link CatalogReader}'s questions; none where the database has no such
   * objects.
   */
  List<CatalogRow> rows(ServerCatalog catalog, String question) throws SQLException;

  Schema read(ServerCatalog catalog) throws SQLException;

  /** Text that changes when the schema does. */
  String state(ServerCatalog catalog) throws SQLException;

  /** Does the work under the settings that it needs, and leaves the connection as it found it. */
  default <T> T inSession(Connection connection, Reading<T> reading) throws SQLException {
    return reading.get();
  }

  /** Loads the libraries that {@link #read} needs. */
  default void prepare() {
    JooqInventory.load(false);
  }

  /**
   * The URL, changed if it is this database's so that a mistyped one does not create a database.
   */
  default String existing(String url) {
    return url;
  }

  /** The URL for a driver that we ship, to use where no driver accepts this one. */
  default Optional<String> forOwnDriver(String url) {
    return Optional.empty();
  }
}
