package dev.fixturegen.rows.internal.sql;

import static dev.fixturegen.rows.internal.sql.Expression.call;

import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.schema.Trait;
import dev.fixturegen.rows.internal.sql.Expression.Call;
import dev.fixturegen.rows.internal.sql.Expression.Literal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the conditions and operators of an expression. Whatever stands in brackets is accepted:
 * what cannot be read there becomes a call of unknown value that still names its columns, and the
 * server judges that part.
 */
public final class ExpressionParser {
  private static final Set<String> COMPARISONS = Set.of("=", "<>", "<", "<=", ">", ">=");
  private static final Map<String, String> SYNONYMS = Map.of("!=", "<>", "!<", ">=", "!>", "<=");
  private static final Pattern MATCHING = Pattern.compile("i?like|regexp|rlike|!?~~?\\*?");

  private static final Set<String> NEGATABLE =
      Set.of("BETWEEN", "IN", "SIMILAR", "LIKE", "ILIKE", "REGEXP", "RLIKE");
  private static final Set<String> SUMS = Set.of("+", "-", "||", "&", "|");
  private static final Set<String> PRODUCTS = Set.of("*", "/", "%", "MOD", "DIV");
  private static final Set<String> MEMBERS = Set.of("^", "->", "->>", "#>", "#>>");

  /** Marks of which users and extensions make further operators, such as {@code <->}. */
  private static final Pattern MARKS = Pattern.compile("[-+*/%^&|<>=!~@#?]+");

  /** Each operator deepens the tree, which is walked by recursion. */
  private static final int MAX_OPERATORS = 500;

  private final TokenCursor cursor;

  private final Operands operands;

  private ExpressionParser(TokenCursor cursor, @Nullable Table table) {
    this.cursor = cursor;
    this.operands = new Operands(cursor, table, this::expression, this::sum);
  }

  /** Reads the expression at the cursor, in which every name counts as a column. */
  public static Expression read(TokenCursor cursor) {
    return new ExpressionParser(cursor, null).expression();
  }

  /** Reads an expression that ends before any keyword, as a default must before NOT NULL. */
  public static Expression readValue(TokenCursor cursor) {
    ExpressionParser parser = new ExpressionParser(cursor, null);
    Expression value = parser.sum();
    Expression test = cursor.peek().kind() == SqlToken.Kind.SYMBOL ? parser.test(value) : null;
    return test == null ? value : test;
  }

  /** The expression, whose names are the table's columns. It never fails. */
  public static Expression parse(String sql, Table table, Dialect dialect) {
    List<SqlToken> tokens = Lexer.tokens(sql, dialect);
    if (tokens.isEmpty()) {
      return Expression.opaque();
    }
    ExpressionParser parser = new ExpressionParser(new TokenCursor(tokens), table);
    try {
      Expression expression = parser.expression();
      return parser.cursor.atEnd() ? expression : parser.operands.opaque(tokens);
    } catch (TokenCursor.Unreadable e) {
      return parser.operands.opaque(tokens);
    }
  }

  private Expression expression() {
    return chain("or", () -> chain("xor", () -> chain("and", this::negation)));
  }

  private Expression chain(String operator, Supplier<Expression> operand) {
    List<Expression> parts = new ArrayList<>();
    do {
      parts.add(operand.get());
    } while (cursor.take(operator));
    return parts.size() == 1 ? parts.get(0) : new Call(operator, parts);
  }

  private Expression negation() {
    boolean negated = false;
    while (cursor.take("not") || cursor.take("!")) {
      negated = !negated;
    }
    Expression left = sum();
    for (Expression test = test(left); test != null; test = test(left)) {
      left = test;
    }
    return not(negated, left);
  }

  /** The condition that follows the operand, if one does. */
  private @Nullable Expression test(Expression left) {
    if (atForeignOperator()) {
      while (MARKS.matcher(cursor.peek().keyword()).matches()) {
        cursor.next();
      }
      return call("?", left, sum());
    }
    String word = cursor.peek().keyword();
    String operator = SYNONYMS.getOrDefault(word, word);
    if (COMPARISONS.contains(operator)) {
      cursor.next();
      return comparison(operator, left);
    } else if (cursor.take("is")) {
      return not(cursor.take("not"), is(left));
    } else if (cursor.take("?")) {
      return members(left);
    } else if (cursor.take("<@")) {
      return Ranges.holds(sum(), left);
    } else if (cursor.take("@>")) {
      return Ranges.holds(left, sum());
    } else if (cursor.take("<=>")) {
      return not(true, call("distinct", left, sum()));
    } else if (cursor.take("overlaps")) {
      return call("and", call("?", left, sum()));
    }
    boolean negated = NEGATABLE.contains(cursor.ahead(1).keyword()) && cursor.take("not");
    if (cursor.take("between")) {
      return not(negated, between(left));
    } else if (cursor.take("in", "(")) {
      return not(negated, among(left));
    } else if (cursor.take("similar", "to")) {
      return not(negated, match("similar", left));
    } else if (MATCHING.matcher(word.toLowerCase(Locale.ROOT)).matches()) {
      String kind = cursor.next().lowerCase();
      return not(negated ^ kind.startsWith("!"), match(kind.replace("!", ""), left));
    } else if (negated) {
      throw new TokenCursor.Unreadable();
    }
    return null;
  }

