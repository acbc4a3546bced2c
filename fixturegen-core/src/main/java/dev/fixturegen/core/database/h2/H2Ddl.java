package dev.fixturegen.core.database.h2;

import dev.fixturegen.core.sample.copy.ServerDdl;
import dev.fixturegen.rows.internal.database.h2.H2Dialect;
import dev.fixturegen.rows.internal.database.h2.H2Schema;
import dev.fixturegen.rows.internal.schema.Schema;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;

/** Makes the tables as the embedded database's are made. */
final class H2Ddl extends ServerDdl {
  H2Ddl(Schema schema) {
    super(schema, H2Dialect.INSTANCE);
  }

  @Override
  public String homeSchema(Connection connection, boolean created) throws SQLException {
    return created ? new H2Schema(schema).defaultSchema() : super.homeSchema(connection, false);
  }

  @Override
  public List<String> createIn(Connection connection) throws SQLException {
    String own = connection.getSchema();
    H2Schema definition = new H2Schema(schema);
    List<String> gaps = new ArrayList<>(definition.createTables(connection));
    gaps.addAll(definition.createForeignKeys(connection));
    connection.setSchema(own);
    return gaps;
  }
}
