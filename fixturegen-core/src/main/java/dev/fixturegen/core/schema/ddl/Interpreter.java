package dev.fixturegen.core.schema.ddl;

import static dev.fixturegen.core.schema.sql.Terminals.QUALIFIED_NAME;
import static dev.fixturegen.core.schema.sql.Terminals.REST;
import static dev.fixturegen.core.schema.sql.Terminals.all;
import static dev.fixturegen.core.schema.sql.Terminals.termExcept;
import static dev.fixturegen.core.schema.sql.Terminals.words;

import dev.fixturegen.core.database.DatabasePart;
import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Position;
import dev.fixturegen.core.schema.ddl.ScriptSyntax.SyntaxForm;
import dev.fixturegen.core.schema.draft.SchemaDraft;
import dev.fixturegen.core.schema.draft.ViewColumns;
import dev.fixturegen.core.schema.query.ViewQuery;
import dev.fixturegen.core.schema.sql.Parsing;
import dev.fixturegen.core.schema.sql.ScriptException;
import dev.fixturegen.core.schema.sql.Terminals;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.sql.Lexer;
import dev.fixturegen.rows.internal.sql.Script;
import dev.fixturegen.rows.internal.sql.SqlToken;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jparsec.Parser;
import org.jparsec.Parsers;

/** Applies the statements of scripts to a draft, and reports those that cannot be applied. */
public final class Interpreter {
  private static final int MAX_DEPTH = 8;
  private static final Set<String> VERBS =
      Terminals.setOf(
          "CREATE|ALTER|DROP|RENAME|INSERT|REPLACE|MERGE|COPY|UPDATE|DELETE|TRUNCATE|SELECT|WITH|SET|USE|DO|CALL|EXEC|EXECUTE"
              + "|DECLARE|PRINT|GRANT|REVOKE|DENY|COMMENT|BEGIN|START|COMMIT|ANALYZE|VACUUM|REFRESH|REINDEX|CLUSTER|OPTIMIZE|FLUSH|LOCK|DBCC|ENABLE|DISABLE|RAISERROR|THROW");

  private final SchemaDraft schema;
  private final ScriptSyntax syntax;
  private final Grammar grammar;
  private final NestedSql nested;
  private final DataStatements data;
  private final Consumer<SqlToken> includer;

  /** Changes to tables that did not exist yet, as in a folder whose file names give no order. */
  private final List<Runnable> postponed = new ArrayList<>();

  /** The verbs of the statements whose nested SQL is being run. */
  private final Deque<String> callers = new ArrayDeque<>();

  /** Whether a condition outside the script guards all of it. */
  private boolean allGuarded;

  /**
   * An interpreter.
   *
   * @param includer reads the file that a client's include command names
   */
  Interpreter(SchemaDraft schema, Consumer<SqlToken> includer) {
    this.schema = schema;
    this.syntax = DatabasePart.of(ScriptSyntax.class, schema.dialect());
    this.grammar = new Grammar(syntax);
    this.nested = new NestedSql(schema, syntax);
    this.data = new DataStatements(schema);
    this.includer = includer;
  }

  /** An interpreter for definitions that a server wrote. */
  public static Interpreter of(SchemaDraft schema) {
    return new Interpreter(schema, include -> {});
  }

  public void run(Script script) {
    run(script, false);
  }

  /**
   * Runs the script, and tells whether it is SQL: empty, or with a statement that starts as one
   * does.
   */
  boolean run(Script script, boolean guarded) {
    try {
      boolean outer = allGuarded;
      allGuarded |= guarded;
      boolean isSql =
          run(new Splitter(new Lookahead(new Lexer(script, syntax.client())::next), syntax, false));
      allGuarded = outer;
      return isSql;
    } catch (ScriptException e) {
      schema.report(Diagnostic.error(e.position(), e.getMessage()));
      allGuarded = false;
      return true;
    }
  }

  /** Applies what had to wait for a later statement. */
  void finish() {
    postponed.forEach(Runnable::run);
  }

