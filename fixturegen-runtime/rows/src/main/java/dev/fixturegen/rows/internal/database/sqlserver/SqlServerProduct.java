package dev.fixturegen.rows.internal.database.sqlserver;

import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.DatabaseProduct;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Schema;
import java.sql.Connection;
import java.util.List;

/** SQL Server 2016 and later. */
public final class SqlServerProduct implements DatabaseProduct {
  @Override
  public List<String> names() {
    return List.of("Microsoft SQL Server");
  }

  @Override
  public Dialect dialect() {
    return SqlServerDialect.INSTANCE;
  }

  @Override
  public Database open(Connection connection, Schema schema) {
    return new SqlServerDatabase(connection, schema);
  }
}
