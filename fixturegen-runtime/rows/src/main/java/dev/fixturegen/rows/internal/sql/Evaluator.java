package dev.fixturegen.rows.internal.sql;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.sql.Expression.Call;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Works out an expression as a server would. Besides a value or NULL the answer may be {@link
 * #UNKNOWN}, so that a row can be judged while some of its columns are still open.
 */
public final class Evaluator {
  /** The value of what cannot be worked out here. */
  public static final Object UNKNOWN = new Object();

  private final Function<String, @Nullable Object> row;

  /** Reads each column from the function, which may answer {@link #UNKNOWN}. */
  public Evaluator(Function<String, @Nullable Object> row) {
    this.row = row;
  }

  /** The value of an expression that reads no column. */
  public static @Nullable Object constant(Expression expression) {
    return new Evaluator(column -> UNKNOWN).value(expression);
  }

  public static boolean isUnknown(@Nullable Object value) {
    return UNKNOWN.equals(value);
  }

  /** Whether the condition is certainly false, which is when a check refuses a row. */
  public boolean refutes(Expression condition) {
    return Boolean.FALSE.equals(truth(condition));
  }

  public @Nullable Object value(Expression expression) {
    if (expression instanceof Expression.Literal literal) {
      return literal.value();
    } else if (expression instanceof Expression.Reference reference) {
      return row.apply(reference.column());
    } else if (expression instanceof Expression.Match match) {
      Object text = value(match.text());
      return text == null || isUnknown(text)
          ? text
          : (Object) match.pattern().matcher(Scalars.text(text)).find();
    }
    return expression instanceof Expression.Cast cast ? cast(cast) : call((Call) expression);
  }

  private @Nullable Object cast(Expression.Cast cast) {
    Object value = value(cast.operand());
    if (value == null || isUnknown(value) || cast.type().array()) {
      return value;
    }
    try {
      return Scalars.cast(value, cast.type().keyword().split(" ", 2)[0]);
    } catch (FixtureException e) {
      return cast.lenient() ? null : UNKNOWN;
    } catch (IllegalArgumentException | ArithmeticException | DateTimeException e) {
      return UNKNOWN;
    }
  }

  private @Nullable Object member(JsonMember member) {
    Object document = value(member.document());
    try {
      return document == null || isUnknown(document) ? document : member.in(Scalars.text(document));
    } catch (IllegalArgumentException e) {
      return UNKNOWN;
    }
  }

  private @Nullable Object call(Call call) {
    Optional<JsonMember> member = JsonMember.of(call);
    if (member.isPresent()) {
      return member(member.get());
    }
    return switch (call.name()) {
      case "and" -> connect(call.arguments(), false);
      case "or" -> connect(call.arguments(), true);
      case "not" -> {
        Object truth = truth(call.argument(0));
        yield truth instanceof Boolean known ? (Object) !known : truth;
      }
      case "case" -> choose(call.arguments());
      case "coalesce" ->
          call.arguments().stream()
              .map(this::value)
              .filter(Objects::nonNull)
              .findFirst()
              .orElse(null);
      default -> {
        List<@Nullable Object> arguments = new ArrayList<>();
        call.arguments().forEach(argument -> arguments.add(value(argument)));
        yield arguments.contains(UNKNOWN) ? UNKNOWN : Functions.apply(call.name(), arguments);
      }
    };
  }

  /** AND or OR, by the truth value that settles it. */
  private @Nullable Object connect(List<Expression> conditions, boolean decisive) {
    Object result = !decisive;
    for (Expression condition : conditions) {
      Object truth = truth(condition);
      if (truth instanceof Boolean known) {
        if (known == decisive) {
          return known;
        }
      } else if (!isUnknown(result)) {
        result = truth;
      }
    }
    return result;
  }

  private @Nullable Object choose(List<Expression> parts) {
    for (int i = 0; i + 1 < parts.size(); i += 2) {
      Object truth = truth(parts.get(i));
      if (isUnknown(truth)) {
        return UNKNOWN;
      } else if (Boolean.TRUE.equals(truth)) {
        return value(parts.get(i + 1));
      }
    }
    return parts.isEmpty() ? UNKNOWN : value(parts.get(parts.size() - 1));
  }

  private @Nullable Object truth(Expression condition) {
    Object value = value(condition);
    if (value instanceof BigDecimal number) {
      return number.signum() != 0;
    }
    return value == null || value instanceof Boolean ? value : UNKNOWN;
  }
}
