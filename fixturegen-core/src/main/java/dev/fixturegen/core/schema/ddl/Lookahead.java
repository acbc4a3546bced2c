package dev.fixturegen.core.schema.ddl;

import dev.fixturegen.core.schema.sql.ScriptException;
import dev.fixturegen.rows.internal.sql.SqlToken;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Supplier;

/** A stream of tokens that can be read ahead. */
public final class Lookahead {
  private final Supplier<SqlToken> source;
  private final List<SqlToken> ahead = new ArrayList<>();

  Lookahead(Supplier<SqlToken> source) {
    this.source = source;
  }

  /** The tokens of a list, which must not be empty, and then the end. */
  static Lookahead over(List<SqlToken> tokens) {
    SqlToken last = tokens.get(tokens.size() - 1);
    SqlToken end = last.respelled(SqlToken.Kind.END_OF_SCRIPT, "");
    Iterator<SqlToken> rest = tokens.iterator();
    return new Lookahead(() -> rest.hasNext() ? rest.next() : end);
  }

  public SqlToken peek(int distance) {
    while (ahead.size() <= distance) {
      ahead.add(read());
    }
    return ahead.get(distance);
  }

  public SqlToken next() {
    return ahead.isEmpty() ? read() : ahead.remove(0);
  }

  /** Whether a client would send the statement here. */
  boolean atTerminator() {
    SqlToken.Kind kind = peek(0).kind();
    return kind == SqlToken.Kind.TERMINATOR
        || kind == SqlToken.Kind.INCLUDE
        || kind == SqlToken.Kind.END_OF_SCRIPT;
  }

  public boolean atStatementEnd() {
    return atTerminator() || peek(0).is(";");
  }

  private SqlToken read() {
    SqlToken token = source.get();
    if (token.kind() == SqlToken.Kind.MALFORMED) {
      throw ScriptException.unreadable(token, token.value());
    }
    return token;
  }
}
