package dev.fixturegen.core.database.h2;

import dev.fixturegen.core.sample.copy.ServerDdl;
import dev.fixturegen.rows.internal.database.h2.H2Dialect;
import dev.fixturegen.rows.internal.database.h2.H2Schema;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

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
    String home = definition.defaultSchema();
    if (!home.equals(own)) {
      for (Table table : schema.tables()) {
        if (table.name().schema().isEmpty() || table.name().schema().equals(home)) {
          expose(connection, table, new QualifiedName(home, table.name().name()));
        }
      }
    }
    return gaps;
  }

  /**
   * Lets a plain connection read a table of the source's default schema: by its quoted name, and
   * through a view whose names need no quotes. Both go when the table is dropped.
   */
  private void expose(Connection connection, Table table, QualifiedName stored)
      throws SQLException {
    String plain = upper(stored.name());
    List<String> columns = table.columns().stream().map(Column::name).toList();
    List<String> plainColumns = columns.stream().map(H2Ddl::upper).toList();
    try (Statement statement = connection.createStatement()) {
      statement.execute(
          "CREATE OR REPLACE SYNONYM " + quote(stored.name()) + " FOR " + name(stored));
      boolean isFree =
          schema.tables().stream().noneMatch(other -> other.name().name().equals(plain));
      if (isFree && Set.copyOf(plainColumns).size() == columns.size()) {
        statement.execute(
            "CREATE OR REPLACE VIEW "
                + quote(plain)
                + " "
                + list(plainColumns)
                + " AS SELECT "
                + columns.stream().map(this::quote).collect(Collectors.joining(", "))
                + " FROM "
                + name(stored));
      }
    }
  }

  private static String upper(String name) {
    return name.toUpperCase(Locale.ROOT);
  }
}
