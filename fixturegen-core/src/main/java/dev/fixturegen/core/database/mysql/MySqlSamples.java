package dev.fixturegen.core.database.mysql;

import dev.fixturegen.core.database.standard.StandardSamples;
import dev.fixturegen.core.sample.copy.DatabaseIdentity;
import dev.fixturegen.core.sample.copy.ServerDdl;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.ServerTable;
import dev.fixturegen.rows.internal.database.mysql.MySqlDialect;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Schema;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Samples on MySQL and MariaDB. */
public final class MySqlSamples extends StandardSamples {
  private static final String TRIGGERS =
      "SELECT TRIGGER_NAME, EVENT_OBJECT_TABLE FROM information_schema.TRIGGERS WHERE"
          + " EVENT_MANIPULATION = 'INSERT' AND EVENT_OBJECT_SCHEMA = ? AND EVENT_OBJECT_TABLE = ?";

  @Override
  public Dialect dialect() {
    return MySqlDialect.INSTANCE;
  }

  @Override
  public DatabaseIdentity identity(Connection connection) throws SQLException {
    return DatabaseIdentity.of(
        dialect(), connection, "SELECT CONCAT_WS(' ', @@hostname, @@port, @@datadir), DATABASE()");
  }

  @Override
  public void beginSnapshot(Connection connection) throws SQLException {
    begin(
        connection,
        "SET SESSION TRANSACTION ISOLATION LEVEL REPEATABLE READ",
        "START TRANSACTION WITH CONSISTENT SNAPSHOT, READ ONLY");
  }

  @Override
  public ServerDdl ddl(Schema schema) {
    return new MySqlDdl(schema);
  }

  @Override
  public Map<String, String> switches(Database database, ServerTable table, Consumer<String> log)
      throws SQLException {
    pairs(database, TRIGGERS, table.spelling().schema(), table.spelling().name())
        .forEach(
            (trigger, owner) ->
                log.accept(
                    "The trigger %s on %s cannot be switched off, and may change the sample"
                        .formatted(trigger, owner)));
    // Without this mode a key of 0 would be numbered, and an old zero date refused.
    return Map.of(
        "SET foreign_key_checks = 0, sql_mode = 'STRICT_ALL_TABLES,NO_AUTO_VALUE_ON_ZERO'",
        "SET foreign_key_checks = 1");
  }

  @Override
  public boolean namesCrossDatabases() {
    return true;
  }

  @Override
  public Optional<String> losslessText() {
    return Optional.of("CHAR");
  }

  /** MySQL's own driver streams only row by row. */
  @Override
  public int fetchSize(Connection connection, int rows) throws SQLException {
    return connection.getMetaData().getDriverName().startsWith("MySQL") ? Integer.MIN_VALUE : rows;
  }

  @Override
  public void silenceDriver() {
    System.setProperty("mariadb.logging.disable", "true");
  }
}
