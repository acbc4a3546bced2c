package dev.fixturegen.core.schema.sql;

import dev.fixturegen.rows.internal.sql.SqlToken;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jparsec.Parser;
import org.jparsec.Token;
import org.jparsec.error.ParserException;
import org.jparsec.pattern.CharPredicates;
import org.jparsec.pattern.Patterns;

/** Runs a jparsec grammar over tokens from our own lexer. */
public final class Parsing {
  private static final int MAX_NESTING = 100;
  private static final int MAX_EXPECTATIONS_SHOWN = 3;
  private static final int MAX_TOKEN_SHOWN = 40;
  private static final Parser<Void> ALL_TEXT =
      Patterns.many(CharPredicates.ALWAYS).toScanner("text");

  /** What jparsec carries for each token: the tokens from that one on. */
  record Remainder(List<SqlToken> all, int index) {
    SqlToken first() {
      return all.get(index);
    }

    List<SqlToken> tokens() {
      return all.subList(index, all.size());
    }
  }

  private Parsing() {}

  /**
   * Parses all of the tokens.
   *
   * @param before the token to blame when there are none
   * @param what names the text in a message
   * @throws ScriptException at the token that does not fit
   */
  public static <T> T parse(
      Parser<T> grammar, List<SqlToken> tokens, SqlToken before, String what) {
    refuseDeepNesting(tokens);
    List<Token> placed = new ArrayList<>(tokens.size());
    int offset = 0;
    for (SqlToken token : tokens) {
      offset += token.spaced() && !placed.isEmpty() ? 1 : 0;
      placed.add(new Token(offset, token.text().length(), new Remainder(tokens, placed.size())));
      offset += token.text().length();
    }
    try {
      return grammar.from(ALL_TEXT.retn(placed)).parse(SqlToken.join(tokens));
    } catch (ParserException e) {
      if (e.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      throw explain(e, placed, tokens.isEmpty() ? before : tokens.get(tokens.size() - 1), what);
    }
  }

  /** Parses text that we can do without. */
  public static <T> Optional<T> attempt(Parser<T> grammar, List<SqlToken> tokens) {
    try {
      return tokens.isEmpty()
          ? Optional.empty()
          : Optional.of(parse(grammar, tokens, tokens.get(0), "text"));
    } catch (ScriptException e) {
      return Optional.empty();
    }
  }

  /** The grammars recurse, so depth must be bounded before they run. */
  private static void refuseDeepNesting(List<SqlToken> tokens) {
    int depth = 0;
    for (SqlToken token : tokens) {
      depth += token.is("CASE") ? 1 : token.is("END") && depth > 0 ? -1 : token.nesting();
      if (depth > MAX_NESTING) {
        throw ScriptException.unreadable(
            token, "This is nested more than " + MAX_NESTING + " levels deep. Simplify it.");
      }
    }
  }

  private static ScriptException explain(
      ParserException failure, List<Token> tokens, SqlToken last, String what) {
    int index = failure.getErrorDetails().getIndex();
    Optional<SqlToken> culprit =
        tokens.stream()
            .filter(t -> t.index() >= index)
            .map(t -> ((Remainder) t.value()).first())
            .findFirst();
    String problem =
        culprit.map(t -> shorten(t.text()) + " is unexpected").orElse("it ends too soon");
    List<String> expected =
        failure.getErrorDetails().getExpected().stream()
            .filter(item -> !item.equals("more") && !item.equals("EOF"))
            .distinct()
            .toList();
    String hint =
        expected.isEmpty() || expected.size() > MAX_EXPECTATIONS_SHOWN
            ? ""
            : " (expected " + String.join(" or ", expected) + ")";
    return ScriptException.unreadable(
        culprit.orElse(last),
        "Cannot read this %s: %s%s. Correct it, or set <dialect> if that is wrong."
            .formatted(what, problem, hint));
  }

  private static String shorten(String text) {
    String line = text.lines().findFirst().orElse("");
    return '"'
        + (line.length() > MAX_TOKEN_SHOWN ? line.substring(0, MAX_TOKEN_SHOWN) : line)
        + '"';
  }
}
