package dev.fixturegen.rows.internal.sql;

import java.util.List;

/** A place in a list of tokens. */
final class Cursor {

  private final List<SqlToken> tokens;
  private final SqlToken end;
  private int position;

  /** Thrown at SQL that the parser does not know. */
  static final class Unreadable extends RuntimeException {}

  Cursor(List<SqlToken> tokens) {
    this.end = tokens.get(0).respelled(SqlToken.Kind.END_OF_SCRIPT, "");
    this.tokens = tokens;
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
  List<SqlToken> skipGroup(int start) {
    position = start;
    for (int depth = 1; depth > 0; ) {
      SqlToken token = next();
      depth += token.is("(") ? 1 : token.is(")") ? -1 : 0;
    }
    return tokens.subList(start, position - 1);
  }
}
