package dev.fixturegen.core.schema.ddl;

import static dev.fixturegen.core.schema.sql.Terminals.QUALIFIED_NAME;
import static dev.fixturegen.core.schema.sql.Terminals.REST;
import static dev.fixturegen.core.schema.sql.Terminals.setOf;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Position;
import dev.fixturegen.core.schema.ddl.ScriptSyntax.SyntaxForm;
import dev.fixturegen.core.schema.draft.RoutineDraft;
import dev.fixturegen.core.schema.draft.SchemaDraft;
import dev.fixturegen.core.schema.sql.Parsing;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.sql.Lexer;
import dev.fixturegen.rows.internal.sql.Script;
import dev.fixturegen.rows.internal.sql.SqlToken;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the statements inside another: in a DO block, in dynamic SQL, or in a routine that the
 * script calls. Migrations use all three to make a change only if it is needed.
 */
final class NestedSql {

  private static final Pattern DEFINITION =
      Pattern.compile(
          "(?is)(?:\\s|--[^\\n]*+|/\\*.*?\\*/)*+(?:IF\\b.*?\\b)?(?:CREATE|ALTER|DROP)\\s+(?:OR\\s+\\w+\\s+|UNIQUE\\s+\\w*\\s*)?"
              + "(TABLE|INDEX|VIEW|TYPE|SEQUENCE|PROC|PROCEDURE|FUNCTION|RULE|DEFAULT)\\b(.*)");
  private static final Pattern DATA =
      Pattern.compile("(?i)\\s*(INSERT\\s+INTO|UPDATE\\s+\\S+\\s+SET|DELETE\\s+FROM)\\s");
  private static final Pattern NO_CHANGE_OF_SHAPE =
      Pattern.compile(
          "(?is)\\b(?:OWNER\\s+TO|ENABLE|DISABLE|NOCHECK|CHECK\\s+CONSTRAINT|CONVERT\\s+TO|REBUILD)\\b");
  private static final Set<String> RUN_STRINGS = setOf("EXEC|EXECUTE|SET|DECLARE|PREPARE|SELECT");
  private static final Set<String> JOIN_STRINGS =
      setOf("+|CONCAT|CONCAT_WS|FORMAT|REPLACE|QUOTENAME");

  private final SchemaDraft schema;
  private final ScriptSyntax syntax;
  private final ScriptSyntax.DynamicIdioms idioms;

  NestedSql(SchemaDraft schema, ScriptSyntax syntax) {
    this.schema = schema;
    this.syntax = syntax;
    this.idioms = syntax.dynamicIdioms(schema);
  }

  /** The tokens of each piece of SQL that the statement runs. */
  List<List<SqlToken>> in(ScriptStatement statement) {
    String verb = statement.head().verb();
    if (verb.equals("DO")) {
      return contentsOf(statement.tokens());
    }
    if (verb.equals("BEGIN")
        && statement.body().size() > 2
        && statement.body().get(1).is("ATOMIC")) {
      return List.of(statement.body().subList(2, statement.body().size()));
    }
    Optional<RoutineDraft> called =
        calledName(statement).flatMap(schema.routines().directory()::find);
    if (called.isPresent()) {
      List<SqlToken> body = called.get().body();
      return syntax.has(SyntaxForm.QUOTED_BODIES) ? contentsOf(body) : List.of(body);
    }
    return RUN_STRINGS.contains(verb) && runsItsStrings(statement)
        ? dynamic(statement.tokens())
        : List.of();
  }

  /** The procedure that a statement calls, if that is what it does. */
  static Optional<QualifiedName> calledName(ScriptStatement statement) {
    if (!statement.head().verb().matches("EXEC|EXECUTE|CALL|PERFORM|SELECT")) {
      return Optional.empty();
    }
    List<SqlToken> call = statement.call();
    return Parsing.attempt(
        QUALIFIED_NAME.followedBy(REST), call.subList(0, Math.min(call.size(), 7)));
  }

  private List<List<SqlToken>> contentsOf(List<SqlToken> tokens) {
    return tokens.stream().filter(SqlToken::isString).map(this::tokensOf).toList();
  }

  private List<SqlToken> tokensOf(SqlToken literal) {
    return new Lexer(Script.within(literal), syntax.client()).rest();
  }

  /** A string that is printed, or passed to some other procedure, is only text. */
  private boolean runsItsStrings(ScriptStatement statement) {
    List<SqlToken> body = statement.body();
    return switch (statement.head().verb()) {
      case "SELECT" -> body.stream().anyMatch(token -> token.keyword().startsWith("@"));
      case "EXEC", "EXECUTE" -> calledName(statement).map(syntax::runsStrings).orElse(true);
      default -> true;
    };
  }

  private List<List<SqlToken>> dynamic(List<SqlToken> tokens) {
    boolean joined =
        tokens.stream().anyMatch(t -> t.is("||") || JOIN_STRINGS.contains(t.keyword()));
    idioms.note(tokens);
    List<List<SqlToken>> pieces = new ArrayList<>();
    for (SqlToken token : tokens) {
      Matcher definition = DEFINITION.matcher(token.isString() ? token.value() : "");
      if (!definition.matches()) {
        if (!joined && token.isString() && DATA.matcher(token.value()).lookingAt()) {
          pieces.add(tokensOf(token));
        }
        continue;
      }
      if (!joined) {
        pieces.add(tokensOf(token));
      } else if (definition.group(1).equalsIgnoreCase("TABLE")
          && !NO_CHANGE_OF_SHAPE.matcher(SqlToken.join(tokens)).find()
          && !idioms.apply(tokens)) {
        schema.report(Diagnostic.warning(Position.of(token), ScriptStatement.DYNAMIC));
      }
    }
    return pieces;
  }
}
