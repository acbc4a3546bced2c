package dev.fixturegen.rows.internal.query;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.database.Sql.Parameter;
import dev.fixturegen.rows.internal.query.Query.Filter;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import dev.fixturegen.rows.internal.value.Limits;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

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
    String isNull = database.values().isNull(reference);
    if (values.isEmpty()) {
      return Sql.of(negated ? reference + " IS NOT NULL" : isNull);
    }
    Sql test = negated ? compare(values).between("NOT (", ")") : compare(values);
    return negated == namesNull ? test : test.between("(", " OR " + isNull + ")");
  }

  private Sql compare(List<Object> values) {
    String parameter = database.parameter(column);
    String value = database.values().comparable(column.type(), reference);
    String sql =
        switch (filter.condition().operator()) {
          case EQUALS -> database.equality(column, reference);
          case IN ->
              values.stream()
                  .map(each -> database.equality(column, reference))
                  .collect(joining(" OR ", "(", ")"));
          case GREATER_THAN -> value + " > " + parameter;
          case LESS_THAN -> value + " < " + parameter;
          case AT_LEAST -> value + " >= " + parameter;
          case AT_MOST -> value + " <= " + parameter;
          case BETWEEN -> value + " BETWEEN " + parameter + " AND " + parameter;
          case LIKE -> database.values().asText(column.type(), reference) + " LIKE ? ESCAPE '!'";
        };
    return new Sql(
        sql, IntStream.range(0, values.size()).mapToObj(i -> parameter(values.get(i), i)).toList());
  }

  /** A server would round a bound that is finer than the column, and maybe the wrong way. */
  private Parameter parameter(Object value, int index) {
    ColumnType type = column.type();
    return switch (filter.condition().operator()) {
      case LIKE -> new Parameter(TEXT, pattern(value.toString()));
      case EQUALS, IN -> new Parameter(type, value);
      case GREATER_THAN, AT_MOST -> new Parameter(type, Limits.floor(type, value));
      case LESS_THAN, AT_LEAST -> new Parameter(type, Limits.ceiling(type, value));
      case BETWEEN ->
          new Parameter(type, index == 0 ? Limits.ceiling(type, value) : Limits.floor(type, value));
    };
  }

  /** Only % and _ are special, and a backslash makes them plain. */
  private String pattern(String written) {
    String pattern = written.replace("!", "!!").replace("\\%", "!%").replace("\\_", "!_");
    for (String wildcard : database.values().otherWildcards()) {
      pattern = pattern.replace(wildcard, "!" + wildcard);
    }
    return pattern;
  }
}
