package dev.fixturegen.core.database.postgresql;

import dev.fixturegen.core.database.standard.StandardSamples;
import dev.fixturegen.core.sample.copy.DatabaseIdentity;
import dev.fixturegen.core.sample.copy.Replication;
import dev.fixturegen.core.sample.copy.ServerDdl;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.ServerTable;
import dev.fixturegen.rows.internal.database.postgresql.PostgresDialect;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Schema;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Samples on PostgreSQL. */
public final class PostgresSamples extends StandardSamples {
  /** Each row is a statement that switches something off, and one that switches it on. */
  private static final String SWITCHES =
      """
      WITH t (id) AS (SELECT CAST(? AS regclass))
      SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', t.id, conname),
          format('ALTER TABLE %s ADD CONSTRAINT %I %s', t.id, conname,
              regexp_replace(pg_get_constraintdef(c.oid), ' NOT VALID$', ''))
      FROM t JOIN pg_constraint c ON conrelid = t.id AND contype = 'f' AND conparentid = 0
      UNION ALL
      SELECT format('ALTER TABLE %s DISABLE TRIGGER %I', t.id, tgname),
          format('ALTER TABLE %s ENABLE TRIGGER %I', t.id, tgname)
      FROM t JOIN pg_trigger ON tgrelid = t.id AND NOT tgisinternal AND tgenabled = 'O'
      UNION ALL
      SELECT format('ALTER TABLE %s DISABLE RULE %I', t.id, rulename),
          format('ALTER TABLE %s ENABLE RULE %I', t.id, rulename)
      FROM t JOIN pg_rewrite ON ev_class = t.id AND ev_enabled = 'O'\
      """;

  @Override
  public Dialect dialect() {
    return PostgresDialect.INSTANCE;
  }

  /** A standby has its primary's identifier, so the two count as one. */
  @Override
  public DatabaseIdentity identity(Connection connection) throws SQLException {
    return DatabaseIdentity.of(
        dialect(),
        connection,
        "SELECT system_identifier, current_database() FROM pg_control_system()");
  }

  /** A subscription and its publisher both know the name of its slot. */
  @Override
  public Replication replication(Connection connection, boolean isSource) throws SQLException {
    return Replication.of(
        ifPermitted(
            connection,
            "SELECT slot_name FROM pg_replication_slots WHERE database = current_database()"),
        ifPermitted(
            connection,
            "SELECT subslotname FROM pg_subscription JOIN pg_database d ON d.oid = subdbid WHERE datname = current_database()"),
        true);
  }

  @Override
  public void beginSnapshot(Connection connection) throws SQLException {
    begin(connection, "SET TRANSACTION ISOLATION LEVEL REPEATABLE READ, READ ONLY", "SELECT 1");
  }

  @Override
  public ServerDdl ddl(Schema schema) {
    return new PostgresDdl(schema);
  }

  @Override
  public Map<String, String> switches(Database database, ServerTable table, Consumer<String> log)
      throws SQLException {
    return pairs(database, SWITCHES, table.name());
  }

  @Override
  public boolean switchesInTransaction() {
    return true;
  }

  @Override
  public Optional<String> losslessText() {
    return Optional.of("text");
  }

  @Override
  public boolean isSystemTable(QualifiedName table) {
    return table.schema().equals("pg_catalog")
        || table.name().equals("spatial_ref_sys")
        || super.isSystemTable(table);
  }
}
