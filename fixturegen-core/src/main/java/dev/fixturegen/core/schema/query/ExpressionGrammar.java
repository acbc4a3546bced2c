package dev.fixturegen.core.schema.query;

import static dev.fixturegen.core.schema.sql.Terminals.COMMA;
import static dev.fixturegen.core.schema.sql.Terminals.GROUP;
import static dev.fixturegen.core.schema.sql.Terminals.NAME;
import static dev.fixturegen.core.schema.sql.Terminals.NUMBER;
import static dev.fixturegen.core.schema.sql.Terminals.QUALIFIED_NAME;
import static dev.fixturegen.core.schema.sql.Terminals.REST_OF_ITEM;
import static dev.fixturegen.core.schema.sql.Terminals.STRING;
import static dev.fixturegen.core.schema.sql.Terminals.TERM;
import static dev.fixturegen.core.schema.sql.Terminals.all;
import static dev.fixturegen.core.schema.sql.Terminals.anyOf;
import static dev.fixturegen.core.schema.sql.Terminals.bracketed;
import static dev.fixturegen.core.schema.sql.Terminals.maybe;
import static dev.fixturegen.core.schema.sql.Terminals.setOf;
import static dev.fixturegen.core.schema.sql.Terminals.termExcept;
import static dev.fixturegen.core.schema.sql.Terminals.text;
import static dev.fixturegen.core.schema.sql.Terminals.token;
import static dev.fixturegen.core.schema.sql.Terminals.words;
import static dev.fixturegen.core.schema.sql.TypeGrammar.INTERVAL_FIELDS;
import static dev.fixturegen.core.schema.sql.TypeGrammar.TYPE;

import dev.fixturegen.core.schema.query.Expression.Call;
import dev.fixturegen.core.schema.query.Expression.Cast;
import dev.fixturegen.core.schema.query.Expression.Operation;
import dev.fixturegen.core.schema.query.Expression.Reference;
import dev.fixturegen.core.schema.query.Expression.Typed;
import dev.fixturegen.core.schema.sql.TypeName;
import dev.fixturegen.rows.internal.sql.SqlToken;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jparsec.Parser;
import org.jparsec.Parsers;

/**
 * Finds where an expression ends, and its outline. Whatever stands in brackets is accepted even
 * when it is not understood, so no function or subquery can make a table unreadable.
 */
public final class ExpressionGrammar {
  private static final Expression OPAQUE = new Typed(TypeName.UNKNOWN);
  private static final Parser<?> SYMBOLS = operatorSymbols();
  private static final Parser.Reference<Expression> WHOLE = Parser.newReference();
  private static final Parser<Expression> OPERAND = operand();

  /** Any expression, conditions included. */
  public static final Parser<Expression> EXPRESSION =
      operation(
          words("NOT").skipMany().next(OPERAND),
          Parsers.or(
              SYMBOLS,
              anyOf(
                  "IS NOT? DISTINCT FROM",
                  "IS NOT?",
                  "NOT? SIMILAR TO",
                  "NOT? LIKE|ILIKE|REGEXP|RLIKE|IN|BETWEEN",
                  "AND|OR|XOR|DIV|MOD|ESCAPE|OVERLAPS")));

  /** An expression that ends before any keyword, as a default must before NOT NULL. */
  public static final Parser<Expression> VALUE = operation(OPERAND, SYMBOLS);

  static {
    WHOLE.set(EXPRESSION);
  }

  private ExpressionGrammar() {}

  private static Parser<?> operatorSymbols() {
    Set<String> symbols =
        setOf(
            "+|-|*|/|%|^|&|<|>|=|!|~|@|#|?|<=>|<>|<=|>=|!=|!<|!>|&&|~~|!~|!~~|~*|!~*|~~*|!~~*|->|->>|#>|#>>|@>|<@");
    return token("an operator", t -> symbols.contains(t.keyword()) || t.keyword().startsWith("|"))
        .skipMany1();
  }

  private static Parser<Expression> operation(Parser<Expression> operand, Parser<?> operator) {
    Parser<Map.Entry<String, Expression>> step =
        Parsers.sequence(text(operator), operand, Map::entry);
    return Parsers.sequence(
        operand,
        step.atomic().many(),
        (first, steps) ->
            steps.isEmpty()
                ? first
                : new Operation(
                    Stream.concat(Stream.of(first), steps.stream().map(Map.Entry::getValue))
                        .toList(),
                    steps.stream().map(s -> s.getKey().toUpperCase(Locale.ROOT)).toList()));
  }

