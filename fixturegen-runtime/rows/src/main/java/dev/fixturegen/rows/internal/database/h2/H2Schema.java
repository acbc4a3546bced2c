package dev.fixturegen.rows.internal.database.h2;

import static dev.fixturegen.rows.internal.database.h2.H2Sql.name;
import static dev.fixturegen.rows.internal.database.h2.H2Sql.quote;
import static java.util.Objects.requireNonNull;

import dev.fixturegen.rows.internal.name.Columns;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.GraphColumns;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Sequence;
import dev.fixturegen.rows.internal.schema.Table;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Creates a schema's objects in an empty H2 database, in memory or in a file. Each step gives a
 * line for everything that H2 could not express, and creates all the rest.
 */
public final class H2Schema {
  private final Schema schema;

  public H2Schema(Schema schema) {
    this.schema = schema;
  }

  /** What to append to the database's URL, so that H2 imitates the schema's own server. */
  public String urlSettings() {
    return H2Settings.of(schema);
  }

  /** Where names without a schema go. The steps make it the connection's current schema. */
  public String defaultSchema() {
    return H2Settings.defaultSchema(schema);
  }

  /** Creates everything. */
  public List<String> create(Connection connection) throws SQLException {
    List<String> gaps = new ArrayList<>(createTables(connection));
    gaps.addAll(createForeignKeys(connection));
    gaps.addAll(createViews(connection));
    return gaps;
  }

  /** Creates schemas, sequences, and tables with their checks and unique keys. */
  public List<String> createTables(Connection connection) throws SQLException {
    Ddl ddl = new Ddl(connection);
    Set<String> schemas = new LinkedHashSet<>(List.of(defaultSchema()));
    schema.tables().forEach(table -> schemas.add(table.name().schema()));
    schema.sequences().forEach(sequence -> schemas.add(sequence.name().schema()));
    schemas.remove("");
    for (String name : schemas) {
      ddl.run("CREATE SCHEMA IF NOT EXISTS " + quote(name));
    }
    ddl.run("SET SCHEMA " + quote(defaultSchema()));
    for (Sequence sequence : schema.sequences()) {
      ddl.attempt("sequence " + sequence.name(), create(sequence));
    }
    for (Table table : tables()) {
      new H2Table(schema, table, ddl).create();
    }
    return ddl.gaps();
  }

  /** Adds the foreign keys, which rows that were loaded since must satisfy. */
  public List<String> createForeignKeys(Connection connection) throws SQLException {
    Ddl ddl = new Ddl(connection);
    for (Table table : tables()) {
      for (ForeignKey key : table.foreignKeys()) {
        if (!key.enforced()) {
          continue;
        } else if (!key.period().isEmpty()) {
          ddl.lacks(
              "foreign key " + key.name() + " of " + table.name(), "periods are stored as text");
          continue;
        } else if (GraphColumns.isEnd(key)) {
          ddl.lacks(
              "foreign key " + key.name() + " of " + table.name(), "an edge may lead to any node");
          continue;
        }
        String definition =
            "FOREIGN KEY %s REFERENCES %s %s ON DELETE %s ON UPDATE %s"
                .formatted(
                    H2Table.list(key.columns()),
                    name(key.parent()),
                    H2Table.list(key.parentColumns()),
                    key.onDelete().name().replace('_', ' '),
                    key.onUpdate().name().replace('_', ' '));
        ddl.constrain(table, "foreign key", key.name(), definition);
      }
    }
    return ddl.gaps();
  }

  /** Views may build on each other, so those that fail are tried again while others succeed. */
  private List<String> createViews(Connection connection) {
    List<Table> left = new ArrayList<>(schema.tables().stream().filter(Table::isView).toList());
    while (true) {
      Ddl ddl = new Ddl(connection);
      if (!left.removeIf(view -> ddl.attempt("view " + view.name(), create(view)))) {
        return ddl.gaps();
      }
    }
  }

  private String create(Table view) {
    String columns =
        view.columns().isEmpty() ? "" : " " + H2Table.list(Columns.names(view.columns()));
    String query = H2Sql.translate(requireNonNull(view.viewQuery()), schema, null);
    return "CREATE VIEW " + name(view.name()) + columns + " AS " + query;
  }

  private static String create(Sequence sequence) {
    return "CREATE SEQUENCE %s START WITH %s INCREMENT BY %s %s"
        .formatted(
            name(sequence.name()),
            sequence.start(),
            sequence.increment(),
            sequence.increment() > 0
                ? "MINVALUE " + Math.min(sequence.start(), 1)
                : "MAXVALUE " + Math.max(sequence.start(), -1));
  }

  private List<Table> tables() {
    return schema.tables().stream().filter(table -> !table.isView()).toList();
  }
}
