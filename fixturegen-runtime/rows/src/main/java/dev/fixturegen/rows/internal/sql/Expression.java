package dev.fixturegen.rows.internal.sql;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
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

  /**
   * A column.
   *
   * @param qualifier the alias of its table, where the expression reads several
   */
  record Reference(String qualifier, String column) implements Expression {
    public Reference(String column) {
      this("", column);
    }
  }

  /**
   * A conversion in any of its spellings.
   *
   * @param lenient whether a value that does not convert gives NULL
   */
  record Cast(Expression operand, TypeName type, boolean lenient) implements Expression {}

  /**
   * A function or operator.
   *
   * @param name in lower case, and the same for all of its synonyms
   * @param written the function's name in the text; empty for an operator
   */
  record Call(String name, List<Expression> arguments, String written) implements Expression {
    public Call(String name, List<Expression> arguments) {
      this(name, arguments, "");
    }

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
    } else if (this instanceof Cast cast) {
      inner = cast.operand().parts();
    }
    return Stream.concat(Stream.of(this), inner);
  }

  /** The same expression, with another in place of each column. */
  default Expression replacing(Function<Reference, Expression> replacement) {
    if (this instanceof Call call) {
      return new Call(
          call.name(), call.arguments().stream().map(part -> part.replacing(replacement)).toList());
    } else if (this instanceof Match match) {
      return new Match(match.text().replacing(replacement), match.pattern());
    } else if (this instanceof Cast cast) {
      return new Cast(cast.operand().replacing(replacement), cast.type(), cast.lenient());
    }
    return this instanceof Reference reference ? replacement.apply(reference) : this;
  }

  /** The expression without the casts around it. */
  default Expression uncast() {
    return this instanceof Cast cast ? cast.operand().uncast() : this;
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
