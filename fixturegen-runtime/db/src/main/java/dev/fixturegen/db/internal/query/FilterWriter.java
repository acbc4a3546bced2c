package dev.fixturegen.db.internal.query;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.db.internal.query.Query.Filter;
import dev.fixturegen.db.internal.schema.Column;
import dev.fixturegen.db.internal.schema.ColumnType;
import dev.fixturegen.db.internal.schema.ColumnType.Kind;
import dev.fixturegen.db.internal.schema.Dialect;
import dev.fixturegen.db.internal.sql.Database;
import dev.fixturegen.db.internal.sql.Sql;
import dev.fixturegen.db.internal.sql.Sql.Parameter;
import java.util.List;
import java.util.Objects;

/** Writes one filter so that it means the same on every database. */
final class FilterWriter {
  private static final ColumnType TEXT = ColumnType.of(Kind.TEXT, "nvarchar");

  private final Database database;
  private final Filter filter;
  private final Column column;
  private final String reference;

  FilterWriter(Database database, Filter filter, String reference) {
    this.database = database;
    this.filter = filter;
    this.column = filter.field().column();
    this.reference = reference;
  }

  /** A negated filter also takes the rows where the column is NULL, as a tester expects. */
  Sql write() {
    List<Object> values = filter.operands().stream().filter(Objects::nonNull).toList();
    boolean namesNull = values.size() < filter.operands().size();
    boolean negated = filter.condition().negated();
    if (values.isEmpty()) {
      return Sql.of(reference + (negated ? " IS NOT NULL" : " IS NULL"));
    }
    Sql test = negated ? compare(values).between("NOT (", ")") : compare(values);
    return negated == namesNull ? test : test.between("(", " OR " + reference + " IS NULL)");
  }

  private Sql compare(List<Object> values) {
    String parameter = database.parameter(column);
    String sql =
        switch (filter.condition().operator()) {
          case EQUALS -> database.equality(column, reference);
          case IN ->
              values.stream()
                  .map(value -> database.equality(column, reference))
                  .collect(joining(" OR ", "(", ")"));
          case GREATER_THAN -> reference + " > " + parameter;
          case LESS_THAN -> reference + " < " + parameter;
          case AT_LEAST -> reference + " >= " + parameter;
          case AT_MOST -> reference + " <= " + parameter;
          case BETWEEN -> reference + " BETWEEN " + parameter + " AND " + parameter;
          case LIKE -> asText() + " LIKE ? ESCAPE '!'";
        };
    return new Sql(sql, values.stream().map(this::parameter).toList());
  }

  private Parameter parameter(Object value) {
    return filter.condition().operator() == Operator.LIKE
        ? new Parameter(TEXT, pattern(value.toString()))
        : new Parameter(column.type(), value);
  }

  /** Only % and _ are special, and a backslash makes them plain. */
  private String pattern(String written) {
    String pattern = written.replace("!", "!!").replace("\\%", "!%").replace("\\_", "!_");
    return database.dialect() == Dialect.SQLSERVER ? pattern.replace("[", "![") : pattern;
  }

  private String asText() {
    String text =
        switch (database.dialect()) {
          case POSTGRESQL -> "text";
          case SQLSERVER -> "nvarchar(max)";
          case MYSQL -> "char";
          case H2 -> "varchar";
        };
    String cast = "CAST(" + reference + " AS " + text + ")";
    return switch (column.type().kind()) {
      case TEXT -> reference;
      case CHAR -> "RTRIM(" + cast + ")";
      default -> cast;
    };
  }
}
