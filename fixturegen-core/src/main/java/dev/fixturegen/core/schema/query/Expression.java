package dev.fixturegen.core.schema.query;

import dev.fixturegen.core.schema.sql.TypeName;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** An expression, reduced to what decides its type and the name of its column. */
public sealed interface Expression {
  /** The type, or {@link TypeName#UNKNOWN}. */
  TypeName typeIn(Scope scope);

  /** The name that the database gives the column when no alias does. */
  default Optional<String> label(Dialect dialect) {
    return Optional.empty();
  }

  /** A literal, or anything else whose type is plain to see. */
  record Typed(TypeName type) implements Expression {
    @Override
    public TypeName typeIn(Scope scope) {
      return type;
    }
  }

  /** A column, with its table's alias in the place of a schema. */
  record Reference(QualifiedName column) implements Expression {
    @Override
    public TypeName typeIn(Scope scope) {
      TypeName type = scope.typeOf(column);
      return type.equals(TypeName.UNKNOWN)
          ? FunctionTypes.ofKeyword(column.name(), scope.dialect())
          : type;
    }

    @Override
    public Optional<String> label(Dialect dialect) {
      return Optional.of(column.name());
    }
  }

  /** A conversion in any of its spellings. */
  record Cast(Expression operand, TypeName type) implements Expression {
    @Override
    public TypeName typeIn(Scope scope) {
      return type;
    }

    @Override
    public Optional<String> label(Dialect dialect) {
      return dialect == Dialect.POSTGRESQL ? operand.label(dialect) : Optional.empty();
    }
  }

  /** A function call. CASE counts as a call with its results as arguments. */
  record Call(String function, List<Expression> arguments) implements Expression {
    @Override
    public TypeName typeIn(Scope scope) {
      return FunctionTypes.ofCall(function, typesOf(arguments, scope), scope);
    }

    @Override
    public Optional<String> label(Dialect dialect) {
      return dialect == Dialect.POSTGRESQL ? Optional.of(function) : Optional.empty();
    }
  }

  /** Operands with operators between them. Precedence does not change the kind of result. */
  record Operation(List<Expression> operands, List<String> operators) implements Expression {
    private static final Set<String> ARITHMETIC = Set.of("+", "-", "*", "/", "%", "DIV", "MOD");
    private static final Pattern COMPARISON = Pattern.compile("(?s)[<>]=?|<>|!?=|[A-Z].*");

    @Override
    public TypeName typeIn(Scope scope) {
      if (ARITHMETIC.containsAll(operators)) {
        return arithmetic(typesOf(operands, scope), scope);
      }
      if (operators.stream()
          .anyMatch(o -> !ARITHMETIC.contains(o) && COMPARISON.matcher(o).matches())) {
        return TypeName.of("boolean");
      }
      return operators.contains("||") ? FunctionTypes.TEXT : TypeName.UNKNOWN;
    }

    private TypeName arithmetic(List<TypeName> types, Scope scope) {
      List<Kind> kinds = types.stream().map(scope::kindOf).toList();
      if (kinds.contains(Kind.TEXT) || kinds.contains(Kind.CHAR)) {
        return scope.dialect() == Dialect.SQLSERVER ? FunctionTypes.TEXT : TypeName.UNKNOWN;
      }
      if (!Set.of(Kind.INTEGER, Kind.DECIMAL, Kind.FLOAT).containsAll(kinds)) {
        return TypeName.UNKNOWN;
      }
      if (kinds.contains(Kind.FLOAT)) {
        return FunctionTypes.FLOAT;
      }
      boolean fraction = scope.dialect() == Dialect.MYSQL && operators.contains("/");
      return fraction || kinds.contains(Kind.DECIMAL)
          ? FunctionTypes.NUMBER
          : FunctionTypes.INTEGER;
    }
  }

  private static List<TypeName> typesOf(List<Expression> expressions, Scope scope) {
    return expressions.stream().map(expression -> expression.typeIn(scope)).toList();
  }
}
