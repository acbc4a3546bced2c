package dev.fixturegen.rows.internal.sql;

import static dev.fixturegen.rows.internal.sql.Expression.call;

import dev.fixturegen.rows.internal.sql.Expression.Call;
import dev.fixturegen.rows.internal.sql.Expression.Literal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns PostgreSQL's test that a range holds a value into comparisons. */
final class Ranges {
  private static final Pattern TEXT = Pattern.compile("([\\[(])\"?(.*?)\"?, *\"?(.*?)\"?([\\])])");
  private static final Literal UNBOUNDED = new Literal(null);

  private Ranges() {}

  /**
   * Of unknown value unless the range is a literal or a call such as {@code int4range(1, 9, '[]')}.
   */
  static Expression holds(Expression range, Expression value) {
    if (range instanceof Call made && made.name().endsWith("range")) {
      String brackets =
          made.argument(2).uncast() instanceof Literal given ? String.valueOf(given.value()) : "[)";
      return between(made.argument(0), value, made.argument(1), brackets);
    }
    Matcher text =
        TEXT.matcher(range.uncast() instanceof Literal given ? String.valueOf(given.value()) : "");
    if (!text.matches()) {
      return call("and", call("?", range, value));
    }
    return between(
        bound(text.group(2)), value, bound(text.group(3)), text.group(1) + text.group(4));
  }

  private static Expression between(
      Expression low, Expression value, Expression high, String brackets) {
    List<Expression> limits = new ArrayList<>();
    if (!low.uncast().equals(UNBOUNDED)) {
      limits.add(call(brackets.startsWith("[") ? ">=" : ">", value, low));
    }
    if (!high.uncast().equals(UNBOUNDED)) {
      limits.add(call(brackets.endsWith("]") ? "<=" : "<", value, high));
    }
    return new Call("and", limits);
  }

  private static Expression bound(String text) {
    return text.isEmpty() ? UNBOUNDED : new Literal(text);
  }
}
