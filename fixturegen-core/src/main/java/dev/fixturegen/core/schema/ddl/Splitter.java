package dev.fixturegen.core.schema.ddl;

import static dev.fixturegen.core.schema.sql.Terminals.setOf;

import dev.fixturegen.core.schema.ddl.ScriptSyntax.SyntaxForm;
import dev.fixturegen.rows.internal.sql.SqlToken;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Cuts tokens into statements, and looks through IF and BEGIN for those that they hold. */
final class Splitter {

  private static final Set<String> LOOPS = setOf("IF|LOOP|WHILE|REPEAT|FOR");
  private static final Set<String> NAME_PERMISSIONS = setOf("GRANT|DENY|REVOKE|,|SHOW|FOR|AFTER");

  private static final int KEPT_OF_DATA = 500;

  private final Lookahead in;
  private final ScriptSyntax syntax;
  private final ScriptSyntax.ControlFlow flow;

  /**
   * A splitter.
   *
   * @param procedural whether the tokens are the body of a routine or block
   */
  Splitter(Lookahead in, ScriptSyntax syntax, boolean procedural) {
    this.in = in;
    this.syntax = syntax;
    this.flow = syntax.controlFlow(procedural);
  }

  Optional<ScriptStatement> next() {
    while (in.peek(0).kind() != SqlToken.Kind.END_OF_SCRIPT) {
      if (in.peek(0).kind() == SqlToken.Kind.INCLUDE) {
        return Optional.of(new ScriptStatement(Head.of(in::peek), List.of(in.next()), false, true));
      }
      if (in.atTerminator()) {
        in.next();
        flow.endBatch();
      } else if (in.peek(0).is(";")) {
        in.next();
      } else if (!flow.skip(in, () -> plain(Head.of(in::peek)))) {
        return Optional.of(statement());
      }
    }
    return Optional.empty();
  }

  /** What a client would send next, up to the terminator, which stays to be read. */
  List<SqlToken> asSent() {
    if (Head.of(in::peek).definesRoutine()) {
      return routine();
    }
    List<SqlToken> tokens = new ArrayList<>();
    int depth = 0;
    while (!in.atTerminator() || (depth > 0 && in.peek(0).value().equals(";"))) {
      depth += in.peek(0).nesting();
      tokens.add(in.next());
    }
    return tokens;
  }

  private ScriptStatement statement() {
    boolean guarded = flow.guardsNext();
    Head head = Head.of(in::peek);
    List<SqlToken> tokens = head.definesRoutine() ? routine() : plain(head);
    return new ScriptStatement(head, tokens, guarded, in.atStatementEnd());
  }

  /** Leaves out most of the values in a statement that carries data, which may be huge. */
  private List<SqlToken> plain(Head head) {
    boolean carriesData = DataStatements.VERBS.contains(head.verb());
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
      boolean namesPermission =
          NAME_PERMISSIONS.contains(previous.keyword()) && !head.verb().equals("ALTER");
      if (mayStart && !namesPermission && syntax.startsStatement(in, previous, head, tokens)) {
        break;
      }
      previous = in.next();
      depth += previous.nesting();
      cases += previous.is("CASE") ? 1 : previous.is("END") && cases > 0 ? -1 : 0;
      if (!carriesData
          || count < KEPT_OF_DATA
          || (previous.isName() && !previous.is("NULL"))
          || previous.is(".")) {
        tokens.add(previous);
      }
    }
    // The rows of a COPY come with its terminator.
    SqlToken last =
        head.verb().equals("COPY") && in.peek(0).kind() == SqlToken.Kind.TERMINATOR
            ? in.peek(0)
            : previous;
    if (tokens.get(tokens.size() - 1).offset() != last.offset()) {
      tokens.add(last);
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
      boolean opens =
          token.is("BEGIN")
              && (syntax.has(SyntaxForm.BLOCKS_HOLD_SEMICOLONS) || in.peek(0).is("ATOMIC"));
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
