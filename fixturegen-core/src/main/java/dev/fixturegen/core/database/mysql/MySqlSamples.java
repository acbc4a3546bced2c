package dev.fixturegen.core.database.mysql;

import dev.fixturegen.core.database.standard.StandardSamples;
import dev.fixturegen.core.sample.copy.DatabaseIdentity;
import dev.fixturegen.core.sample.copy.Replication;
import dev.fixturegen.core.sample.copy.ServerDdl;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.ServerTable;
import dev.fixturegen.rows.internal.database.mysql.MySqlDialect;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Schema;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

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

  /**
   * The variables are open to every user. The SHOW statements add what a privileged one can see.
   */
  @Override
  public Replication replication(Connection connection, boolean isSource) throws SQLException {
    List<String> cluster = new ArrayList<>(variable(connection, "group_replication_group_name"));
    cluster.addAll(ifPermitted(connection, "SHOW STATUS LIKE 'wsrep_cluster_state_uuid'", "Value"));
    cluster.removeIf(id -> id.matches("[0-]+"));
    List<String> uuid = variable(connection, "server_uuid");
    return Replication.of(cluster, cluster, false)
        .and(uuid.isEmpty() ? byPositions(connection) : byUuids(connection, uuid, isSource));
  }

  /**
   * A replica's primary counts among what it sends, so that two replicas of one primary are found
   * too.
   */
  private static Replication byUuids(Connection connection, List<String> own, boolean isSource)
      throws SQLException {
    List<String> primaries =
        new ArrayList<>(ifPermitted(connection, "SHOW REPLICA STATUS", "Source_UUID"));
    primaries.addAll(ifPermitted(connection, "SHOW SLAVE STATUS", "Master_UUID"));
    List<String> partners = new ArrayList<>(primaries);
    partners.addAll(ifPermitted(connection, "SHOW REPLICAS", "Replica_UUID"));
    if (isSource) {
      parts(variable(connection, "gtid_executed"))
          .forEach(range -> partners.add(range.replaceFirst(":.*", "")));
    }
    partners.removeAll(own);
    return Replication.of(
        Stream.concat(own.stream(), primaries.stream()).toList(), partners, false);
  }

  /** MariaDB's servers have only a number, which is 1 on most. */
  private static Replication byPositions(Connection connection) throws SQLException {
    Map<String, Long> received = positions(variable(connection, "gtid_slave_pos"));
    if (received.isEmpty()) {
      ifPermitted(connection, "SHOW ALL SLAVES STATUS", "Master_Server_Id")
          .forEach(server -> received.put("0-" + server, 0L));
    }
    return new Replication(positions(variable(connection, "gtid_binlog_state")), received, false);
  }

  /** Reads a list of {@code domain-server-sequence}. */
  private static Map<String, Long> positions(List<String> lists) {
    Map<String, Long> positions = new HashMap<>();
    parts(lists)
        .forEach(
            id ->
                positions.put(
                    id.substring(0, id.lastIndexOf('-')),
                    Long.parseUnsignedLong(id.substring(id.lastIndexOf('-') + 1))));
    return positions;
  }

  private static Stream<String> parts(List<String> lists) {
    return lists.stream().flatMap(Pattern.compile(",\\s*")::splitAsStream);
  }

  private static List<String> variable(Connection connection, String name) throws SQLException {
    return ifPermitted(connection, "SELECT @@GLOBAL." + name);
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
