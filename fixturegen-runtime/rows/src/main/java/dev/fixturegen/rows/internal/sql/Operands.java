package dev.fixturegen.rows.internal.sql;

import static dev.fixturegen.rows.internal.sql.Expression.call;

import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.sql.Expression.Call;
import dev.fixturegen.rows.internal.sql.Expression.Literal;
import dev.fixturegen.rows.internal.sql.Expression.Reference;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

/** Reads what operators join: literals, columns, calls, casts and CASE. */
final class Operands {
  private static final int MAX_DEPTH = 100;
  private static final Set<String> TYPE_WORDS =
      Set.of("varying", "precision", "with", "without", "time", "zone", "integer");
  private static final Set<String> TYPED_LITERALS = Set.of("date", "time", "timestamp");
  private static final Set<String> LED_BY_UNIT =
      Set.of("dateadd", "datediff", "datepart", "date_trunc");

  private final Cursor cursor;
  private final Table table;
  private final Supplier<Expression> expression;
  private final Supplier<Expression> sum;
  private int depth;

  Operands(Cursor cursor, Table table, Supplier<Expression> expression, Supplier<Expression> sum) {
    this.cursor = cursor;
    this.table = table;
    this.expression = expression;
    this.sum = sum;
  }

  Expression operand() {
    if (depth >= MAX_DEPTH) {
      throw new Cursor.Unreadable();
    }
    depth++;
    try {
      if (cursor.take("-")) {
        return call("-", new Literal(BigDecimal.ZERO), operand());
      }
      return cursor.take("+") ? operand() : withSuffixes(primary());
    } finally {
      depth--;
    }
  }

  /** The expressions up to the closing bracket. */
  List<Expression> list(String close) {
    List<Expression> items = new ArrayList<>();
    while (!cursor.take(close)) {
      items.add(expression.get());
      if (!cursor.peek().is(close) && !cursor.take("from") && !cursor.take("for")) {
        cursor.expect(",");
      }
    }
    return items;
  }

  /** Stands for tokens that could not be read, and names the columns among them. */
  Expression opaque(List<SqlToken> tokens) {
    return new Call("?", tokens.stream().flatMap(token -> column(token).stream()).toList());
  }

  private Expression withSuffixes(Expression primary) {
    Expression value = primary;
    while (true) {
      if (cursor.take("::")) {
        value = call("cast", value, type());
      } else if (cursor.take("collate") || cursor.take("at", "time", "zone")) {
        cursor.next();
      } else {
        return value;
      }
    }
  }

  private Expression primary() {
    SqlToken token = cursor.next();
    if (token.kind() == SqlToken.Kind.STRING) {
      return new Literal(token.value());
    } else if (token.kind() == SqlToken.Kind.NUMBER) {
      return new Literal(new BigDecimal(token.value()));
    } else if (token.is("(")) {
      return group(() -> single(list(")")));
    } else if (token.is("null")) {
      return new Literal(null);
    } else if (token.is("true") || token.is("false")) {
      return new Literal(token.is("true"));
    } else if (token.is("case")) {
      return choice();
    } else if (token.is("array") && cursor.take("[")) {
      return new Call("array", list("]"));
    } else if (token.is("interval") && column(token).isEmpty()) {
      return interval();
    } else if (token.isName()) {
      return named(token);
    }
    throw new Cursor.Unreadable();
  }

  private Expression named(SqlToken first) {
    if (TYPED_LITERALS.contains(first.lowerCase())
        && cursor.peek().kind() == SqlToken.Kind.STRING) {
      return call("cast", primary(), new Literal(first.lowerCase()));
    }
    SqlToken name = first;
    while (cursor.take(".")) {
      name = cursor.next();
    }
    String function = Functions.canonical(name.lowerCase());
    if (cursor.take("(")) {
      boolean qualified = !name.equals(first) && !first.is("pg_catalog");
      return group(() -> qualified ? opaque(List.of(first), list(")")) : function(function));
    }
    return column(name).orElseGet(() -> call(function));
  }

