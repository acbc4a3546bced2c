package dev.fixturegen.rows.internal.fill;

import static dev.fixturegen.rows.internal.sql.Expression.call;

import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.sql.Evaluator;
import dev.fixturegen.rows.internal.sql.Expression;
import dev.fixturegen.rows.internal.sql.Expression.Call;
import dev.fixturegen.rows.internal.sql.Expression.Literal;
import dev.fixturegen.rows.internal.sql.Patterns;
import dev.fixturegen.rows.internal.sql.Scalars;
import java.math.BigDecimal;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * What some conditions say about one column, given the rest of the row so far. Each comparison is
 * solved for the column: {@code net + tax = 120} with a tax of 20 points at 100.
 */
final class Hints {
  private static final Set<String> COMPARISONS =
      Set.of("=", "<>", "<", "<=", ">", ">=", "distinct");
  private static final ColumnType NUMBER = ColumnType.of(ColumnType.Kind.DECIMAL, "numeric");

  /** Values at which a comparison on the column turns. */
  final Set<Object> bounds = new LinkedHashSet<>();

  /** Values at which one on another column turns, which may pass the limit on. */
  final Set<Object> constants = new LinkedHashSet<>();

  /** Every text that is passed to a function along with the column. */
  final Set<String> texts = new LinkedHashSet<>();

  final Set<Integer> lengths = new TreeSet<>();
  final Set<String> patterns = new LinkedHashSet<>();

  private final Column column;
  private final Evaluator row;

  Hints(Column column, List<Expression> conditions, Evaluator row) {
    this.column = column;
    this.row = row;
    conditions.stream().flatMap(Expression::parts).forEach(this::read);
  }

  private void read(Expression part) {
    if (part instanceof Expression.Match match && mentions(match)) {
      place(match.text(), match.pattern().pattern());
    } else if (part instanceof Call call && COMPARISONS.contains(call.name())) {
      solve(call.argument(0), call.argument(1));
      solve(call.argument(1), call.argument(0));
    }
    if (part instanceof Call call && call.arguments().stream().anyMatch(this::isColumn)) {
      for (Expression argument : call.arguments()) {
        if (value(argument).orElse(null) instanceof String text) {
          note(call.name(), text);
        }
      }
    }
  }

  private void note(String function, String text) {
    texts.add(text);
    switch (function) {
      case "charindex", "instr" -> patterns.add(".+" + literal(text) + ".+");
      case "like", "patindex" -> patterns.add(Patterns.like(text, "", true));
      default -> {}
    }
  }

  /** Notes what the column must look like for this part of it to match the pattern. */
  private void place(Expression part, String pattern) {
    Call call = part instanceof Call function ? function : new Call("", List.of());
    String inner = "(?:" + pattern + ")";
    switch (call.name()) {
      case "left" -> patterns.add(inner + ".*");
      case "right" -> patterns.add(".*" + inner);
      case "substring" ->
          whole(call("-", call.argument(1), number(1)))
              .ifPresent(skip -> patterns.add(".{" + skip + "}" + inner + ".*"));
      default -> patterns.add(pattern);
    }
  }

  /** Notes what the column must be for the side to equal the target. */
  private void solve(Expression side, Expression target) {
    if (!mentions(side)) {
      value(target).ifPresent(constants::add);
    } else if (side instanceof Expression.Cast cast) {
      solve(cast.operand(), target);
    } else if (side instanceof Call call) {
      invert(call, target);
    } else {
      value(target).ifPresent(bounds::add);
    }
  }

  private void invert(Call call, Expression target) {
    Expression a = call.argument(0);
    Expression b = call.argument(1);
    boolean first = mentions(a);
    switch (call.name()) {
      case "+" -> solve(first ? a : b, call("-", target, first ? b : a));
      case "-" -> solve(first ? a : b, first ? call("+", b, target) : call("-", a, target));
      case "*" -> solve(first ? a : b, call("/", target, first ? b : a));
      case "/", "div" -> solve(first ? a : b, first ? call("*", target, b) : call("/", a, target));
      case "%" ->
          IntStream.range(0, 20).forEach(n -> solve(a, call("+", target, call("*", b, number(n)))));
      case "length", "cardinality", "array_length" -> whole(target).ifPresent(lengths::add);
      case "left", "right", "substring" ->
          value(target).ifPresent(text -> place(call, literal(text.toString())));
      case "dateadd" ->
          solve(call.argument(2), call("dateadd", a, call("-", number(0), b), target));
      case "datediff" -> {
        solve(call.argument(2), call("dateadd", a, target, b));
        solve(b, call("dateadd", a, call("-", number(0), target), call.argument(2)));
      }
      case "year" -> field("year", target);
      case "month", "day" -> field(call.name(), target);
      case "datepart" -> value(a).ifPresent(unit -> field(unit.toString(), target));
      default -> call.arguments().forEach(argument -> solve(argument, target));
    }
  }

  /** A date whose year, month or day is the target. */
  private void field(String unit, Expression target) {
    boolean year = unit.startsWith("y");
    Expression distance = call("-", target, number(year ? 2020 : 1));
    value(call("dateadd", new Literal(unit), distance, new Literal("2020-01-01")))
        .ifPresent(bounds::add);
  }

  private boolean mentions(Expression expression) {
    return expression.columns().contains(column.name());
  }

  private Optional<Object> value(Expression expression) {
    return Optional.ofNullable(row.value(expression)).filter(value -> !Evaluator.isUnknown(value));
  }

  /** Whether the expression is the column, as it is or cast. */
  private boolean isColumn(Expression expression) {
    return expression.uncast().equals(new Expression.Reference(column.name()));
  }

  /** A pattern that matches just this text. */
  private static String literal(String text) {
    return text.replaceAll("\\p{Punct}", "\\\\$0");
  }

  private Optional<Integer> whole(Expression expression) {
    return value(expression)
        .flatMap(value -> Scalars.convert(value, NUMBER))
        .map(number -> ((BigDecimal) number).intValue())
        .filter(number -> number >= 0 && number <= Short.MAX_VALUE);
  }

  private static Expression number(int value) {
    return new Literal(BigDecimal.valueOf(value));
  }
}
