package dev.fixturegen.core.schema.ddl;

import static dev.fixturegen.core.schema.ddl.Edits.IF_NOT_EXISTS;
import static dev.fixturegen.core.schema.ddl.Edits.edit;
import static dev.fixturegen.core.schema.sql.Terminals.QUALIFIED_NAME;
import static dev.fixturegen.core.schema.sql.Terminals.REST;

import dev.fixturegen.core.schema.draft.SchemaDraft;
import dev.fixturegen.core.schema.sql.Parsing;
import dev.fixturegen.core.schema.sql.ScriptException;
import dev.fixturegen.rows.internal.schema.Routine;
import dev.fixturegen.rows.internal.sql.SqlToken;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jparsec.Parser;
import org.jspecify.annotations.Nullable;

/** Which rule reads which statement. A rule is built when a script first needs it. */
final class Grammar {
  private final ScriptSyntax syntax;
  private final ConstraintGrammar constraints;
  private final ColumnGrammar columns;
  private final CreateTableGrammar tables;
  private final Map<String, Optional<Parser<Consumer<SchemaDraft>>>> rules = new HashMap<>();

  Grammar(ScriptSyntax syntax) {
    this.syntax = syntax;
    this.constraints = new ConstraintGrammar(syntax);
    this.columns = new ColumnGrammar(syntax, constraints);
    this.tables = new CreateTableGrammar(syntax, constraints, columns);
  }

  /** The change that a statement makes, unless it is of a kind that makes none. */
  Optional<Consumer<SchemaDraft>> read(ScriptStatement statement) {
    refuseMisspeltTable(statement);
    return rules
        .computeIfAbsent(keyOf(statement.head()), key -> Optional.ofNullable(rule(key)))
        .map(
            rule ->
                Parsing.parse(
                    rule, statement.body(), statement.first(), statement.head().toString()));
  }

  private static String keyOf(Head head) {
    if (head.isTemporary()) {
      return head.verb() + " TEMPORARY";
    }
    boolean replacesTable = head.has("REPLACE") && head.kind().equals("TABLE");
    return head + (head.has("UNIQUE") ? " UNIQUE" : replacesTable ? " REPLACE" : "");
  }

  private @Nullable Parser<Consumer<SchemaDraft>> rule(String key) {
    return switch (key) {
      case "CREATE TABLE" -> tables.table(false);
      case "CREATE TABLE REPLACE" -> tables.table(true);
      case "CREATE TEMPORARY" ->
          edit(
              IF_NOT_EXISTS.next(QUALIFIED_NAME).followedBy(REST),
              (name, schema) -> schema.tables().leaveOut(name));
      case "ALTER TABLE" ->
          new AlterTableGrammar(syntax, constraints, columns, tables.constraint).statement();
      case "DROP TABLE" -> ObjectGrammar.dropTable();
      case "RENAME TABLE" -> ObjectGrammar.renameTables();
      case "CREATE INDEX UNIQUE" -> tables.uniqueIndex();
      case "ALTER INDEX" -> ObjectGrammar.alterIndex();
      case "DROP INDEX" -> ObjectGrammar.dropIndex(syntax);
      case "CREATE VIEW" -> ObjectGrammar.view();
      case "ALTER VIEW" -> ObjectGrammar.alterView();
      case "DROP VIEW" -> ObjectGrammar.dropView();
      case "CREATE SEQUENCE" -> SequenceGrammar.create();
      case "ALTER SEQUENCE" -> SequenceGrammar.alter();
      case "DROP SEQUENCE" -> ObjectGrammar.drop(SchemaDraft::sequences);
      case "CREATE TYPE" -> UserTypeGrammar.type(syntax);
      case "CREATE DOMAIN" -> UserTypeGrammar.domain();
      case "ALTER TYPE", "ALTER DOMAIN" -> UserTypeGrammar.alter();
      case "DROP TYPE", "DROP DOMAIN" -> ObjectGrammar.drop(schema -> schema.types().directory());
      case "CREATE PROCEDURE" -> new RoutineGrammar(syntax).create(Routine.Kind.PROCEDURE);
      case "CREATE FUNCTION" -> new RoutineGrammar(syntax).create(Routine.Kind.FUNCTION);
      case "ALTER PROCEDURE" -> new RoutineGrammar(syntax).alter(Routine.Kind.PROCEDURE);
      case "ALTER FUNCTION" -> new RoutineGrammar(syntax).alter(Routine.Kind.FUNCTION);
      case "DROP PROCEDURE" -> new RoutineGrammar(syntax).drop(Routine.Kind.PROCEDURE);
      case "DROP FUNCTION" -> new RoutineGrammar(syntax).drop(Routine.Kind.FUNCTION);
      case "ALTER SCHEMA" -> ObjectGrammar.alterSchema();
      case "DROP SCHEMA" -> ObjectGrammar.dropSchema();
      default -> syntax.rule(key);
    };
  }

  /** Unknown kinds of object are skipped, but a slip of the keyboard must not hide a table. */
  private static void refuseMisspeltTable(ScriptStatement statement) {
    Head head = statement.head();
    String kind = head.kind();
    if (kind.equals("TABLE")
        || !head.verb().matches("CREATE|ALTER")
        || statement.body().isEmpty()) {
      return;
    }
    long shared = "TABLE".chars().filter(letter -> kind.indexOf(letter) >= 0).count();
    if (statement.body().get(0).is("TABLE") || (shared >= 4 && kind.length() <= 6)) {
      SqlToken word = statement.tokens().get(head.length() - 1);
      throw ScriptException.unreadable(
          word,
          "Cannot read this %s: \"%s\" is unexpected (expected TABLE)."
              .formatted(head.verb(), word));
    }
  }
}
