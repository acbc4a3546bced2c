package dev.fixturegen.core.schema.catalog;

import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.sql.Lexer;
import dev.fixturegen.rows.internal.sql.SqlToken;
import java.util.List;

/** Reads the pieces of SQL that a catalog holds. */
public final class Definitions {

  private Definitions() {}

  /** The SQL on one line and without comments, as a script's would be. */
  static String tidy(String sql, Dialect dialect) {
    return SqlToken.join(Lexer.tokens(sql, dialect));
  }

  /** What a CREATE VIEW, RULE or DEFAULT defines. Some servers give no more than that. */
  public static String afterAs(String definition, Dialect dialect) {
    List<SqlToken> tokens =
        Lexer.tokens(definition, dialect).stream()
            .dropWhile(token -> token.is(";"))
            .takeWhile(token -> !token.is(";"))
            .toList();
    boolean whole = !tokens.isEmpty() && (tokens.get(0).is("CREATE") || tokens.get(0).is("ALTER"));
    return SqlToken.join(
        whole ? tokens.stream().dropWhile(token -> !token.is("AS")).skip(1).toList() : tokens);
  }
}
