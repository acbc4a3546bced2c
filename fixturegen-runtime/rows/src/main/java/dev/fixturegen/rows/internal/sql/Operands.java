package dev.fixturegen.rows.internal.sql;

import static dev.fixturegen.rows.internal.sql.Expression.call;

import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.schema.Trait;
import dev.fixturegen.rows.internal.sql.Expression.Call;
import dev.fixturegen.rows.internal.sql.Expression.Cast;
import dev.fixturegen.rows.internal.sql.Expression.Literal;
import dev.fixturegen.rows.internal.sql.Expression.Reference;
import dev.fixturegen.rows.internal.sql.SqlToken.Kind;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads what operators join: literals, columns, calls, casts and CASE. */
final class Operands {
  private static final int MAX_DEPTH = 100;
  private static final Set<String> RESERVED =
      Set.of("FROM", "WHEN", "THEN", "ELSE", "NOT", "AS", "SELECT");
  private static final Set<String> TYPED_LITERALS =
      Set.of("DATE", "TIME", "TIMESTAMP", "TIMESTAMPTZ", "UUID", "JSON", "JSONB");
  private static final Set<String> LED_BY_UNIT =
      Set.of("dateadd", "datediff", "datepart", "date_trunc");

  private final TokenCursor cursor;
  private final @Nullable Table table;
  private final Supplier<Expression> expression;
  private final Supplier<Expression> sum;
  private int depth;

  /** With no table, every name counts as a column. */
  Operands(
      TokenCursor cursor,
      @Nullable Table table,
      Supplier<Expression> expression,
      Supplier<Expression> sum) {
    this.cursor = cursor;
    this.table = table;
    this.expression = expression;
    this.sum = sum;
  }

