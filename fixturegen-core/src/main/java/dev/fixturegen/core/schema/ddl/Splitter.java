package dev.fixturegen.core.schema.ddl;

import static dev.fixturegen.core.schema.sql.Terminals.setOf;

import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.sql.SqlToken;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Cuts tokens into statements, and looks through IF and BEGIN for those that they hold. */
final class Splitter {
  private static final Set<String> DATA = setOf("INSERT|REPLACE|UPDATE|DELETE|MERGE|COPY");
  private static final Set<String> LOOPS = setOf("IF|LOOP|WHILE|REPEAT|FOR");
  private static final Set<String> LEAD_TO_STATEMENT = setOf("BEGIN|THEN|ELSE|LOOP|DO");
  private static final Set<String> NESTABLE =
      setOf("CREATE|ALTER|DROP|RENAME|EXECUTE|PREPARE|SET|CALL|PERFORM");

  private final Lookahead in;
  private final Dialect dialect;
  private final boolean procedural;

  /** For each open BEGIN, whether a condition guards it. */
  private final Deque<Boolean> blocks = new ArrayDeque<>();

  private boolean afterCondition;

  /**
   * A splitter.
   *
   * @param procedural whether the tokens are the body of a routine or block
   */
  Splitter(Lookahead in, Dialect dialect, boolean procedural) {
    this.in = in;
    this.dialect = dialect;
    this.procedural = procedural;
  }

  Optional<Statement> next() {
    while (in.peek(0).kind() != SqlToken.Kind.END_OF_SCRIPT) {
      if (in.peek(0).kind() == SqlToken.Kind.INCLUDE) {
        return Optional.of(new Statement(Head.of(in::peek), List.of(in.next()), false, true));
      }
      if (in.atTerminator()) {
        in.next();
        blocks.clear();
        afterCondition = false;
      } else if (in.peek(0).is(";")) {
        in.next();
      } else if (!skipControlFlow()) {
        return Optional.of(statement());
      }
    }
    return Optional.empty();
  }

  private boolean skipControlFlow() {
    if (dialect == Dialect.SQLSERVER) {
      return skipTransactSqlFlow();
    }
    if (!procedural || NESTABLE.contains(in.peek(0).keyword())) {
      return false;
    }
    while (!in.atStatementEnd() && !LEAD_TO_STATEMENT.contains(in.peek(0).keyword())) {
      in.next();
    }
    if (!in.atStatementEnd()) {
      in.next();
    }
    return true;
  }

  private boolean skipTransactSqlFlow() {
    switch (in.peek(0).keyword()) {
      case "IF", "WHILE" -> {
        plain(Head.of(in::peek));
        afterCondition = true;
      }
      case "ELSE" -> {
        in.next();
        afterCondition = true;
      }
      case "BEGIN" -> {
        if (in.peek(1).keyword().matches("TRAN(SACTION)?|DISTRIBUTED|DIALOG")) {
          return false;
        }
        in.next();
        blocks.push(skipTryOrCatch() || afterCondition);
        afterCondition = false;
      }
      case "END" -> {
        in.next();
        skipTryOrCatch();
        blocks.poll();
      }
      default -> {
        return false;
      }
    }
    return true;
  }

  private boolean skipTryOrCatch() {
    boolean present = in.peek(0).is("TRY") || in.peek(0).is("CATCH");
    if (present) {
      in.next();
    }
    return present;
  }

  private Statement statement() {
    boolean guarded = procedural || afterCondition || blocks.contains(true);
    afterCondition = false;
    Head head = Head.of(in::peek);
    List<SqlToken> tokens = head.definesRoutine() ? routine() : plain(head);
    return new Statement(head, tokens, guarded, in.atStatementEnd());
  }

  /** Keeps only the first token of a statement that carries data, which may be huge. */
  private List<SqlToken> plain(Head head) {
    boolean keep = !DATA.contains(head.verb());
    SqlToken previous = in.next();
    List<SqlToken> tokens = new ArrayList<>(List.of(previous));
    int depth = previous.nesting();
    int cases = 0;
    for (int count = 1; !in.atStatementEnd(); count++) {
      boolean mayStart =
          depth <= 0
              && cases == 0
              && count >= head.length()
              && in.peek(0).kind() == SqlToken.Kind.WORD;
      if (mayStart && Boundaries.startsStatement(in, previous, head, dialect)) {
        break;
      }
      previous = in.next();
      depth += previous.nesting();
      cases += previous.is("CASE") ? 1 : previous.is("END") && cases > 0 ? -1 : 0;
      if (keep) {
        tokens.add(previous);
      }
    }
    return tokens;
  }

  /** A body holds semicolons, so only a batch's end or one outside all blocks ends it. */
  private List<SqlToken> routine() {
    List<SqlToken> tokens = new ArrayList<>();
    int depth = 0;
    while (!in.atTerminator() || (depth > 0 && in.peek(0).value().equals(";"))) {
      SqlToken token = in.next();
      boolean afterEnd = !tokens.isEmpty() && tokens.get(tokens.size() - 1).is("END");
      boolean opens = token.is("BEGIN") && (dialect == Dialect.MYSQL || in.peek(0).is("ATOMIC"));
      if (opens || (token.is("CASE") && !afterEnd)) {
        depth++;
      } else if (token.is("END") && !LOOPS.contains(in.peek(0).keyword())) {
        depth--;
      }
      tokens.add(token);
    }
    return tokens;
  }
}
