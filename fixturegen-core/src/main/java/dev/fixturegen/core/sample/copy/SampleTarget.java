package dev.fixturegen.core.sample.copy;

import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.core.sample.rule.Place;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.ServerTable;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.sample.SampleMark;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import java.math.BigDecimal;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** The database that receives the sample. Until {@link #finish} it is marked as incomplete. */
public final class SampleTarget implements AutoCloseable {
  /** What a schema holds that its migration tool has just made. */
  private static final Set<String> BOOKKEEPING =
      Set.of(
          SampleMark.TABLE,
          "flyway_schema_history",
          "schema_version",
          "databasechangelog",
          "databasechangeloglock");

  private final Connection connection;
  private final Schema schema;
  private final SampleDialect kind;
  private final Optional<SampleMark> earlier;
  private Database database;
  private SampleMark mark = new SampleMark(false, "", false);
  private Switches switches = Switches.NONE;

  /** Refuses a database that must not be written, and writes nothing yet. */
  public SampleTarget(Connection connection, Source source, Overwrite overwrite)
      throws SQLException {
    this.connection = connection;
    this.schema = source.database().schema();
    this.kind = SampleDialect.of(connection);
    if (!kind.dialect().equals(schema.dialect()) && !kind.standsInForOthers()) {
      throw new BuildException(
          "The target is another kind of database than the source. Use one of the same kind, or a file of the embedded database.");
    }
    DatabaseIdentity identity = kind.identity(connection);
    requireApart(source, identity);
    this.database = Database.on(connection, schema);
    this.earlier = SampleMark.read(connection);
    Optional<String> occupied = occupiedTable();
    if (occupied.isPresent() && source.isSample() && earlier.isEmpty()) {
      throw new BuildException(
          "The source is a sample and the target holds rows that are none, so the two URLs seem swapped. Correct them, or empty the target.");
    } else if (occupied.isPresent()) {
      requirePermission(overwrite, identity.database(), occupied.get());
    }
  }

  private void requireApart(Source source, DatabaseIdentity identity) throws SQLException {
    String advice = " Set fixturegen.sample.url to another database.";
    if (source.identity().overlaps(identity, schema)) {
      throw new BuildException(
          "The target is the source, or its primary or standby, and none of those is ever written."
              + advice);
    } else if (kind.dialect().equals(schema.dialect())) {
      Replication ofSource = source.replication();
      Replication own = kind.replication(connection, false);
      if ((own.isOfDatabase() || source.identity().wouldOverlap(identity, schema))
          && (ofSource.follows(own) || own.follows(source.replication()))) {
        throw new BuildException(
            "The target is the source's primary or replica, which is never written." + advice);
      }
    }
  }

  private void requirePermission(Overwrite overwrite, String name, String occupied) {
    if (!overwrite.database().isEmpty()) {
      if (!overwrite.database().equalsIgnoreCase(name)) {
        throw new BuildException(
            "fixturegen.overwriteDatabase is '%s', but the target is '%s'. Check fixturegen.sample.url."
                .formatted(overwrite.database(), name));
      }
    } else if (earlier.isEmpty()) {
      throw new BuildException(
          "The target holds rows in %s, and is no sample, which is all that -Dfixturegen.overwrite replaces. If its rows may be lost, name it: -Dfixturegen.overwriteDatabase=%s"
              .formatted(occupied, name));
    } else if (!overwrite.ofSample()) {
      throw new BuildException(
          "The target %s rows in %s. Set -Dfixturegen.overwrite to replace them."
              .formatted(
                  earlier.get().complete() ? "holds" : "is an incomplete sample, with", occupied));
    }
  }

  /** Makes the tables ready and empty, and gives the database to write these of them in. */
  Database begin(List<Table> written, Consumer<String> log) throws SQLException {
    boolean creates = earlier.filter(SampleMark::ownsTables).isPresent() || present().isEmpty();
    if (!creates) {
      requireColumns(written);
    }
    ServerDdl tables = kind.ddl(schema);
    mark = new SampleMark(false, tables.homeSchema(connection, creates), creates);
    mark.write(connection);
    if (creates) {
      tables.dropIn(connection, present());
      tables.createIn(connection).forEach(gap -> log.accept("The target lacks the " + gap));
      database = Database.on(connection, schema);
    }
    Set<ServerTable> touched = new LinkedHashSet<>(written.stream().map(database::target).toList());
    List<ServerTable> emptied = new ArrayList<>();
    for (ServerTable table : present()) {
      boolean isHistory = !touched.contains(table) && isBookkeeping(table.spelling().name());
      if (!isHistory && holdsRows(table.name())) {
        emptied.add(table);
      }
    }
    touched.addAll(emptied);
    // Where definitions can be rolled back, one transaction keeps a killed run from leaving any
    // off.
    connection.setAutoCommit(!kind.switchesInTransaction());
    switches = Switches.off(database, touched, log);
    for (ServerTable table : emptied) {
      database.statements().execute(Sql.of("DELETE FROM " + table.name()));
    }
    return database;
  }

  /**
   * Switches everything on again, checks it, advances the counters and marks the sample complete.
   */
  void finish(List<Table> written) throws SQLException {
    switches.on(database, written);
    for (Table table : written) {
      ServerTable target = database.target(table);
      for (Column column : table.columns().stream().filter(Column::isCounted).toList()) {
        Optional<BigDecimal> greatest = database.greatest(target, column);
        if (greatest.isPresent()) {
          database.advance(target, column, greatest.get());
        }
      }
    }
    new SampleMark(true, mark.homeSchema(), mark.ownsTables()).write(connection);
    connection.setAutoCommit(true);
  }

  @Override
  public void close() throws SQLException {
    if (connection.isClosed()) {
      return;
    } else if (!connection.getAutoCommit()) {
      connection.rollback();
    }
    switches.abandon(database);
  }

  private List<ServerTable> present() {
    return schema.tables().stream().map(database::target).filter(ServerTable::listed).toList();
  }

  private void requireColumns(List<Table> written) {
    List<String> missing = new ArrayList<>();
    for (Table table : written) {
      ServerTable target = database.target(table);
      if (!target.listed()) {
        missing.add(table.name().name());
        continue;
      }
      table.columns().stream()
          .filter(column -> column.writable() && !target.spellings().containsKey(column.name()))
          .forEach(column -> missing.add(new Place(table, column).toString()));
    }
    if (!missing.isEmpty()) {
      throw new BuildException(
          "The target has some of the source's tables, but lacks %s. Migrate it to the source's version, or use a database with no tables."
              .formatted(String.join(", ", missing)));
    }
  }

  private Optional<String> occupiedTable() throws SQLException {
    List<String> names = new ArrayList<>();
    try (ResultSet tables =
        connection
            .getMetaData()
            .getTables(connection.getCatalog(), null, "%", new String[] {"TABLE"})) {
      while (tables.next()) {
        QualifiedName name =
            new QualifiedName(
                Objects.toString(tables.getString("TABLE_SCHEM"), ""),
                tables.getString("TABLE_NAME"));
        if (!isBookkeeping(name.name()) && !kind.isSystemTable(name)) {
          names.add(kind.dialect().quote(name));
        }
      }
    }
    // On MySQL the schema's tables may lie in other databases.
    present().stream()
        .filter(table -> !isBookkeeping(table.spelling().name()))
        .forEach(table -> names.add(table.name()));
    for (String name : new LinkedHashSet<>(names)) {
      if (holdsRows(name)) {
        return Optional.of(name);
      }
    }
    return Optional.empty();
  }

  private boolean holdsRows(String table) throws SQLException {
    return database
        .statements()
        .number(database.first(1, Sql.of("SELECT 1 FROM " + table)))
        .isPresent();
  }

  private static boolean isBookkeeping(String table) {
    return BOOKKEEPING.contains(table.toLowerCase(Locale.ROOT));
  }
}
