package dev.fixturegen.core.schema.ddl;

import dev.fixturegen.core.schema.sql.Parsing;
import dev.fixturegen.core.schema.sql.Terminals;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.sql.SqlToken;
import java.util.List;
import java.util.Optional;
import org.jparsec.Parser;

/**
 * One statement of a script.
 *
 * @param guarded whether it runs only under a condition, which we take to be that it fits
 * @param terminated whether a semicolon or the like ends it
 */
public record ScriptStatement(
    Head head, List<SqlToken> tokens, boolean guarded, boolean terminated) {
  /** The warning for a change that cannot be followed. */
  public static final String DYNAMIC =
      "This changes a table through SQL that is put together as the script runs, so the change is"
          + " not seen. If fixtures depend on it, read the schema from the database or a snapshot.";

  public SqlToken first() {
    return tokens.get(0);
  }

  /** The name that follows the head and the given syntax. */
  Optional<QualifiedName> objectName(Parser<?> syntax) {
    Parser<QualifiedName> name = Edits.IF_NOT_EXISTS.next(syntax).next(Terminals.QUALIFIED_NAME);
    return Parsing.attempt(
        name.followedBy(Terminals.REST),
        body().stream().takeWhile(token -> !token.is("(")).toList());
  }

  /** The tokens after the head. */
  List<SqlToken> body() {
    return tokens.subList(Math.min(head.length(), tokens.size()), tokens.size());
  }

  /** The body, without the variable in {@code EXEC @status = name}. */
  public List<SqlToken> call() {
    List<SqlToken> body = body();
    return body.size() > 2 && body.get(1).is("=") ? body.subList(2, body.size()) : body;
  }

  ScriptStatement underCondition() {
    return new ScriptStatement(head, tokens, true, terminated);
  }
}
