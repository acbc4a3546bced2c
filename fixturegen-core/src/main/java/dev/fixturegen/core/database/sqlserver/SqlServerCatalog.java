package dev.fixturegen.core.database.sqlserver;

import dev.fixturegen.core.database.standard.QueriedCatalog;
import dev.fixturegen.core.schema.catalog.ServerCatalog;
import dev.fixturegen.rows.internal.database.sqlserver.SqlServerDialect;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Schema;
import java.sql.SQLException;

/** The catalog of SQL Server. */
public final class SqlServerCatalog extends QueriedCatalog {

  @Override
  public Dialect dialect() {
    return SqlServerDialect.INSTANCE;
  }

  @Override
  public Schema read(ServerCatalog catalog) throws SQLException {
    return new SqlServerCatalogReader(catalog).read();
  }
}
