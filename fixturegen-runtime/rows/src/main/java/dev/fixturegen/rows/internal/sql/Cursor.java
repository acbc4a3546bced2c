package dev.fixturegen.rows.internal.sql;

import java.util.List;

/** A place in a list of tokens. */
final class Cursor {
  private static final Token END = new Token(Token.Kind.SYMBOL, "", -1);

  private final List<Token> tokens;
  private int position;

  /** Thrown at SQL that the parser does not know. */
  static final class Unreadable extends RuntimeException {}

  Cursor(List<Token> tokens) {
    this.tokens = tokens;
  }

  Token peek() {
    return ahead(0);
  }

  Token ahead(int distance) {
    return position + distance < tokens.size() ? tokens.get(position + distance) : END;
  }

  boolean atEnd() {
    return position == tokens.size();
  }

  Token next() {
    if (atEnd()) {
      throw new Unreadable();
    }
    return tokens.get(position++);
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

  void expect(String word) {
    if (!take(word)) {
      throw new Unreadable();
    }
  }

  int position() {
    return position;
  }

  /**
   * Moves past the bracket that closes the one before {@code start}, and gives what lies between.
   */
  List<Token> skipGroup(int start) {
    position = start;
    for (int depth = 1; depth > 0; ) {
      Token token = next();
      depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
    }
    return tokens.subList(start, position - 1);
  }
}
