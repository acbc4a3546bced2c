package dev.fixturegen.core.database.h2;

import dev.fixturegen.core.database.standard.StandardSamples;
import dev.fixturegen.core.sample.copy.DatabaseIdentity;
import dev.fixturegen.core.sample.copy.ServerDdl;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.ServerTable;
import dev.fixturegen.rows.internal.database.h2.H2Dialect;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Schema;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.function.Consumer;

/** Samples on H2. */
public final class H2Samples extends StandardSamples {

  @Override
  public Dialect dialect() {
    return H2Dialect.INSTANCE;
  }

  @Override
  public DatabaseIdentity identity(Connection connection) throws SQLException {
    return DatabaseIdentity.of(dialect(), connection, "SELECT DATABASE_PATH(), DATABASE()");
  }

  @Override
  public void beginSnapshot(Connection connection) throws SQLException {
    begin(connection, "SET SESSION CHARACTERISTICS AS TRANSACTION ISOLATION LEVEL SNAPSHOT");
  }

  @Override
  public ServerDdl ddl(Schema schema) {
    return new H2Ddl(schema);
  }

  @Override
  public Map<String, String> switches(Database database, ServerTable table, Consumer<String> log) {
    return Map.of("SET REFERENTIAL_INTEGRITY FALSE", "SET REFERENTIAL_INTEGRITY TRUE");
  }

  @Override
  public boolean standsInForOthers() {
    return true;
  }

  /** It lists this schema too when it imitates PostgreSQL. */
  @Override
  public boolean isSystemTable(QualifiedName table) {
    return table.schema().equalsIgnoreCase("pg_catalog") || super.isSystemTable(table);
  }

  /** A file is rewritten as it closes, or the rows that a run replaced would linger in it. */
  @Override
  public String forWriting(String url) {
    boolean isFile =
        url.matches("(?is)jdbc:h2:(?!mem:|tcp:|ssl:)(?!.*;(DEFRAG_ALWAYS|TRACE_LEVEL_FILE)=).*");
    return isFile ? url + ";DEFRAG_ALWAYS=TRUE;TRACE_LEVEL_FILE=0" : url;
  }
}
