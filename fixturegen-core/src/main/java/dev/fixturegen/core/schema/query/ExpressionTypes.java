package dev.fixturegen.core.schema.query;

import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Trait;
import dev.fixturegen.rows.internal.sql.Expression;
import dev.fixturegen.rows.internal.sql.Expression.Call;
import dev.fixturegen.rows.internal.sql.TypeName;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The type of an expression, and the name that it gives a column. */
public final class ExpressionTypes {
  private static final Set<Kind> NUMBERS = Set.of(Kind.INTEGER, Kind.DECIMAL, Kind.FLOAT);
  private static final TypeName BOOLEAN = TypeName.of("boolean");

  private ExpressionTypes() {}

  /** The type, or {@link TypeName#UNKNOWN}. */
  public static TypeName of(Expression expression, QueryScope scope) {
    if (expression instanceof Expression.Literal literal) {
      return ofValue(literal.value());
    } else if (expression instanceof Expression.Cast cast) {
      return cast.type();
    } else if (expression instanceof Expression.Reference reference) {
      TypeName type = scope.typeOf(new QualifiedName(reference.qualifier(), reference.column()));
      return type.equals(TypeName.UNKNOWN)
          ? FunctionTypes.ofKeyword(reference.column(), scope.dialect())
          : type;
    }
    return expression instanceof Call call ? ofCall(call, scope) : BOOLEAN;
  }

  /** The name that the database gives the column when no alias does. */
  public static Optional<String> label(Expression expression, Dialect dialect) {
    Expression named = dialect.has(Trait.CALLS_NAME_COLUMNS) ? expression.uncast() : expression;
    if (named instanceof Expression.Reference reference) {
      return Optional.of(reference.column());
    }
    return dialect.has(Trait.CALLS_NAME_COLUMNS)
            && named instanceof Call call
            && !call.written().isEmpty()
        ? Optional.of(call.written())
        : Optional.empty();
  }

  private static TypeName ofValue(@Nullable Object value) {
    if (value instanceof BigDecimal number) {
      return number.scale() > 0 ? FunctionTypes.NUMBER : TypeName.of("int");
    }
    return value == null
        ? TypeName.UNKNOWN
        : value instanceof Boolean ? BOOLEAN : FunctionTypes.TEXT;
  }

  private static TypeName ofCall(Call call, QueryScope scope) {
    List<Expression> arguments = call.arguments();
    if (call.name().equals("case")) {
      IntStream results =
          IntStream.range(0, arguments.size()).filter(i -> i % 2 == 1 || i == arguments.size() - 1);
      return FunctionTypes.common(typesOf(results.mapToObj(arguments::get).toList(), scope), scope);
    } else if (!call.written().isEmpty()) {
      return FunctionTypes.ofCall(
          call.written(), typesOf(call.name().equals("?") ? List.of() : arguments, scope), scope);
    }
    return switch (call.name()) {
      case "+", "-", "*", "/", "%", "div" ->
          arithmetic(call.name(), typesOf(arguments, scope), scope);
      case "and",
          "or",
          "xor",
          "not",
          "=",
          "<>",
          "<",
          "<=",
          ">",
          ">=",
          "is null",
          "distinct",
          "like",
          "json_has" ->
          BOOLEAN;
      case "||" -> FunctionTypes.TEXT;
      default -> TypeName.UNKNOWN;
    };
  }

  private static TypeName arithmetic(String operator, List<TypeName> types, QueryScope scope) {
    List<Kind> kinds = types.stream().map(scope::kindOf).toList();
    if (kinds.contains(Kind.TEXT) || kinds.contains(Kind.CHAR)) {
      return scope.dialect().has(Trait.PLUS_JOINS_TEXT) ? FunctionTypes.TEXT : TypeName.UNKNOWN;
    } else if (!NUMBERS.containsAll(kinds)) {
      return TypeName.UNKNOWN;
    } else if (kinds.contains(Kind.FLOAT)) {
      return FunctionTypes.FLOAT;
    }
    boolean fraction = operator.equals("/") && scope.dialect().has(Trait.FRACTIONAL_DIVISION);
    return fraction || kinds.contains(Kind.DECIMAL) ? FunctionTypes.NUMBER : FunctionTypes.INTEGER;
  }

  private static List<TypeName> typesOf(List<Expression> expressions, QueryScope scope) {
    return expressions.stream().map(expression -> of(expression, scope)).toList();
  }
}
