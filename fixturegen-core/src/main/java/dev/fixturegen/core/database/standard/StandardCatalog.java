package dev.fixturegen.core.database.standard;

import dev.fixturegen.core.schema.catalog.CatalogAccess;
import dev.fixturegen.core.schema.catalog.CatalogReader;
import dev.fixturegen.core.schema.catalog.CatalogRow;
import dev.fixturegen.core.schema.catalog.JooqInventory;
import dev.fixturegen.core.schema.catalog.ServerCatalog;
import dev.fixturegen.rows.internal.database.standard.StandardDialect;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.SchemaJson;
import java.sql.SQLException;
import java.util.List;
import org.jooq.SQLDialect;
import org.jooq.meta.AbstractDatabase;
import org.jooq.meta.Databases;
import org.jooq.tools.jdbc.JDBCUtils;

/**
 * The catalog of any other database. Columns and keys come from its driver, and checks, views and
 * sequences from jooq-meta where that has a reader for it.
 */
public final class StandardCatalog implements CatalogAccess {
  @Override
  public Dialect dialect() {
    return StandardDialect.INSTANCE;
  }

  @Override
  public List<CatalogRow> rows(ServerCatalog catalog, String question) throws SQLException {
    return DriverMetadata.answer(catalog, question);
  }

  @Override
  public Schema read(ServerCatalog catalog) throws SQLException {
    JooqInventory.load(false);
    SQLDialect known = JDBCUtils.dialect(catalog.connection());
    return new CatalogReader(catalog) {
      @Override
      protected AbstractDatabase inventory() {
        return known != SQLDialect.DEFAULT
                && !catalog.schemas().contains("")
                && Databases.database(known) instanceof AbstractDatabase reader
            ? reader
            : super.inventory();
      }
    }.read();
  }

  /** No cheaper question would notice a changed check. */
  @Override
  public String state(ServerCatalog catalog) throws SQLException {
    return SchemaJson.write(read(catalog));
  }
}