  private boolean run(Splitter splitter) {
    boolean isEmpty = true;
    boolean isSql = false;
    List<String> outerPath = null;
    for (var next = splitter.next(); next.isPresent(); next = splitter.next()) {
      ScriptStatement statement = allGuarded ? next.get().underCondition() : next.get();
      isEmpty = false;
      isSql |=
          statement.first().kind() == SqlToken.Kind.INCLUDE
              || VERBS.contains(statement.head().verb());
      execute(statement);
      // Until its terminator, CREATE SCHEMA takes in the statements that follow it.
      Optional<String> created = schemaCreatedBy(statement).map(schema.namespace()::spelled);
      if (created.isPresent() && !statement.terminated()) {
        outerPath = schema.namespace().searchPath();
        schema.namespace().search(List.of(created.get()));
      } else if (outerPath != null && statement.terminated()) {
        schema.namespace().search(outerPath);
        outerPath = null;
      }
    }
    return isEmpty || isSql;
  }

  private static Optional<String> schemaCreatedBy(ScriptStatement statement) {
    return statement.head().is("CREATE", "SCHEMA")
        ? statement.objectName(words("AUTHORIZATION?")).map(QualifiedName::name)
        : Optional.empty();
  }

  private void execute(ScriptStatement statement) {
    try {
      if (statement.first().kind() == SqlToken.Kind.INCLUDE) {
        includer.accept(statement.first());
        return;
      }
      changeOf(statement)
          .ifPresent(
              change -> {
                apply(change, statement, true);
                schema.rows().afterDefinition(statement.tokens());
              });
      data.note(statement);
      nested.in(statement).stream()
          .filter(tokens -> !tokens.isEmpty())
          .forEach(tokens -> runNested(tokens, statement));
    } catch (ScriptException e) {
      report(e, statement);
    }
  }

  private Optional<Consumer<SchemaDraft>> changeOf(ScriptStatement statement) {
    return syntax
        .systemCall(statement)
        .or(() -> selectInto(statement))
        .or(() -> grammar.read(statement));
  }

  private Optional<Consumer<SchemaDraft>> selectInto(ScriptStatement statement) {
    boolean creates =
        syntax.has(callers.isEmpty() ? SyntaxForm.SELECT_INTO : SyntaxForm.SELECT_INTO_IN_ROUTINES);
    if (!creates || !statement.head().verb().equals("SELECT")) {
      return Optional.empty();
    }
    Parser<QualifiedName> target =
        all(
                termExcept("INTO").skipMany(),
                words("INTO UNLOGGED? TABLE?"),
                words("TEMP|TEMPORARY").not())
            .next(QUALIFIED_NAME)
            .followedBy(REST);
    ViewQuery query = ViewQuery.parse(statement.tokens());
    return Parsing.attempt(target, statement.tokens())
        .filter(name -> !name.name().startsWith("#"))
        .map(
            name ->
                draft -> CreateTableGrammar.create(draft, name, t -> ViewColumns.add(query, t)));
  }

  private void apply(Consumer<SchemaDraft> change, ScriptStatement statement, boolean mayWait) {
    schema.setGuarded(statement.guarded());
    try {
      change.accept(schema);
    } catch (ScriptException e) {
      boolean unknownTable = e.reason() == ScriptException.Reason.UNKNOWN_TABLE;
      boolean creates =
          statement.head().verb().matches("CREATE|SELECT") && !statement.head().has("UNIQUE");
      if (unknownTable && mayWait && (creates || !statement.guarded())) {
        postponed.add(() -> apply(change, statement, false));
      } else if (!statement.guarded()
          || e.reason() == ScriptException.Reason.UNREADABLE
          || (unknownTable && creates)) {
        report(e, statement);
      }
    }
  }

  private void runNested(List<SqlToken> tokens, ScriptStatement outer) {
    if (callers.size() < MAX_DEPTH) {
      callers.push(outer.head().verb());
      try {
        run(new Splitter(Lookahead.over(tokens), syntax, true));
      } finally {
        callers.pop();
      }
    }
  }

  /**
   * Tables can do without a routine, and a string in a variable may be only the start of some SQL.
   */
  private void report(ScriptException failure, ScriptStatement statement) {
    Position position = failure.at(statement.first()).position();
    boolean minor =
        statement.head().definesRoutine()
            || callers.stream().anyMatch(verb -> verb.matches("SET|DECLARE|SELECT"));
    schema.report(
        minor
            ? Diagnostic.warning(position, failure.getMessage())
            : Diagnostic.error(position, failure.getMessage()));
    if (failure.reason() == ScriptException.Reason.UNREADABLE
        && statement.head().is("CREATE", "TABLE")) {
      statement.objectName(Parsers.always()).ifPresent(schema.tables()::leaveOut);
    }
  }
}
