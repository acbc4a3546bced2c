package dev.fixturegen.core.sample.copy;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.core.sample.rule.Place;
import dev.fixturegen.rows.internal.database.ServerTable;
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
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Writes the definitions of a schema's tables for a server of its own kind. */
record ServerDdl(Schema schema, Dialect dialect) {
  /**
   * One statement.
   *
   * @param essential false for one that may need a routine or a type that the target lacks
   */
  record Step(String what, String sql, boolean essential) {}

  List<Step> create() {
    List<Step> steps = new ArrayList<>();
    Stream.concat(
            schema.tables().stream().map(Table::name),
            schema.sequences().stream().map(Sequence::name))
        .map(QualifiedName::schema)
        .filter(name -> !name.isEmpty())
        .distinct()
        .forEach(name -> steps.add(new Step("schema " + name, createSchema(name), false)));
    enums()
        .forEach(
            (name, labels) ->
                steps.add(
                    new Step(
                        "type " + name,
                        "CREATE TYPE %s AS ENUM (%s)".formatted(quote(name), labels(labels)),
                        false)));
    for (Sequence sequence : schema.sequences()) {
      steps.add(
          new Step(
              "sequence " + sequence.name(),
              "CREATE SEQUENCE %s START WITH %s INCREMENT BY %s"
                  .formatted(name(sequence.name()), sequence.start(), sequence.increment()),
              false));
    }
    schema.tables().forEach(table -> addTable(table, steps));
    for (Table table : schema.tables()) {
      for (ForeignKey key : table.foreignKeys()) {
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

  List<String> drop(List<ServerTable> tables) {
    List<String> statements = new ArrayList<>();
    if (dialect == Dialect.MYSQL) {
      statements.add("SET foreign_key_checks = 0");
    } else if (dialect == Dialect.SQLSERVER) {
      tables.forEach(
          table ->
              table
                  .table()
                  .foreignKeys()
                  .forEach(
                      key ->
                          statements.add(
                              "ALTER TABLE %s DROP CONSTRAINT IF EXISTS %s"
                                  .formatted(table.name(), quote(key.name())))));
    }
    tables.forEach(
        table ->
            statements.add(
                "DROP TABLE IF EXISTS "
                    + table.name()
                    + (dialect == Dialect.SQLSERVER ? "" : " CASCADE")));
    if (!tables.isEmpty()) {
      schema
          .sequences()
          .forEach(sequence -> statements.add("DROP SEQUENCE IF EXISTS " + name(sequence.name())));
      enums().keySet().forEach(name -> statements.add("DROP TYPE IF EXISTS " + quote(name)));
    }
    return statements;
  }

  private static String action(String event, ForeignKey.Action action) {
    return action == ForeignKey.Action.NO_ACTION
        ? ""
        : " ON " + event + " " + action.name().replace('_', ' ');
  }

  private String createSchema(String name) {
    return dialect == Dialect.SQLSERVER
        ? "IF SCHEMA_ID(N%s) IS NULL EXEC sp_executesql N%s"
            .formatted(literal(name), literal("CREATE SCHEMA " + quote(name)))
        : "CREATE SCHEMA IF NOT EXISTS " + quote(name);
  }

  private void addTable(Table table, List<Step> steps) {
    List<String> parts =
        new ArrayList<>(table.columns().stream().map(column -> column(table, column)).toList());
    if (table.primaryKey() != null) {
      String name =
          dialect == Dialect.MYSQL ? "" : "CONSTRAINT " + quote(table.primaryKey().name()) + " ";
      parts.add(name + "PRIMARY KEY " + list(table.primaryKey().columns()));
    }
    if (dialect == Dialect.MYSQL) {
      // It refuses a table whose numbered column leads no index.
      table.columns().stream()
          .filter(column -> column.isIdentity() && table.keyColumns().indexOf(column) != 0)
          .forEach(column -> parts.add("KEY " + list(List.of(column.name()))));
    }
    steps.add(
        new Step(
            "table " + table.name(),
            "CREATE TABLE %s (%s)%s"
                .formatted(
                    name(table.name()),
                    String.join(", ", parts),
                    dialect == Dialect.MYSQL ? " CHARACTER SET utf8mb4" : ""),
            true));
    for (Column column : table.columns()) {
      if (column.generation() == Generation.NONE && column.expression() != null) {
        String form =
            dialect == Dialect.SQLSERVER
                ? "ALTER TABLE %1$s ADD DEFAULT (%3$s) FOR %2$s"
                : "ALTER TABLE %1$s ALTER COLUMN %2$s SET DEFAULT (%3$s)";
        steps.add(
            new Step(
                "default of " + new Place(table, column),
                form.formatted(name(table.name()), quote(column.name()), column.expression()),
                false));
      }
    }
    table.uniqueKeys().forEach(key -> steps.add(unique(table, key)));
    Set<String> names = new HashSet<>();
    for (Check check : table.checks()) {
      // A rule or a domain gives its one name to the checks of many columns.
      boolean named = dialect != Dialect.SQLSERVER && names.add(check.name());
      String definition = "CHECK (" + check.expression() + ")";
      steps.add(
          named
              ? constraint(table, check.name(), definition)
              : new Step(
                  "constraint " + check.name() + " of " + table.name(),
                  "ALTER TABLE " + name(table.name()) + " ADD " + definition,
                  false));
    }
  }

  private Step unique(Table table, UniqueKey key) {
    String parts =
        key.expressions().isEmpty()
            ? list(key.columns())
            : key.expressions().stream().collect(joining("), (", "((", "))"));
    return new Step(
        "unique key " + key.name() + " of " + table.name(),
        "CREATE UNIQUE INDEX %s ON %s %s%s"
            .formatted(
                quote(key.name()),
                name(table.name()),
                parts,
                key.predicate() == null ? "" : " WHERE " + key.predicate()),
        false);
  }

  private Step constraint(Table table, String name, String definition) {
    return new Step(
        "constraint " + name + " of " + table.name(),
        "ALTER TABLE %s ADD CONSTRAINT %s %s"
            .formatted(name(table.name()), quote(name), definition),
        false);
  }

  private String column(Table table, Column column) {
    String name = quote(column.name()) + " ";
    String typed = name + type(column.type());
    if (column.generation() == Generation.COMPUTED) {
      return dialect == Dialect.SQLSERVER
          ? name + "AS (" + column.expression() + ")" + persistence(table, column)
          : typed + " GENERATED ALWAYS AS (" + column.expression() + ") STORED";
    }
    boolean unwritten = !column.writable() && column.type().kind() != Kind.BINARY;
    return typed
        + (column.nullable() || unwritten ? " NULL" : " NOT NULL")
        + (column.isIdentity() ? identity() : "");
  }

  /** What SQL Server demands of a computed column in a primary or a foreign key. */
  private static String persistence(Table table, Column column) {
    if (table.keyColumns().contains(column)) {
      return " PERSISTED NOT NULL";
    }
    return table.foreignKeys().stream().anyMatch(key -> key.columns().contains(column.name()))
        ? " PERSISTED"
        : "";
  }

  private String identity() {
    return switch (dialect) {
      case SQLSERVER -> " IDENTITY(1, 1)";
      case MYSQL -> " AUTO_INCREMENT";
      case POSTGRESQL, H2 -> " GENERATED BY DEFAULT AS IDENTITY";
    };
  }

  private String type(ColumnType type) {
    String name = type.name();
    if (!type.labels().isEmpty()) {
      return dialect == Dialect.MYSQL
          ? name + "(" + labels(type.labels()) + ")"
          : quote(name.replace("[]", "")) + (type.kind() == Kind.ARRAY ? "[]" : "");
    }
    String unsigned = type.unsigned() && dialect == Dialect.MYSQL ? " unsigned" : "";
    return switch (type.kind()) {
      case TEXT, CHAR, BINARY, BITS -> sized(type);
      case DECIMAL ->
          (name.endsWith("money") || type.size() == 0
                  ? name
                  : "%s(%s, %s)".formatted(name, type.size(), Math.max(type.scale(), 0)))
              + unsigned;
      case FLOAT -> (dialect == Dialect.MYSQL && name.equals("real") ? "float" : name) + unsigned;
      case BOOLEAN -> name.equals("tinyint") ? "tinyint(1)" : name;
      case TIME, TIME_WITH_ZONE, TIMESTAMP, TIMESTAMP_WITH_ZONE ->
          type.scale() < 0 || (dialect == Dialect.SQLSERVER && name.endsWith("datetime"))
              ? name
              : name + "(" + type.scale() + ")";
      case ARRAY -> name.equals("char[]") ? "bpchar[]" : name;
      default -> name + unsigned;
    };
  }

  private String sized(ColumnType type) {
    String name = type.name();
    if (!name.matches("n?(var)?char|(var)?binary|(var)?bit")) {
      return name;
    } else if (type.size() > 0) {
      return name + "(" + type.size() + ")";
    }
    return dialect == Dialect.SQLSERVER ? name + "(max)" : name.equals("char") ? "bpchar" : name;
  }

  /** PostgreSQL's enums, which are types of their own. */
  private Map<String, List<String>> enums() {
    Map<String, List<String>> enums = new TreeMap<>();
    schema.tables().stream()
        .flatMap(table -> table.columns().stream().map(Column::type))
        .filter(type -> dialect == Dialect.POSTGRESQL && !type.labels().isEmpty())
        .forEach(type -> enums.put(type.name().replace("[]", ""), type.labels()));
    return enums;
  }

  private String labels(List<String> labels) {
    return labels.stream().map(this::literal).collect(joining(", "));
  }

  private String literal(String text) {
    return "'"
        + (dialect == Dialect.MYSQL ? text.replace("\\", "\\\\") : text).replace("'", "''")
        + "'";
  }

  private String list(List<String> columns) {
    return columns.stream().map(this::quote).collect(joining(", ", "(", ")"));
  }

  private String name(QualifiedName name) {
    return (name.schema().isEmpty() ? "" : quote(name.schema()) + ".") + quote(name.name());
  }

  private String quote(String name) {
    return dialect.quote(name);
  }
}
