package dev.fixturegen.rows.internal.database.mysql;

import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.DatabaseCopy;
import dev.fixturegen.rows.internal.database.DatabaseProduct;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Schema;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;

/** MySQL and MariaDB. */
public final class MySqlProduct implements DatabaseProduct {
  @Override
  public List<String> names() {
    return List.of("MySQL", "MariaDB");
  }

  @Override
  public Dialect dialect() {
    return MySqlDialect.INSTANCE;
  }

  @Override
  public Database open(Connection connection, Schema schema) throws SQLException {
    return new MySqlDatabase(connection, schema);
  }

  @Override
  public DatabaseCopy copy(DatabaseCopy.Request request) throws SQLException {
    return MySqlCopy.make(request);
  }
}
