package dev.fixturegen.core.sample.copy;

import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.rows.internal.database.ServerMessages;
import dev.fixturegen.rows.internal.database.ServerTable;
import dev.fixturegen.rows.internal.database.h2.H2Schema;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Schema;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Creates the source's tables in a target that has none. Views, routines and triggers stay behind.
 */
final class TargetTables {
  private final Connection connection;
  private final Schema schema;
  private final Dialect dialect;

  TargetTables(Connection connection, Schema schema) throws SQLException {
    this.connection = connection;
    this.schema = schema;
    this.dialect = Dialect.of(connection);
  }

  /** Where the tables are whose names have no schema. */
  String homeSchema(boolean created) throws SQLException {
    return dialect == Dialect.H2 && created
        ? new H2Schema(schema).defaultSchema()
        : Objects.toString(connection.getSchema(), "");
  }

  /** Drops what an earlier run created, since the source's schema may have changed. */
  void drop(List<ServerTable> tables) throws SQLException {
    for (String sql : new ServerDdl(schema, dialect).drop(tables)) {
      run(sql);
    }
  }

  /** Creates everything, and gives a line for each thing that the target could not take. */
  List<String> create() throws SQLException {
    List<String> gaps = new ArrayList<>();
    if (dialect == Dialect.H2) {
      String own = connection.getSchema();
      H2Schema h2 = new H2Schema(schema);
      gaps.addAll(h2.createTables(connection));
      gaps.addAll(h2.createForeignKeys(connection));
      connection.setSchema(own);
      return gaps;
    }
    for (ServerDdl.Step step : new ServerDdl(schema, dialect).create()) {
      attempt(step).ifPresent(gaps::add);
    }
    return gaps;
  }

  private Optional<String> attempt(ServerDdl.Step step) {
    try {
      run(step.sql());
      return Optional.empty();
    } catch (SQLException e) {
      if (step.essential()) {
        throw new BuildException(
            "Cannot create the %s in the target: %s Create the tables there with your own scripts, or use an H2 file."
                .formatted(step.what(), ServerMessages.plain(e)));
      }
      return Optional.of(step.what() + ": " + ServerMessages.plain(e));
    }
  }

  private void run(String sql) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      statement.execute(sql);
    }
  }
}
