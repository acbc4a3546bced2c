package dev.fixturegen.rows.internal.plain;

import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import java.util.Optional;
import java.util.stream.IntStream;

/** One {@code ?} among a statement's tokens, and the column that it meets there. */
record Placeholder(SqlNames sql, int at) {
  private static final Column ROWS =
      Column.standalone("the number of rows", ColumnType.of(Kind.INTEGER, "bigint"));
  private static final Column PATTERN =
      Column.standalone("the pattern", ColumnType.of(Kind.TEXT, "text"));
  private static final String OPERATORS = "+ - * / % || :: . & ^ -> ->> #> #>>";

  /** The column that it is compared with or stored in, if it is all of that operand. */
  Optional<Column> column() {
    if (sql.is(at - 1, "LIMIT OFFSET FIRST NEXT")
        || (sql.is(at - 2, "TOP") && sql.is(at - 1, "("))) {
      return Optional.of(ROWS);
    } else if (sql.is(at - 1, "LIKE ILIKE")) {
      return Optional.of(PATTERN);
    } else if (sql.is(at + 1, OPERATORS) || sql.is(at - 1, OPERATORS)) {
      return Optional.empty();
    } else if (sql.is(at - 1, SqlNames.COMPARISONS + " BETWEEN")) {
      return operandBefore(at - 1);
    } else if (sql.is(at - 1, "AND") && sql.is(at - 3, "BETWEEN")) {
      return operandBefore(at - 3);
    } else if (!isListed()) {
      return Optional.empty();
    }
    int open = opening(at);
    return sql.is(open - 1, "IN") ? operandBefore(open - 1) : inserted(open);
  }

  /** Whether the statement stores it, so that it must fit. */
  boolean isStored() {
    int clause = at;
    while (clause > 0 && !sql.is(clause, "SET VALUES WHERE SELECT FROM ON WHEN")) {
      clause--;
    }
    return sql.is(clause, "SET VALUES");
  }

  private boolean isListed() {
    return sql.is(at - 1, "( ,") && sql.is(at + 1, ") ,");
  }

  private Optional<Column> operandBefore(int operator) {
    int name = sql.is(operator - 1, "NOT") ? operator - 2 : operator - 1;
    return sql.is(sql.before(name), OPERATORS) ? Optional.empty() : sql.columnAt(name);
  }

  /** The column at the same place of the insert's column list, or of its table. */
  private Optional<Column> inserted(int open) {
    int values = open - 1;
    while (sql.is(values, ",") && sql.is(values - 1, ")")) {
      values = opening(values - 1) - 1;
    }
    if (!sql.is(values, "VALUES") || !sql.is(0, "INSERT REPLACE")) {
      return Optional.empty();
    }
    int index = commasBefore(open);
    return sql.is(values - 1, ")")
        ? sql.columnAt(opening(values - 1) + 1 + 2 * index)
        : sql.target().flatMap(table -> table.columns().stream().skip(index).findFirst());
  }

  private int commasBefore(int open) {
    return (int)
        IntStream.range(open + 1, at)
            .filter(each -> sql.is(each, ",") && opening(each) == open)
            .count();
  }

  /** The bracket that is open just before the token, or -1. */
  private int opening(int token) {
    int depth = 0;
    int each = token - 1;
    for (; each >= 0; each--) {
      depth += sql.token(each).nesting();
      if (depth > 0) {
        break;
      }
    }
    return each;
  }
}
