package dev.fixturegen.rows.internal.database.postgresql;

import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.DatabaseCopy;
import dev.fixturegen.rows.internal.database.DatabaseProduct;
import dev.fixturegen.rows.internal.database.standard.StandardDatabase;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Schema;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.ZoneId;
import java.util.List;

/** PostgreSQL 12 and later. */
public final class PostgresProduct implements DatabaseProduct {
  @Override
  public List<String> names() {
    return List.of("PostgreSQL");
  }

  @Override
  public Dialect dialect() {
    return PostgresDialect.INSTANCE;
  }

  @Override
  public Database open(Connection connection, Schema schema) {
    return new PostgresDatabase(connection, schema);
  }

  @Override
  public void setZone(Connection connection, ZoneId zone) throws SQLException {
    StandardDatabase.setZone(connection, zone);
  }

  @Override
  public DatabaseCopy copy(DatabaseCopy.Request request) throws SQLException {
    return PostgresCopy.make(request);
  }
}
