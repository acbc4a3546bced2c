package dev.fixturegen.core.database.h2;

import dev.fixturegen.core.database.standard.QueriedCatalog;
import dev.fixturegen.core.schema.catalog.CatalogReader;
import dev.fixturegen.core.schema.catalog.JooqInventory;
import dev.fixturegen.core.schema.catalog.ServerCatalog;
import dev.fixturegen.rows.internal.database.h2.H2Dialect;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Schema;
import java.sql.SQLException;
import org.jooq.meta.AbstractDatabase;
import org.jooq.meta.h2.H2Database;

/** The catalog of H2. */
public final class H2Catalog extends QueriedCatalog {

  @Override
  public Dialect dialect() {
    return H2Dialect.INSTANCE;
  }

  @Override
  public Schema read(ServerCatalog catalog) throws SQLException {
    return new CatalogReader(catalog) {
      @Override
      protected AbstractDatabase inventory() {
        return new H2Database();
      }
    }.read();
  }

  @Override
  public void prepare() {
    JooqInventory.load(true);
  }

  @Override
  public String existing(String url) {
    boolean mayCreate =
        url.startsWith("jdbc:h2:") && !url.matches("(?is)jdbc:h2:mem:.*|.*;(INIT|IFEXISTS)=.*");
    return mayCreate ? url + ";IFEXISTS=TRUE" : url;
  }
}
