package dev.fixturegen.core.sample.copy;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.core.diagnostic.BuildException;
import dev.fixturegen.rows.internal.database.ServerMessages;
import dev.fixturegen.rows.internal.database.ServerTable;
import dev.fixturegen.rows.internal.database.Statements;
import dev.fixturegen.rows.internal.schema.Check;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.Column.Generation;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Sequence;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.schema.UniqueKey;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Makes the source's tables in a target that has none, by standard statements. Views, routines and
 * triggers stay behind.
 */
public class ServerDdl {
  protected final Schema schema;
  private final Dialect dialect;

  /**
   * One statement.
   *
   * @param essential false for one that may need a routine or a type that the target lacks
   */
  public record DdlStep(String what, String sql, boolean essential) {}

  public ServerDdl(Schema schema, Dialect dialect) {
    this.schema = schema;
    this.dialect = dialect;
  }

  /** Where the tables are whose names have no schema. */
  public String homeSchema(Connection connection, boolean created) throws SQLException {
    return Objects.toString(connection.getSchema(), "");
  }

  /** Creates everything, and gives a line for each thing that the target could not take. */
  public List<String> createIn(Connection connection) throws SQLException {
    List<String> gaps = new ArrayList<>();
    for (DdlStep step : create()) {
      try {
        Statements.run(connection, step.sql());
      } catch (SQLException e) {
        if (step.essential()) {
          throw new BuildException(
              "Cannot create the %s in the target: %s Create the tables there with your own scripts, or use a file of the embedded database."
                  .formatted(step.what(), ServerMessages.plain(e)));
        }
        gaps.add(step.what() + ": " + ServerMessages.plain(e));
      }
    }
    return gaps;
  }

  /** Drops what an earlier run created, since the source's schema may have changed. */
  final void dropIn(Connection connection, List<ServerTable> tables) throws SQLException {
    for (String sql : drop(tables)) {
      Statements.run(connection, sql);
    }
  }

  public List<String> drop(List<ServerTable> tables) {
    List<String> statements = new ArrayList<>();
    tables.forEach(table -> statements.add(dropTable(table)));
    if (!tables.isEmpty()) {
      schema
          .sequences()
          .forEach(sequence -> statements.add("DROP SEQUENCE IF EXISTS " + name(sequence.name())));
    }
    return statements;
  }

  public final List<DdlStep> create() {
    List<DdlStep> steps = new ArrayList<>();
    Stream.concat(
            schema.tables().stream().map(Table::name),
            schema.sequences().stream().map(Sequence::name))
        .map(QualifiedName::schema)
        .filter(name -> !name.isEmpty())
        .distinct()
        .forEach(name -> steps.add(new DdlStep("schema " + name, createSchema(name), false)));
    steps.addAll(createTypes());
    for (Sequence sequence : schema.sequences()) {
      steps.add(
          new DdlStep(
              "sequence " + sequence.name(),
              "CREATE SEQUENCE %s START WITH %s INCREMENT BY %s"
                  .formatted(name(sequence.name()), sequence.start(), sequence.increment()),
              false));
    }
    schema.tables().forEach(table -> addTable(table, steps));
    for (Table table : schema.tables()) {
      for (ForeignKey key : table.foreignKeys().stream().filter(ForeignKey::isPlain).toList()) {
        steps.add(
            constraint(
                table,
                key.name(),
                "FOREIGN KEY %s REFERENCES %s %s%s%s%s"
                    .formatted(
                        list(key.columns()),
                        name(key.parent()),
                        list(key.parentColumns()),
                        action("DELETE", key.onDelete()),
                        action("UPDATE", key.onUpdate()),
                        key.deferrable() ? " DEFERRABLE" : "")));
      }
    }
    return steps;
  }

  protected String dropTable(ServerTable table) {
    return "DROP TABLE IF EXISTS " + table.name() + " CASCADE";
  }

  protected String createSchema(String name) {
    return "CREATE SCHEMA IF NOT EXISTS " + quote(name);
  }

  protected List<DdlStep> createTypes() {
    return List.of();
  }

  protected String createTable(Table table, List<String> columns) {
    List<String> parts = new ArrayList<>(columns);
    if (table.primaryKey() != null) {
      parts.add(
          "CONSTRAINT "
              + quote(table.primaryKey().name())
              + " PRIMARY KEY "
              + list(table.primaryKey().columns()));
    }
    return "CREATE TABLE %s (%s)".formatted(name(table.name()), String.join(", ", parts));
  }

