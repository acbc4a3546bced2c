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
record Statement(Head head, List<SqlToken> tokens, boolean guarded, boolean terminated) {

  SqlToken first() {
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
}
