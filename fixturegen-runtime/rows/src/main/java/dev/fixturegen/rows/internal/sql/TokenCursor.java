package dev.fixturegen.rows.internal.sql;

import dev.fixturegen.rows.internal.schema.Dialect;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A place in a list of tokens, which must not be empty. */
public final class TokenCursor {
  private final List<SqlToken> tokens;
  private final SqlToken end;
  private int position;

  /** Thrown at SQL that a parser does not know. The cursor then stands at it. */
  public static final class Unreadable extends RuntimeException {
    Unreadable() {
      super(null, null, false, false);
    }
  }

  public TokenCursor(List<SqlToken> tokens) {
    this.tokens = tokens;
    this.end = tokens.get(0).respelled(SqlToken.Kind.END_OF_SCRIPT, "");
  }

  /** How many tokens have been read. */
  public int position() {
    return position;
  }

  Dialect dialect() {
    return end.script().dialect();
  }

  SqlToken peek() {
    return ahead(0);
  }

  SqlToken ahead(int distance) {
    return position + distance < tokens.size() ? tokens.get(position + distance) : end;
  }

  boolean atEnd() {
    return position == tokens.size();
  }

  SqlToken next() {
    if (atEnd()) {
      throw new Unreadable();
    }
    return tokens.get(position++);
  }

  SqlToken name() {
    if (!peek().isName()) {
      throw new Unreadable();
    }
    return next();
  }

  /** The parts of a dotted name. In {@code db..table} one is left out. */
  List<SqlToken> path() {
    List<SqlToken> parts = new ArrayList<>(List.of(name()));
    while (peek().is(".") && (ahead(1).isName() || ahead(1).is("."))) {
      take(".");
      take(".");
      parts.add(name());
    }
    return parts;
  }

  /** Moves past the words if they all come next. */
  boolean take(String... words) {
    for (int i = 0; i < words.length; i++) {
      if (!ahead(i).is(words[i])) {
        return false;
      }
    }
    position += words.length;
    return true;
  }

  /** Moves past the next token if it is one of these keywords, given in upper case. */
  boolean takeAny(Set<String> keywords) {
    boolean found = keywords.contains(peek().keyword());
    position += found ? 1 : 0;
    return found;
  }

  void expect(String word) {
    if (!take(word)) {
      throw new Unreadable();
    }
  }

  /** Moves past brackets and all that they hold, if they come next, and gives what they hold. */
  List<SqlToken> group() {
    return peek().is("(") ? closeGroup(position + 1) : List.of();
  }

  /**
   * Moves past the bracket that closes the one before {@code start}, and gives what lies between.
   */
  List<SqlToken> closeGroup(int start) {
    position = start;
    for (int depth = 1; depth > 0; ) {
      depth += next().nesting();
    }
    return tokens.subList(start, position - 1);
  }
}
