package dev.fixturegen.core.schema.sql;

import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Trait;
import dev.fixturegen.rows.internal.sql.Expression;
import dev.fixturegen.rows.internal.sql.ExpressionParser;
import dev.fixturegen.rows.internal.sql.SqlToken;
import dev.fixturegen.rows.internal.sql.SqlToken.Kind;
import dev.fixturegen.rows.internal.sql.TokenCursor;
import dev.fixturegen.rows.internal.sql.TypeName;
import dev.fixturegen.rows.internal.sql.TypeParser;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jparsec.Token;
import org.jparsec.TokenMap;
import org.jspecify.annotations.Nullable;

/** The smallest parsers, from which the grammars are put together. */
public final class Terminals {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{([^}]+)}|\\$\\((\\w+)\\)");

  public static final Parser<SqlToken> ANY = token("more", token -> true);
  public static final Parser<SqlToken> WORD = token("a word", token -> token.kind() == Kind.WORD);
  public static final Parser<SqlToken> COMMA = token(",", token -> token.is(","));
  public static final Parser<SqlToken> OPEN = token("(", token -> token.is("("));
  public static final Parser<SqlToken> CLOSE = token(")", token -> token.is(")"));
  public static final Parser<String> STRING =
      token("a string", SqlToken::isString).map(SqlToken::value);
  public static final Parser<String> NUMBER =
      token("a number", token -> token.kind() == Kind.NUMBER).map(SqlToken::value);

  /** A name as the database stores it. MySQL's double quotes make a name where one is due. */
  public static final Parser<String> NAME =
      token("a name", token -> token.isName() || token.text().startsWith("\""))
          .map(Terminals::nameOf);

  /** A dotted name. A database before the schema is dropped. */
  public static final Parser<QualifiedName> QUALIFIED_NAME =
      NAME.sepBy1(words(". .").or(words("."))).map(Terminals::qualify);

  /** Brackets and all that they hold. */
  public static final Parser<?> GROUP = group();

  /** One token, or one group in brackets. */
  public static final Parser<?> TERM = termExcept("");

  /** Whatever is left of the statement. */
  public static final Parser<?> REST = ANY.skipMany();

  /** Whatever is left of an item in a list. */
  public static final Parser<?> REST_OF_ITEM = termExcept(",").skipMany();

  /** The text between brackets. */
  public static final Parser<String> BRACKETED_TEXT = bracketed(text(TERM.skipMany1()));

  public static final Parser<List<String>> NAME_LIST = bracketed(NAME.sepBy1(COMMA));

  /** The token that comes next, which stays unread. */
  public static final Parser<SqlToken> HERE = ANY.peek();

  public static final Parser<TypeName> TYPE = readBy(TypeParser::read, "a type");

  /** Any expression, conditions included. */
  public static final Parser<Expression> EXPRESSION = readBy(ExpressionParser::read, "a value");

  /** An expression that ends before any keyword, as a default must before NOT NULL. */
  public static final Parser<Expression> VALUE = readBy(ExpressionParser::readValue, "a value");

  private Terminals() {}

  /**
   * Keywords and symbols in a row. A bar offers alternatives for one place, and a question mark
   * makes a place optional: {@code "ON DELETE|UPDATE NO? ACTION"}.
   */
  public static Parser<Object> words(String notation) {
    List<Parser<?>> places = new ArrayList<>();
    for (String place : notation.split(" ", -1)) {
      boolean optional = place.endsWith("?");
      String choices = optional ? place.substring(0, place.length() - 1) : place;
      Set<String> keywords = setOf(choices);
      Parser<?> one = token(choices.replace("|", " or "), t -> keywords.contains(t.keyword()));
      places.add(optional ? one.asOptional() : one);
    }
    return Parsers.sequence(places).atomic();
  }

  /** Any one of several rows of {@link #words}. */
  public static Parser<Object> anyOf(String... notations) {
    return Parsers.or(Stream.of(notations).map(Terminals::words).toList());
  }

  /** Whether the {@link #words} are there. */
  public static Parser<Boolean> flag(String notation) {
    return words(notation).succeeds();
  }

  /** The parts in a row, for syntax that says nothing about the schema. */
  public static Parser<Object> all(Parser<?>... parts) {
    return Parsers.sequence(parts).atomic();
  }

  /** The parts in a row, or nothing. */
  public static Parser<?> maybe(Parser<?>... parts) {
    return all(parts).retn(true).optional(false);
  }

  /** A name that is none of these bar-separated keywords. */
  public static Parser<String> nameExcept(String keywords) {
    return words(keywords).not().next(NAME);
  }

  /** A {@link #TERM} that is none of these bar-separated keywords. */
  public static Parser<?> termExcept(String keywords) {
    Set<String> excluded = keywords.isEmpty() ? Set.of() : setOf(keywords);
    return Parsers.<Object>or(
        token("more", token -> token.nesting() == 0 && !excluded.contains(token.keyword())), GROUP);
  }

  /** The parser, which is spared from trying all its alternatives where a list's item ends. */
  public static <T> Parser<T> beforeItemEnd(Parser<T> parser) {
    return token("more", token -> !token.is(",") && !token.is(")")).peek().next(parser);
  }

  public static <T> Parser<T> bracketed(Parser<T> content) {
    return content.between(OPEN, CLOSE);
  }

  /** The text that a parser reads. */
  public static Parser<String> text(Parser<?> parser) {
    return parser.source().map(String::strip);
  }

  /** The parser where the condition holds, such as that of a dialect; otherwise no match. */
  public static <T> Parser<T> onlyIf(boolean condition, Parser<T> parser) {
    return condition ? parser : Parsers.never();
  }

  /** The parser in scripts of a dialect with this trait; otherwise no match. */
  public static <T> Parser<T> onlyWith(Trait trait, Parser<T> parser) {
    return token("more", token -> token.script().dialect().has(trait)).peek().next(parser);
  }

  public static Parser<SqlToken> token(String description, Predicate<SqlToken> test) {
    return Parsers.token(new Match(description, test));
  }

  public static Set<String> setOf(String barSeparated) {
    return Set.copyOf(List.of(barSeparated.split("\\|", -1)));
  }

  /** What one of the engine's parsers reads from here on. */
  private static <T> Parser<T> readBy(Function<TokenCursor, T> reader, String expected) {
    return Parsers.token(token -> (Parsing.Remainder) token.value())
        .label(expected)
        .peek()
        .<T>next(
            rest -> {
              TokenCursor cursor = new TokenCursor(rest.tokens());
              try {
                T value = reader.apply(cursor);
                rest.tokens().subList(0, cursor.position()).stream()
                    .filter(SqlToken::isName)
                    .forEach(Terminals::refusePlaceholder);
                return ANY.skipTimes(cursor.position()).retn(value);
              } catch (TokenCursor.Unreadable e) {
                return ANY.skipTimes(cursor.position()).next(Parsers.<T>expect(expected));
              }
            })
        .atomic();
  }

  private static Parser<?> group() {
    Parser.Reference<Object> group = Parser.newReference();
    Parser<?> content =
        Parsers.<Object>or(token("more", token -> token.nesting() == 0), group.lazy()).skipMany();
    group.set(Parsers.or(all(OPEN, content, CLOSE), all(words("["), content, words("]"))));
    return group.lazy();
  }

  private static QualifiedName qualify(List<String> parts) {
    int last = parts.size() - 1;
    return new QualifiedName(last == 0 ? "" : parts.get(last - 1), parts.get(last));
  }

  private static String nameOf(SqlToken token) {
    refusePlaceholder(token);
    return token.value();
  }

  private static void refusePlaceholder(SqlToken token) {
    if (token.text().indexOf('$') >= 0) {
      Matcher placeholder = PLACEHOLDER.matcher(token.text());
      if (placeholder.find()) {
        throw ScriptException.unreadable(
            token,
            "%s has no value. Give it one in the plugin's <placeholders>."
                .formatted(placeholder.group()));
      }
    }
  }

  private record Match(String description, Predicate<SqlToken> test) implements TokenMap<SqlToken> {
    @Override
    public @Nullable SqlToken map(Token token) {
      SqlToken sql = ((Parsing.Remainder) token.value()).first();
      return test.test(sql) ? sql : null;
    }

    /** What jparsec lists as expected. */
    @Override
    public String toString() {
      return description;
    }
  }
}
