package dev.fixturegen.rows.internal.database.standard;

import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.DatabaseProduct;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Schema;
import java.sql.Connection;
import java.util.List;

/** Any database that has no folder of its own. */
public final class JdbcProduct implements DatabaseProduct {
  @Override
  public List<String> names() {
    return List.of();
  }

  @Override
  public Dialect dialect() {
    return StandardDialect.INSTANCE;
  }

  @Override
  public Database open(Connection connection, Schema schema) {
    return new JdbcDatabase(connection, schema);
  }
}
