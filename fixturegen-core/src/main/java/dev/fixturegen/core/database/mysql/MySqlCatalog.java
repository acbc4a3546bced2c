package dev.fixturegen.core.database.mysql;

import dev.fixturegen.core.database.standard.QueriedCatalog;
import dev.fixturegen.core.schema.catalog.JooqInventory;
import dev.fixturegen.core.schema.catalog.ServerCatalog;
import dev.fixturegen.rows.internal.database.mysql.MySqlDialect;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Schema;
import java.sql.SQLException;
import java.util.Optional;

/** The catalog of MySQL and MariaDB. */
public final class MySqlCatalog extends QueriedCatalog {
  private static final String PREFIX = "jdbc:mysql:";

  @Override
  public Dialect dialect() {
    return MySqlDialect.INSTANCE;
  }

  @Override
  public Schema read(ServerCatalog catalog) throws SQLException {
    return new MySqlCatalogReader(catalog).read();
  }

  @Override
  public void prepare() {
    JooqInventory.load(true);
  }

  @Override
  public Optional<String> forOwnDriver(String url) {
    return url.startsWith(PREFIX)
        ? Optional.of("jdbc:mariadb:" + url.substring(PREFIX.length()))
        : Optional.empty();
  }
}
