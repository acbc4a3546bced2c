package dev.fixturegen.core.schema.ddl;

import dev.fixturegen.core.schema.sql.SqlToken;
import java.util.List;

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

  /** The tokens after the head. */
  List<SqlToken> body() {
    return tokens.subList(Math.min(head.length(), tokens.size()), tokens.size());
  }
}
