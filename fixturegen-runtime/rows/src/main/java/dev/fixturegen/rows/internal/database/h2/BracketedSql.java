package dev.fixturegen.rows.internal.database.h2;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.sql.SqlToken;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** SQL with its brackets matched, which is all the structure that translating it needs. */
sealed interface BracketedSql {

  /** One token. */
  record Leaf(SqlToken token) implements BracketedSql {}

  /** What stands between round or square brackets. */
  record Group(boolean square, List<BracketedSql> content) implements BracketedSql {

    /** The content, parted at commas or at another word. */
    List<List<BracketedSql>> split(String separator) {
      List<List<BracketedSql>> parts = new ArrayList<>(List.of(new ArrayList<>()));
      for (BracketedSql node : content) {
        if (node.is(separator)) {
          parts.add(new ArrayList<>());
        } else {
          parts.get(parts.size() - 1).add(node);
        }
      }
      return parts;
    }
  }

  default boolean is(String word) {
    return this instanceof Leaf leaf && leaf.token().is(word);
  }

  /** Brackets that are never closed end with the text. */
  static List<BracketedSql> parse(List<SqlToken> tokens) {
    Deque<List<BracketedSql>> open = new ArrayDeque<>(List.of(new ArrayList<>()));
    for (SqlToken token : tokens) {
      if (token.is("(") || token.is("[")) {
        if (open.size() > 200) {
          throw new FixtureException("Brackets are nested more than 200 deep.");
        }
        List<BracketedSql> content = new ArrayList<>();
        open.element().add(new Group(token.is("["), content));
        open.push(content);
      } else if ((token.is(")") || token.is("]")) && open.size() > 1) {
        open.pop();
      } else {
        open.element().add(new Leaf(token));
      }
    }
    return open.getLast();
  }
}