  /** What follows ALTER TABLE and its name. */
  protected String setDefault(Column column) {
    return "ALTER COLUMN %s SET DEFAULT (%s)".formatted(quote(column.name()), column.expression());
  }

  /** Whether a check's name need be unique only in its table. */
  protected boolean keepsCheckNames() {
    return true;
  }

  /** What follows a computed column's name. */
  protected String computed(Table table, Column column) {
    return type(column.type()) + " GENERATED ALWAYS AS (" + column.expression() + ") STORED";
  }

  protected String identity() {
    return "GENERATED BY DEFAULT AS IDENTITY";
  }

  protected String type(ColumnType type) {
    String name = type.name();
    return switch (type.kind()) {
      case TEXT, CHAR, BINARY, BITS ->
          hasLength(type) && type.size() > 0 ? name + "(" + type.size() + ")" : name;
      case DECIMAL ->
          name.endsWith("money") || type.size() == 0
              ? name
              : "%s(%s, %s)".formatted(name, type.size(), Math.max(type.scale(), 0));
      case TIME, TIME_WITH_ZONE, TIMESTAMP, TIMESTAMP_WITH_ZONE ->
          type.scale() < 0 ? name : name + "(" + type.scale() + ")";
      default -> name;
    };
  }

  protected static boolean hasLength(ColumnType type) {
    return type.name().matches("n?(var)?char|(var)?binary|(var)?bit");
  }

  protected String literal(String text) {
    return "'" + text.replace("'", "''") + "'";
  }

  private static String action(String event, ForeignKey.Action action) {
    return action == ForeignKey.Action.NO_ACTION
        ? ""
        : " ON " + event + " " + action.name().replace('_', ' ');
  }

  private void addTable(Table table, List<DdlStep> steps) {
    List<String> columns = table.columns().stream().map(column -> column(table, column)).toList();
    steps.add(new DdlStep("table " + table.name(), createTable(table, columns), true));
    for (Column column : table.columns()) {
      if (column.generation() == Generation.NONE && column.expression() != null) {
        steps.add(
            new DdlStep(
                "default of " + table.name().name() + "." + column.name(),
                "ALTER TABLE " + name(table.name()) + " " + setDefault(column),
                false));
      }
    }
    table.uniqueKeys().forEach(key -> steps.add(unique(table, key)));
    Set<String> names = new HashSet<>();
    for (Check check : table.checks()) {
      // A rule or a domain gives its one name to the checks of many columns.
      boolean named = keepsCheckNames() && names.add(check.name());
      String definition = "CHECK (" + check.expression() + ")";
      steps.add(
          named
              ? constraint(table, check.name(), definition)
              : new DdlStep(
                  "constraint " + check.name() + " of " + table.name(),
                  "ALTER TABLE " + name(table.name()) + " ADD " + definition,
                  false));
    }
  }

  private DdlStep unique(Table table, UniqueKey key) {
    String parts =
        key.expressions().isEmpty()
            ? list(key.columns())
            : key.expressions().stream().collect(joining("), (", "((", "))"));
    return new DdlStep(
        "unique key " + key.name() + " of " + table.name(),
        "CREATE UNIQUE INDEX %s ON %s %s%s"
            .formatted(
                quote(key.name()),
                name(table.name()),
                parts,
                key.predicate() == null ? "" : " WHERE " + key.predicate()),
        false);
  }

  private DdlStep constraint(Table table, String name, String definition) {
    return new DdlStep(
        "constraint " + name + " of " + table.name(),
        "ALTER TABLE %s ADD CONSTRAINT %s %s"
            .formatted(name(table.name()), quote(name), definition),
        false);
  }

  private String column(Table table, Column column) {
    String name = quote(column.name()) + " ";

    if (column.generation() == Generation.COMPUTED) {
      return name + computed(table, column);
    }
    boolean unwritten = !column.writable() && column.type().kind() != Kind.BINARY;
    return name
        + type(column.type())
        + (column.nullable() || unwritten ? " NULL" : " NOT NULL")
        + (column.isIdentity() ? " " + identity() : "");
  }

  protected final String labels(List<String> labels) {
    return labels.stream().map(this::literal).collect(joining(", "));
  }

  protected final String list(List<String> columns) {
    return columns.stream().map(this::quote).collect(joining(", ", "(", ")"));
  }

  protected final String name(QualifiedName name) {
    return dialect.quote(name);
  }

  protected final String quote(String name) {
    return dialect.quote(name);
  }
}