  Expression operand() {
    if (depth >= MAX_DEPTH) {
      throw new TokenCursor.Unreadable();
    }
    depth++;
    try {
      if (cursor.take("-")) {
        return call("-", new Literal(BigDecimal.ZERO), operand());
      } else if (cursor.take("~")) {
        return call("-", new Literal(BigDecimal.ONE.negate()), operand());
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
      cursor.take("variadic");
      items.add(expression.get());
      if (!cursor.peek().is(close) && !cursor.take("from") && !cursor.take("for")) {
        cursor.expect(",");
      }
    }
    return items;
  }

  /** Reads up to a closing bracket, so that SQL we do not know spoils only its own brackets. */
  Expression group(Supplier<Expression> content) {
    int start = cursor.position();
    try {
      return content.get();
    } catch (TokenCursor.Unreadable e) {
      return opaque(cursor.closeGroup(start));
    }
  }

  /** Stands for tokens that could not be read, and names the columns among them. */
  Expression opaque(List<SqlToken> tokens) {
    return new Call("?", tokens.stream().flatMap(token -> column(token).stream()).toList());
  }

  private Expression withSuffixes(Expression primary) {
    Expression value = primary;
    while (true) {
      if (cursor.take("::")) {
        value = new Cast(value, TypeParser.read(cursor), false);
      } else if (cursor.take("collate")) {
        cursor.next();
        while (cursor.take(".")) {
          cursor.name();
        }
      } else if (cursor.take("at", "time", "zone")) {
        primary();
      } else if (cursor.take("within", "group")
          || (cursor.peek().is("filter") && cursor.ahead(1).is("(") && cursor.take("filter"))) {
        cursor.group();
      } else if (cursor.take("over")) {
        skipTerm();
      } else if (cursor.take("[")) {
        value = call("?", value, opaque(cursor.closeGroup(cursor.position())));
      } else if (cursor.take(".")) {
        cursor.name();
        value = call("?", value, opaque(cursor.group()));
      } else if (!cursor.take("format", "json")) {
        return value;
      }
    }
  }

  private Expression primary() {
    SqlToken token = cursor.peek();
    return switch (token.kind()) {
      case STRING -> new Literal(cursor.next().value());
      case NUMBER -> new Literal(new BigDecimal(cursor.next().value()));
      case HEX -> opaque(List.of(cursor.next()));
      case SYMBOL -> bracketed();
      case WORD -> word(token);
      default -> named(cursor.path());
    };
  }

  private Expression bracketed() {
    if (cursor.take("{")) {
      while (!cursor.take("}")) {
        cursor.next();
      }
      return Expression.opaque();
    }
    cursor.expect("(");
    return group(() -> single(list(")")));
  }

  private Expression word(SqlToken token) {
    SqlToken following = cursor.ahead(1);
    if (RESERVED.contains(token.keyword())) {
      throw new TokenCursor.Unreadable();
    } else if (cursor.take("null")) {
      return new Literal(null);
    } else if (cursor.take("true") || cursor.take("false")) {
      return new Literal(token.is("true"));
    } else if (cursor.take("case")) {
      return choice();
    } else if (cursor.take("array", "[")) {
      return group(() -> new Call("array", list("]")));
    } else if (cursor.take("next", "value", "for")) {
      cursor.path();
      return new Cast(Expression.opaque(), TypeName.of("bigint"), false);
    } else if (token.is("interval")
        && (following.isString()
            || following.kind() == Kind.NUMBER
            || following.is("(")
            || Times.unit(cursor.ahead(2).lowerCase()).isPresent())) {
      return interval();
    } else if (token.keyword().startsWith("_") && following.isString()) {
      cursor.next();
      return primary();
    } else if (TYPED_LITERALS.contains(token.keyword())
        && (following.isString() || cursor.ahead(3).is("zone"))) {
      TypeName type = TypeParser.read(cursor);
      return new Cast(primary(), type, false);
    }
    return named(cursor.path());
  }

  private Expression named(List<SqlToken> path) {
    SqlToken first = path.get(0);
    SqlToken name = path.get(path.size() - 1);
    String function = Functions.canonical(name.lowerCase());
    if (cursor.take("(")) {
      boolean usersOwn = path.size() > 1 && !cursor.dialect().isSystemSchema(first.lowerCase());
      Expression result =
          group(
              () ->
                  usersOwn
                      ? call("?", opaque(List.of(first)), new Call("?", list(")")))
                      : function(function));
      return result instanceof Call call
          ? new Call(call.name(), call.arguments(), name.value())
          : result;
    } else if (table == null) {
      QualifiedName column = SqlToken.qualifiedName(path);
      return new Reference(column.schema(), column.name());
    }
    return column(name).orElseGet(() -> call(function));
  }

  private Expression function(String name) {
    return switch (name) {
      case "position" -> {
        Expression sought = sum.get();
        cursor.expect("in");
        yield call("charindex", sought, single(list(")")));
      }
      case "cast", "try_cast" -> castTo(expression.get(), "as", name);
      case "convert", "try_convert" -> conversion(name);
      case "->>" -> jsonValue();
      case "date_add" -> new Call("+", list(")"));
      case "date_sub" -> new Call("-", list(")"));
      default -> LED_BY_UNIT.contains(name) ? ledByUnit(name) : plainCall(name);
    };
  }

  private Expression jsonValue() {
    Expression document = expression.get();
    cursor.expect(",");
    Expression member = call("->>", document, expression.get());
    Expression value =
        cursor.take("returning") ? new Cast(member, TypeParser.read(cursor), true) : member;
    cursor.closeGroup(cursor.position());
    return value;
  }

  private Expression conversion(String function) {
    if (!cursor.dialect().has(Trait.TYPE_FIRST_CONVERT)) {
      return castTo(expression.get(), ",", function);
    }
    TypeName type = TypeParser.read(cursor);
    cursor.expect(",");
    return new Cast(
        group(() -> new Call("", list(")")).argument(0)), type, function.startsWith("try"));
  }

  private Expression castTo(Expression value, String separator, String function) {
    cursor.expect(separator);
    TypeName type = TypeParser.read(cursor);
    cursor.closeGroup(cursor.position());
    return new Cast(value, type, function.startsWith("try"));
  }

  private Expression ledByUnit(String name) {
    SqlToken unit = cursor.peek();
    List<Expression> arguments = new ArrayList<>(list(")"));
    if (name.equals("datediff") && arguments.size() == 2) {
      // With no unit it subtracts the second day from the first.
      return call(name, new Literal("day"), arguments.get(1), arguments.get(0));
    } else if (!arguments.isEmpty()) {
      arguments.set(0, new Literal(unit.lowerCase()));
    }
    return new Call(name, arguments);
  }

  private Expression plainCall(String name) {
    cursor.takeAny(Set.of("DISTINCT", "ALL"));
    if (name.equals("trim") && cursor.take("both")) {
      cursor.take("from");
    }
    List<Expression> arguments = list(")");
    if (name.equals("datalength") && table != null && single(arguments) instanceof Reference text) {
      int width = table.column(text.column()).type().name().matches("n(var)?char") ? 2 : 1;
      return call("*", call("length", text), new Literal(BigDecimal.valueOf(width)));
    } else if (name.equals("regexp_like") && arguments.size() == 2) {
      return Patterns.match("~", arguments.get(0), arguments.get(1), "", false);
    }
    return new Call(name, arguments);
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
    return new Call("case", parts, "case");
  }

  private Expression interval() {
    cursor.next();
    SqlToken amount = cursor.peek();
    List<SqlToken> term = skipTerm();
    String unit =
        cursor.peek().kind() == Kind.WORD && Times.unit(cursor.peek().lowerCase()).isPresent()
            ? cursor.peek().value()
            : "";
    int before = cursor.position();
    TypeParser.skipIntervalFields(cursor);
    if (!unit.isEmpty() && cursor.position() == before) {
      cursor.next();
    }
    boolean constant = amount.isString() || amount.kind() == Kind.NUMBER;
    return new Cast(
        constant ? new Literal(amount.value() + " " + unit) : opaque(term),
        TypeName.of("interval"),
        false);
  }

  private List<SqlToken> skipTerm() {
    return cursor.peek().is("(") ? cursor.group() : List.of(cursor.next());
  }

  private Optional<Expression> column(SqlToken token) {
    return table == null
        ? Optional.empty()
        : ColumnNames.find(table, token).map(column -> new Reference(column.name()));
  }

  private static Expression single(List<Expression> items) {
    return items.size() == 1 ? items.get(0) : new Call("row", items);
  }
}
