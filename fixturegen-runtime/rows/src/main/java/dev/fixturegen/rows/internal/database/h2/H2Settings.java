package dev.fixturegen.rows.internal.database.h2;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.MigrationRows;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The settings that bring H2 nearest to the server that a schema was written for. */
final class H2Settings {
  /** Words that H2 reserves and other servers allow as names, and that it can do without. */
  private static final Set<String> DISPENSABLE_KEYWORDS =
      Set.of(
          "ARRAY",
          "AUTHORIZATION",
          "DAY",
          "HOUR",
          "IF",
          "INTERVAL",
          "KEY",
          "MINUS",
          "MINUTE",
          "MONTH",
          "QUALIFY",
          "ROW",
          "ROWNUM",
          "SECOND",
          "SYSTEM_USER",
          "TOP",
          "UNKNOWN",
          "USER",
          "VALUE",
          "WINDOW",
          "YEAR");

  private H2Settings() {}

  /** What follows the database's name in its URL. */
  static String of(Schema schema) {
    return of(schema, schema.tables());
  }

  /** The same for a database that holds the tables in their earlier shapes. */
  static String forHistory(Schema schema) {
    return of(
        schema,
        schema.rows().statements().stream()
            .flatMap(statement -> statement.shapes().stream())
            .map(MigrationRows.Shape::table)
            .toList());
  }

  private static String of(Schema schema, List<Table> tables) {
    String mode =
        switch (schema.dialect().name()) {
          // H2 would turn ORs into a list, where a CHAR's padding counts.
          case "sqlserver" -> ";MODE=MSSQLServer;DATABASE_TO_UPPER=FALSE;OPTIMIZE_OR=FALSE";
          case "postgresql" -> ";MODE=PostgreSQL;DATABASE_TO_LOWER=TRUE;DEFAULT_NULL_ORDERING=HIGH";
          case "mysql" -> ";MODE=MySQL;DATABASE_TO_UPPER=FALSE";
          default -> "";
        };
    String keywords =
        tables.stream()
            .flatMap(H2Settings::names)
            .map(name -> name.toUpperCase(Locale.ROOT))
            .filter(DISPENSABLE_KEYWORDS::contains)
            .distinct()
            .collect(joining(","));
    return mode
        + (caseMatters(schema) ? "" : ";CASE_INSENSITIVE_IDENTIFIERS=TRUE")
        + (keywords.isEmpty() ? "" : ";NON_KEYWORDS=" + keywords)
        + ";LOCK_TIMEOUT=10000";
  }

  /** The schema in which a name with none is looked up. */
  static String defaultSchema(Schema schema) {

    List<String> used =
        schema.tables().stream().map(table -> table.name().schema()).distinct().toList();
    return used.size() == 1 && !used.get(0).isEmpty() ? used.get(0) : usualSchema(schema.dialect());
  }

  static String usualSchema(Dialect dialect) {
    return dialect.defaultSchema().isEmpty()
        ? H2Dialect.INSTANCE.defaultSchema()
        : dialect.defaultSchema();
  }

  private static boolean caseMatters(Schema schema) {
    return differByCaseAlone(schema.tables().stream().map(table -> table.name().toString()))
        || schema.tables().stream()
            .anyMatch(table -> differByCaseAlone(table.columns().stream().map(Column::name)));
  }

  private static boolean differByCaseAlone(Stream<String> names) {
    Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    return !names.allMatch(seen::add);
  }

  private static Stream<String> names(Table table) {
    return Stream.concat(
        Stream.of(table.name().name()), table.columns().stream().map(Column::name));
  }
}
