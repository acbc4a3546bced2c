package dev.fixturegen.rows;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.ServerTable;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.database.h2.EmbeddedDatabase;
import dev.fixturegen.rows.internal.fill.Suggestions;
import dev.fixturegen.rows.internal.name.Catalog;
import dev.fixturegen.rows.internal.name.Columns;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.scope.TestRows;
import dev.fixturegen.rows.internal.store.Row;
import dev.fixturegen.rows.internal.value.Literals;
import dev.fixturegen.rows.internal.value.Values;
import dev.fixturegen.rows.testing.Schemas;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** A database with its schema, on which tests make workspaces and look at what is stored. */
final class Sandbox implements AutoCloseable {
  static final Settings NO_SETTINGS = Settings.of(Map.of());

  final Schema schema;
  final Connection connection;
  final Database database;
  TestRows page;
  private final Database.Work<Connection> connector;

  Sandbox(Schema schema, Database.Work<Connection> connector) throws SQLException {
    this.schema = schema;
    this.connector = connector;
    this.connection = connector.run();
    this.database = Database.on(connection, schema);
    this.page = workspace("page", NO_SETTINGS);
  }

  static Sandbox embedded(Schema schema, Settings settings) throws SQLException {
    return new Sandbox(schema, EmbeddedDatabase.create(schema, settings)::getConnection);
  }

  static Sandbox embedded(Dialect dialect, String script) throws SQLException {
    return embedded(Schemas.clean(Schemas.read(dialect, script)), NO_SETTINGS);
  }

  /** For a scripted server, which could not show the rows again. */
  Sandbox keeping() {
    page = TestRows.kept(database, NO_SETTINGS, "page", Suggestions.NONE);
    return this;
  }

  /** The same database through another connection. */
  Sandbox again() throws SQLException {
    return new Sandbox(schema, connector);
  }

  TestRows workspace(String name, Settings settings) {
    return new TestRows(database, settings, name, null);
  }

  Table table(String name) {
    return Catalog.tablesOf(schema).find(name).get(0);
  }

  /** Inserts through the page. The cells are column names and values in turn. */
  Row insert(String table, String... cells) {
    return page.insert(table(table), values(table, cells));
  }

  void update(Row row, Map<String, Object> changes) {
    page.update(List.of(row), changes);
  }

  void delete(Row row) {
    page.delete(List.of(row));
  }

  Map<String, Object> values(String table, String... cells) {
    Map<String, Object> values = new HashMap<>();
    for (int i = 0; i < cells.length; i += 2) {
      Column column = Columns.one(table(table), cells[i]);
      values.put(column.name(), new Literals(NO_SETTINGS).operand(column, cells[i + 1]));
    }
    return values;
  }

  static String text(Row row, String name) {
    Column column = Columns.one(row.table(), name);
    return Values.format(column.type(), row.values().get(column.name()));
  }

  /** Runs statements as the application would. */
  void run(String... statements) throws SQLException {
    try (Statement statement = connection.createStatement()) {
      for (String sql : statements) {
        statement.execute(sql);
      }
    }
  }

  /** The query's rows, each as its values joined by {@code |}. */
  List<String> rows(String query) throws SQLException {
    List<String> rows = new ArrayList<>();
    try (Statement statement = connection.createStatement();
        ResultSet result = statement.executeQuery(query)) {
      while (result.next()) {
        StringJoiner row = new StringJoiner("|");
        for (int i = 1; i <= result.getMetaData().getColumnCount(); i++) {
          row.add(result.getString(i));
        }
        rows.add(row.toString());
      }
    }
    return rows;
  }

  int count(String table) throws SQLException {
    return count(table(table));
  }

  int count(Table table) throws SQLException {
    return Integer.parseInt(rows("SELECT COUNT(*) FROM " + database.name(table)).get(0));
  }

  /** The first row that meets the condition. */
  Row row(String name, String condition) throws SQLException {
    Table table = table(name);
    ServerTable target = database.target(table);
    String query =
        "SELECT %s FROM %s WHERE %s"
            .formatted(database.selections(target, ""), target.name(), condition);
    List<Object> found =
        database
            .statements()
            .query(Sql.of(query), table.columns().stream().map(Column::type).toList())
            .get(0);
    Map<String, Object> values = new HashMap<>();
    table.columns().forEach(column -> values.put(column.name(), found.get(values.size())));
    return new Row(table, values);
  }

  List<Table> tables() {
    return schema.tables().stream().filter(table -> !table.isView()).toList();
  }

  /** Every row of every table. */
  List<String> contents() throws SQLException {
    List<String> contents = new ArrayList<>();
    for (Table table : tables()) {
      rows("SELECT * FROM " + database.name(table))
          .forEach(row -> contents.add(table.name() + ": " + row));
    }
    Collections.sort(contents);
    return contents;
  }

  /** The foreign keys that some row breaks, which servers miss while a key is switched off. */
  List<String> brokenKeys() throws SQLException {
    List<String> broken = new ArrayList<>();
    for (Table child : tables()) {
      for (ForeignKey key : child.foreignKeys()) {
        if (key.enforced() && !rows(orphans(child, key)).isEmpty()) {
          broken.add(child.name() + " " + key.name());
        }
      }
    }
    return broken;
  }

  private String orphans(Table child, ForeignKey key) {
    Table parent = schema.table(key.parent()).orElseThrow();
    StringJoiner present = new StringJoiner(" AND ");
    StringJoiner same = new StringJoiner(" AND ");
    for (int i = 0; i < key.columns().size(); i++) {
      String from = "c." + database.name(child, child.column(key.columns().get(i)));
      present.add(from + " IS NOT NULL");
      same.add(from + " = p." + database.name(parent, parent.column(key.parentColumns().get(i))));
    }
    return "SELECT 1 FROM %s c WHERE %s AND NOT EXISTS (SELECT 1 FROM %s p WHERE %s)"
        .formatted(database.name(child), present, database.name(parent), same);
  }

  /**
   * Every table takes three rows with no column given, the data is then valid, and cleanup leaves
   * all as it was.
   */
  void assertPromise() throws SQLException {
    List<String> before = contents();
    List<String> failures = new ArrayList<>();
    for (Table table : tables()) {
      TestRows workspace = workspace(table.name().toString(), NO_SETTINGS);
      int rows = count(table);
      try {
        for (int i = 0; i < 3; i++) {
          Row row = workspace.insert(table, Map.of());
          assertThat(table.keyColumns()).allMatch(key -> row.values().get(key.name()) != null);
        }
        assertThat(count(table)).as("rows in %s", table.name()).isGreaterThanOrEqualTo(rows + 3);
        assertThat(brokenKeys()).isEmpty();
      } catch (FixtureException e) {
        failures.add(e.getMessage());
      }
      workspace.cleanUp();
    }
    assertThat(failures).isEmpty();
    assertThat(contents()).isEqualTo(before);
  }

  @Override
  public void close() throws SQLException {
    if (!connection.isClosed() && !connection.getAutoCommit()) {
      connection.rollback();
    }
    connection.close();
  }
}