  private boolean atForeignOperator() {
    SqlToken second = cursor.ahead(1);
    boolean joined =
        !second.spaced()
            && MARKS.matcher(second.keyword()).matches()
            && !Set.of("-", "+", "~").contains(second.keyword());
    return switch (cursor.peek().keyword()) {
      case "&&", "@", "#" -> true;
      case "?" -> false;
      default -> joined && MARKS.matcher(cursor.peek().keyword()).matches();
    };
  }

  private Expression among(Expression value) {
    Expression list = operands.group(() -> new Call("array", operands.list(")")));
    return list instanceof Call items && items.name().equals("array")
        ? each("or", "=", value, items.arguments())
        : call("or", call("?", value, list));
  }

  private Expression between(Expression value) {
    boolean symmetric = cursor.take("symmetric");
    Expression low = sum();
    cursor.expect("and");
    Expression high = sum();
    return symmetric
        ? call("or", within(value, low, high), within(value, high, low))
        : within(value, low, high);
  }

  /**
   * JSON's question mark for one member, and with an ampersand or a bar for all or any of a list.
   */
  private Expression members(Expression json) {
    boolean all = cursor.take("&");
    return all || cursor.take("|")
        ? overArray(all, "json_has", json)
        : call("json_has", json, sum());
  }

  private Expression comparison(String operator, Expression left) {
    boolean all = cursor.take("all");
    if (!all && !cursor.take("any") && !cursor.take("some")) {
      return compared(operator, left, sum());
    }
    return overArray(all, operator, left);
  }

  private Expression overArray(boolean all, String operator, Expression left) {
    Expression array = sum().uncast();
    if (array instanceof Literal literal && literal.value() instanceof String text) {
      Stream<String> items = Stream.of(text.replaceAll("[{}\"]", "").split(",", -1));
      array = new Call("array", items.<Expression>map(item -> new Literal(item.strip())).toList());
    }
    return array instanceof Call list && list.name().equals("array")
        ? each(all ? "and" : "or", operator, left, list.arguments())
        : call("?", left, array);
  }

  private Expression is(Expression left) {
    if (cursor.take("null") || cursor.take("unknown")) {
      return call("is null", left);
    } else if (cursor.take("distinct", "from")) {
      return call("distinct", left, sum());
    } else if (cursor.peek().is("true") || cursor.peek().is("false")) {
      return not(true, call("distinct", left, new Literal(cursor.next().is("true"))));
    }
    cursor.name();
    cursor.takeAny(Set.of("OBJECT", "ARRAY", "SCALAR", "VALUE"));
    return call("and", call("?", left));
  }

  private Expression match(String kind, Expression text) {
    cursor.take("binary");
    Expression pattern = sum();
    boolean classes = cursor.dialect().has(Trait.CLASSES_IN_LIKE);
    String escape = classes ? "" : "\\";
    if (cursor.take("escape")) {
      escape = cursor.next().value();
    }
    return Patterns.match(kind, text, pattern, escape, classes);
  }

  private Expression sum() {
    return operation(SUMS, this::product);
  }

  private Expression product() {
    return operation(PRODUCTS, this::member);
  }

  private Expression member() {
    return operation(MEMBERS, operands::operand);
  }

  private Expression operation(Set<String> operators, Supplier<Expression> operand) {
    Expression left = operand.get();
    for (int count = 1;
        operators.contains(cursor.peek().keyword()) && !atForeignOperator();
        count++) {
      left = call(Functions.canonical(cursor.next().lowerCase()), left, operand.get());
      if (count % MAX_OPERATORS == 0) {
        left =
            new Call(
                "?",
                left.parts().filter(Expression.Reference.class::isInstance).distinct().toList());
      }
    }
    return left;
  }

  private static Expression each(
      String connective, String operator, Expression left, List<Expression> items) {
    return new Call(
        connective, items.stream().map(item -> compared(operator, left, item)).toList());
  }

  private static Expression within(Expression value, Expression low, Expression high) {
    return call("and", compared(">=", value, low), compared("<=", value, high));
  }

  /**
   * Two rows are equal where all their members are, and else in the order of the first that
   * differs.
   */
  private static Expression compared(String operator, Expression left, Expression right) {
    if (!(left instanceof Call a && a.name().equals("row") && right instanceof Call b)
        || a.arguments().isEmpty()) {
      return call(operator, left, right);
    }
    int last = a.arguments().size() - 1;
    Expression rest = call(operator, a.argument(last), b.argument(last));
    for (int i = last - 1; i >= 0; i--) {
      Expression x = a.argument(i);
      Expression y = b.argument(i);
      Expression tie = call("and", call("=", x, y), rest);
      rest =
          switch (operator) {
            case "=" -> tie;
            case "<>" -> call("or", call("<>", x, y), rest);
            default -> call("or", call(operator.substring(0, 1), x, y), tie);
          };
    }
    return rest;
  }

  private static Expression not(boolean negated, Expression condition) {
    return negated ? call("not", condition) : condition;
  }
}
