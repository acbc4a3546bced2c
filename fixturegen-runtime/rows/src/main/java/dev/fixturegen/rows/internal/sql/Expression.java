package dev.fixturegen.rows.internal.sql;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A SQL expression, reduced to few forms: BETWEEN and IN are comparisons, every kind of pattern is
 * a regular expression, and an operator is a call whose name is its symbol.
 */
public sealed interface Expression {
  /** A number, text, truth value or NULL. */
  record Literal(@Nullable Object value) implements Expression {}

  /** A column of the table, by its exact name. */
  record Reference(String column) implements Expression {}

  /** A function or operator, named in lower case. */
  record Call(String name, List<Expression> arguments) implements Expression {

    public Expression argument(int index) {
      return index < arguments.size() ? arguments.get(index) : opaque();
    }
  }

  /** Whether the pattern is found in the text. */
  record Match(Expression text, Pattern pattern) implements Expression {}

  /** What could not be read. Its value is never known. */
  static Expression opaque() {
    return call("?");
  }

  static Expression call(String name, Expression... arguments) {
    return new Call(name, List.of(arguments));
  }

  /** This expression and all those inside it. */
  default Stream<Expression> parts() {
    Stream<Expression> inner = Stream.empty();
    if (this instanceof Call call) {
      inner = call.arguments().stream().flatMap(Expression::parts);
    } else if (this instanceof Match match) {
      inner = match.text().parts();
    }
    return Stream.concat(Stream.of(this), inner);
  }

  /** The same expression, with another in place of every column. */
  default Expression about(Expression column) {
    if (this instanceof Call call) {
      return new Call(
          call.name(), call.arguments().stream().map(part -> part.about(column)).toList());
    } else if (this instanceof Match match) {
      return new Match(match.text().about(column), match.pattern());
    }
    return this instanceof Reference ? column : this;
  }

  /** The expression without the casts around it. */
  default Expression uncast() {
    return this instanceof Call cast && cast.name().equals("cast")
        ? cast.argument(0).uncast()
        : this;
  }

  /** The columns that it reads. */
  default Set<String> columns() {
    Set<String> columns = new LinkedHashSet<>();
    for (Expression part : parts().toList()) {
      if (part instanceof Reference reference) {
        columns.add(reference.column());
      }
    }
    return columns;
  }
}
