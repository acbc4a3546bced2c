package dev.fixturegen.core.schema.sql;

import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Identifiers;
import dev.fixturegen.rows.internal.schema.Trait;
import dev.fixturegen.rows.internal.sql.Lexer;
import dev.fixturegen.rows.internal.sql.SqlToken;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;

/** Reads and edits the names in an expression or query, leaving its strings alone. */
public record SqlText(String sql, Dialect dialect) {

  /** The names that could be columns, in order and each once. */
  public List<String> names() {
    List<SqlToken> tokens = tokens();
    Set<String> names = new LinkedHashSet<>();
    for (int i = 0; i < tokens.size(); i++) {
      if (isReference(tokens, i)) {
        names.add(tokens.get(i).value());
      }
    }
    return List.copyOf(names);
  }

  public boolean mentions(String name) {
    return names().stream().anyMatch(other -> Identifiers.same(name, other, dialect));
  }

  /** The text after a column or table got a new name. */
  public String rename(String from, String to) {
    return replace(token -> Identifiers.same(token.value(), from, dialect), to);
  }

  /** A domain's check or a rule, applied to one column. */
  public String about(String column) {
    return replace(
        token ->
            dialect.has(Trait.AT_VARIABLES) ? token.keyword().startsWith("@") : token.is("VALUE"),
        column);
  }

  /** The text with names no longer qualified by this schema. */
  public String withoutQualifier(String schema) {
    List<SqlToken> tokens = tokens();
    Predicate<Integer> qualifies =
        i ->
            i >= 0
                && tokens.get(i).isName()
                && tokens.get(i).value().equals(schema)
                && is(tokens, i + 1, ".")
                && !is(tokens, i - 1, ".")
                && (is(tokens, i + 3, ".") || startsTable(tokens, i));
    return render(
        tokens, i -> qualifies.test(i) || qualifies.test(i - 1) ? "" : tokens.get(i).text());
  }

  /** The text without brackets that enclose all of it. */
  public String unwrapped() {
    List<SqlToken> tokens = tokens();
    while (isWrapped(tokens)) {
      tokens = tokens.subList(1, tokens.size() - 1);
    }
    return SqlToken.join(tokens);
  }

  public List<SqlToken> tokens() {
    return Lexer.tokens(sql, dialect);
  }

  private String replace(Predicate<SqlToken> matches, String name) {
    List<SqlToken> tokens = tokens();
    return render(
        tokens,
        i ->
            isReference(tokens, i) && matches.test(tokens.get(i))
                ? dialect.quote(name)
                : tokens.get(i).text());
  }

  /** Tells {@code shop.item} the table from {@code shop.id} the column of a table named shop. */
  private static boolean startsTable(List<SqlToken> tokens, int index) {
    if (is(tokens, index + 3, "(")) {
      return true;
    }
    for (int i = index - 1; i >= 0; i--) {
      switch (tokens.get(i).keyword()) {
        case "FROM", "JOIN", "STRAIGHT_JOIN" -> {
          return true;
        }
        case "SELECT", "ON", "WHERE", "BY", "HAVING" -> {
          return false;
        }
        default -> {}
      }
    }
    return false;
  }

  private static boolean isReference(List<SqlToken> tokens, int i) {
    boolean typesLiteral = i + 1 < tokens.size() && tokens.get(i + 1).isString();
    return tokens.get(i).isName()
        && !typesLiteral
        && !is(tokens, i + 1, "(")
        && !is(tokens, i - 1, "::");
  }

  private static boolean isWrapped(List<SqlToken> tokens) {
    int depth = 0;
    for (int i = 0; i < tokens.size() - 1; i++) {
      depth += tokens.get(i).nesting();
      if (depth == 0) {
        return false;
      }
    }
    return tokens.size() > 2 && tokens.get(0).is("(");
  }

  private static boolean is(List<SqlToken> tokens, int index, String keyword) {
    return index >= 0 && index < tokens.size() && tokens.get(index).is(keyword);
  }

  private static String render(List<SqlToken> tokens, IntFunction<String> textAt) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < tokens.size(); i++) {
      text.append(i > 0 && tokens.get(i).spaced() ? " " : "").append(textAt.apply(i));
    }
    return text.toString();
  }
}