  private Expression opaque(List<SqlToken> names, List<Expression> arguments) {
    return call("?", opaque(names), new Call("?", arguments));
  }

  private Expression function(String name) {
    List<Expression> arguments = new ArrayList<>();
    if (name.equals("position")) {
      Expression sought = sum.get();
      cursor.expect("in");
      return call("charindex", sought, single(list(")")));
    } else if (name.equals("datediff")
        && column(cursor.peek()).isPresent()
        && Times.unit(cursor.peek().lowerCase()).isEmpty()) {
      // MySQL's has no unit, and subtracts the second day from the first.
      return call(
          "-", expression.get(), cursor.take(",") ? single(list(")")) : Expression.opaque());
    } else if (name.matches("(try_)?cast")) {
      arguments.add(expression.get());
      cursor.expect("as");
      arguments.add(type());
    } else if (name.matches("date_(add|sub)")) {
      return new Call(name.equals("date_add") ? "+" : "-", list(")"));
    } else if (name.matches("(try_)?convert")) {
      Expression type = type();
      cursor.expect(",");
      return call(
          name.replace("convert", "cast"),
          list(")").stream().findFirst().orElse(Expression.opaque()),
          type);
    } else if (LED_BY_UNIT.contains(name)) {
      arguments.add(new Literal(cursor.next().lowerCase()));
      cursor.next();
    } else if (name.equals("trim") && cursor.take("both")) {
      cursor.take("from");
    }
    arguments.addAll(list(")"));
    if (name.equals("datalength") && single(arguments) instanceof Reference text) {
      int width = table.column(text.column()).type().name().matches("n(var)?char") ? 2 : 1;
      return call("*", call("length", text), new Literal(BigDecimal.valueOf(width)));
    } else if (name.equals("regexp_like") && arguments.size() == 2) {
      return Patterns.match("~", arguments.get(0), arguments.get(1), "", Dialect.H2);
    }
    return new Call(name, arguments);
  }

  /** Reads up to a closing bracket, so that SQL we do not know spoils only its own brackets. */
  private Expression group(Supplier<Expression> content) {
    int start = cursor.position();
    try {
      return content.get();
    } catch (Cursor.Unreadable e) {
      return opaque(cursor.skipGroup(start));
    }
  }

  /** CASE, as conditions and results in turn and then the result for all else. */
  private Expression choice() {
    Expression subject = cursor.peek().is("when") ? null : expression.get();
    List<Expression> parts = new ArrayList<>();
    while (cursor.take("when")) {
      parts.add(subject == null ? expression.get() : call("=", subject, sum.get()));
      cursor.expect("then");
      parts.add(expression.get());
    }
    parts.add(cursor.take("else") ? expression.get() : new Literal(null));
    cursor.expect("end");
    return new Call("case", parts);
  }

  private Expression interval() {
    String text = cursor.next().value();
    if (Times.unit(cursor.peek().lowerCase()).isPresent()) {
      text += " " + cursor.next().value();
    }
    return call("cast", new Literal(text), new Literal("interval"));
  }

  /** A type's first word, which is all that evaluation needs. */
  private Expression type() {
    String name = cursor.next().lowerCase();
    while (true) {
      if (cursor.take(".")) {
        name = cursor.next().lowerCase();
      } else if (cursor.take("(")) {
        cursor.skipGroup(cursor.position());
      } else if (TYPE_WORDS.contains(cursor.peek().lowerCase())) {
        cursor.next();
      } else if (!cursor.take("[", "]")) {
        return new Literal(name);
      }
    }
  }

  private Optional<Expression> column(SqlToken token) {
    return ColumnNames.find(table, token).map(column -> new Reference(column.name()));
  }

  private static Expression single(List<Expression> items) {
    return items.size() == 1 ? items.get(0) : new Call("row", items);
  }
}