  private static Parser<Expression> operand() {
    Parser<Expression> primary =
        Parsers.or(
            literal(),
            bracketed(WHOLE.lazy()),
            GROUP.retn(OPAQUE),
            all(words("{"), termExcept("}").skipMany(), words("}")).retn(OPAQUE),
            caseExpression(),
            all(words("NEXT VALUE FOR"), QUALIFIED_NAME).retn(new Typed(FunctionTypes.INTEGER)),
            words("CAST|TRY_CAST|CONVERT|TRY_CONVERT").ifelse(conversion(), referenceOrCall()));
    return words("+|-|~").skipMany().next(primary).postfix(suffix(primary).atomic());
  }

  private static Parser<Expression> literal() {
    Parser<?> interval = all(words("INTERVAL"), TERM, INTERVAL_FIELDS);
    Parser<?> typeWord = words("DATE|TIME|TIMESTAMP|TIMESTAMPTZ|INTERVAL|UUID|JSON|JSONB").peek();
    Parser<TypeName> type =
        Parsers.or(
            token("a binary", t -> t.kind() == SqlToken.Kind.HEX).retn(TypeName.UNKNOWN),
            all(maybe(token("a character set", t -> t.keyword().startsWith("_"))), STRING)
                .retn(FunctionTypes.TEXT),
            NUMBER.map(n -> n.contains(".") ? FunctionTypes.NUMBER : TypeName.of("int")),
            all(
                    token("an amount", t -> t.keyword().startsWith("$")),
                    maybe(words(".")),
                    maybe(NUMBER))
                .retn(FunctionTypes.NUMBER),
            interval.retn(TypeName.of("interval")),
            typeWord.next(TYPE).followedBy(STRING));
    return type.map(Typed::new);
  }

  private static Parser<Expression> caseExpression() {
    Parser<Expression> part = WHOLE.lazy();
    Parser<Expression> branch = all(words("WHEN"), part, words("THEN")).next(part);
    return Parsers.<List<Expression>, Expression, Expression>sequence(
            all(words("CASE"), maybe(words("WHEN").not(), part)).next(branch.many1()),
            words("ELSE").next(part).optional(OPAQUE),
            (results, otherwise) ->
                new Call("case", Stream.concat(results.stream(), Stream.of(otherwise)).toList()))
        .followedBy(words("END"));
  }

  private static Parser<Expression> conversion() {
    Parser<Expression> cast =
        Parsers.sequence(WHOLE.lazy().followedBy(words("AS")), TYPE, Cast::new);
    Parser<Expression> typeFirst = TYPE.followedBy(COMMA).map(type -> new Cast(OPAQUE, type));
    return Parsers.or(
        bracketed(Parsers.or(typeFirst, cast).followedBy(TERM.skipMany())), GROUP.retn(OPAQUE));
  }

  private static Parser<Expression> referenceOrCall() {
    Parser<List<Expression>> arguments =
        bracketed(
            words("DISTINCT|ALL?")
                .next(WHOLE.lazy().optional(OPAQUE))
                .followedBy(REST_OF_ITEM)
                .sepBy1(COMMA));
    return words("FROM|CASE|WHEN|THEN|ELSE|NOT|AS|SELECT")
        .not()
        .next(
            Parsers.sequence(
                QUALIFIED_NAME,
                arguments.asOptional(),
                (name, call) ->
                    call.isPresent() ? new Call(name.name(), call.get()) : new Reference(name)));
  }

  private static Parser<UnaryOperator<Expression>> suffix(Parser<Expression> primary) {
    Parser<?> keepsType =
        Parsers.or(
            all(words("COLLATE"), QUALIFIED_NAME),
            all(anyOf("WITHIN GROUP", "FILTER"), GROUP),
            all(words("OVER"), TERM));
    Parser<?> changesType =
        Parsers.or(
            all(words("AT TIME ZONE"), primary),
            all(words("[").peek(), GROUP),
            all(anyOf(".", "::"), NAME, maybe(GROUP)),
            words("FORMAT JSON"));
    return Parsers.or(
        words("::").next(TYPE).map(type -> operand -> new Cast(operand, type)),
        keepsType.retn(operand -> operand),
        changesType.retn(operand -> OPAQUE));
  }
}
