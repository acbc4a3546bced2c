package dev.fixturegen.core.schema.draft;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.fixturegen.core.schema.draft.ConstraintDraft.Kind;
import dev.fixturegen.core.schema.query.ExpressionTypes;
import dev.fixturegen.core.schema.sql.Parsing;
import dev.fixturegen.core.schema.sql.SqlText;
import dev.fixturegen.core.schema.sql.Terminals;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Identifiers;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Names a constraint that has no name. For PostgreSQL and MySQL it is the name that the server
 * would choose, because later migrations drop the constraint by it.
 */
final class ConstraintNames {
  private final TableDraft table;
  private final String tableName;
  private final Dialect dialect;

  ConstraintNames(TableDraft table, Dialect dialect) {
    this.table = table;
    this.tableName = table.name().name();
    this.dialect = dialect;
  }

  String choose(ConstraintDraft constraint) {
    return switch (dialect) {
      case POSTGRESQL -> postgresql(constraint);
      case MYSQL -> mysql(constraint);
      case SQLSERVER, H2 -> readable(constraint);
    };
  }

  /** Joins the parts, shortening the longer of the first two until the whole fits. */
  static String postgresqlName(String first, String second, String label) {
    int room = Identifiers.POSTGRESQL_BYTES - label.length() - (second.isEmpty() ? 1 : 2);
    int firstBytes = first.getBytes(UTF_8).length;
    int secondBytes = second.getBytes(UTF_8).length;
    while (firstBytes + secondBytes > room) {
      if (firstBytes > secondBytes) {
        firstBytes--;
      } else {
        secondBytes--;
      }
    }
    String middle = second.isEmpty() ? "" : Identifiers.clip(second, secondBytes) + "_";
    return Identifiers.clip(first, firstBytes) + "_" + middle + label;
  }

  private String postgresql(ConstraintDraft constraint) {
    String label =
        switch (constraint.kind) {
          case PRIMARY_KEY -> "pkey";
          case UNIQUE -> "key";
          case UNIQUE_INDEX -> "idx";
          case FOREIGN_KEY -> "fkey";
          case CHECK -> "check";
        };
    String columns = String.join("_", namingColumns(constraint));
    return firstFree(0, n -> postgresqlName(tableName, columns, n == 0 ? label : label + n));
  }

  private List<String> namingColumns(ConstraintDraft constraint) {
    if (constraint.kind == Kind.CHECK) {
      List<String> read = table.columnsIn(requireNonNull(constraint.condition));
      return read.size() == 1 ? read : List.of();
    }
    if (!constraint.expressions.isEmpty() && dialect == Dialect.POSTGRESQL) {
      return constraint.expressions.stream().map(this::label).toList();
    }
    return constraint.kind == Kind.PRIMARY_KEY ? List.of() : constraint.columns;
  }

  private String label(String expression) {
    return Parsing.attempt(Terminals.EXPRESSION, new SqlText(expression, dialect).tokens())
        .flatMap(parsed -> ExpressionTypes.label(parsed, dialect))
        .orElse("expr");
  }

  private String mysql(ConstraintDraft constraint) {
    String column = constraint.columns.isEmpty() ? "" : constraint.columns.get(0);
    return switch (constraint.kind) {
      case PRIMARY_KEY -> "PRIMARY";
      case UNIQUE, UNIQUE_INDEX -> firstFree(1, n -> n == 1 ? column : column + "_" + n);
      case FOREIGN_KEY -> afterHighest(tableName + "_ibfk_");
      case CHECK -> column.isEmpty() ? firstFree(1, n -> "CONSTRAINT_" + n) : column;
    };
  }

  private String afterHighest(String prefix) {
    Pattern numbered = Pattern.compile(Pattern.quote(prefix) + "(\\d{1,9})");
    int highest =
        table.constraints().all().stream()
            .map(constraint -> numbered.matcher(constraint.name))
            .filter(Matcher::matches)
            .mapToInt(matcher -> Integer.parseInt(matcher.group(1)))
            .max()
            .orElse(0);
    return prefix + (highest + 1);
  }

  /** SQL Server and H2 make up names that no script can rely on, so ours may be helpful. */
  private String readable(ConstraintDraft constraint) {
    String prefix =
        switch (constraint.kind) {
          case PRIMARY_KEY -> "PK_";
          case UNIQUE, UNIQUE_INDEX -> "UQ_";
          case FOREIGN_KEY -> "FK_";
          case CHECK -> "CK_";
        };
    List<String> columns = namingColumns(constraint);
    String name = prefix + tableName + (columns.isEmpty() ? "" : "_" + String.join("_", columns));
    return firstFree(1, n -> n == 1 ? name : name + "_" + n);
  }

  private String firstFree(int from, IntFunction<String> candidate) {
    int number = from;
    while (isTaken(candidate.apply(number))) {
      number++;
    }
    return candidate.apply(number);
  }

  private boolean isTaken(String name) {
    return table.constraints().find(name).isPresent();
  }
}
