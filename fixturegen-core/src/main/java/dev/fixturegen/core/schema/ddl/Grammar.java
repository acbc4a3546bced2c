package dev.fixturegen.core.schema.ddl;

import static dev.fixturegen.core.schema.ddl.Edits.IF_NOT_EXISTS;
import static dev.fixturegen.core.schema.ddl.Edits.edit;
import static dev.fixturegen.core.schema.sql.Terminals.QUALIFIED_NAME;
import static dev.fixturegen.core.schema.sql.Terminals.REST;

import dev.fixturegen.core.schema.draft.SchemaDraft;
import dev.fixturegen.core.schema.sql.Parsing;
import dev.fixturegen.core.schema.sql.ScriptException;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Routine;
import dev.fixturegen.rows.internal.sql.SqlToken;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jparsec.Parser;
import org.jspecify.annotations.Nullable;

/** Which rule reads which statement. A rule is built when a script first needs it. */
final class Grammar {
  private final Dialect dialect;
  private final ConstraintGrammar constraints;
  private final ColumnGrammar columns;
  private final CreateTableGrammar tables;
  private final Map<String, Optional<Parser<Consumer<SchemaDraft>>>> rules = new HashMap<>();

  Grammar(Dialect dialect) {
    this.dialect = dialect;
    this.constraints = new ConstraintGrammar(dialect);
    this.columns = new ColumnGrammar(dialect, constraints);
    this.tables = new CreateTableGrammar(dialect, constraints, columns);
  }

  /** The change that a statement makes, unless it is of a kind that makes none. */
  Optional<Consumer<SchemaDraft>> read(Statement statement) {
    refuseMisspeltTable(statement);
    return rules
        .computeIfAbsent(keyOf(statement.head()), key -> Optional.ofNullable(rule(key)))
        .map(
            rule ->
                Parsing.parse(
                    rule, statement.body(), statement.first(), statement.head().toString()));
  }

  /** The change that a call of one of SQL Server's own procedures makes. */
  Consumer<SchemaDraft> readCall(List<SqlToken> call, SqlToken first) {
    Parser<Consumer<SchemaDraft>> rule =
        rules.computeIfAbsent("call", key -> Optional.of(SystemProcedures.call())).orElseThrow();
    return Parsing.parse(rule, call, first, "call");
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
          new AlterTableGrammar(dialect, constraints, columns, tables.constraint).statement();
      case "DROP TABLE" -> ObjectGrammar.dropTable();
      case "RENAME TABLE" -> ObjectGrammar.renameTables();
      case "CREATE INDEX UNIQUE" -> tables.uniqueIndex();
      case "ALTER INDEX" -> ObjectGrammar.alterIndex();
      case "DROP INDEX" -> ObjectGrammar.dropIndex();
      case "CREATE VIEW" -> ObjectGrammar.view();
      case "ALTER VIEW" -> ObjectGrammar.alterView();
      case "DROP VIEW" -> ObjectGrammar.dropView();
      case "CREATE SEQUENCE" -> SequenceGrammar.create();
      case "ALTER SEQUENCE" -> SequenceGrammar.alter();
      case "DROP SEQUENCE" -> ObjectGrammar.drop(SchemaDraft::sequences);
      case "CREATE TYPE" -> UserTypeGrammar.type(dialect);
      case "CREATE DOMAIN" -> UserTypeGrammar.domain();
      case "ALTER TYPE", "ALTER DOMAIN" -> UserTypeGrammar.alter();
      case "DROP TYPE", "DROP DOMAIN" -> ObjectGrammar.drop(schema -> schema.types().directory());
      case "CREATE PROCEDURE" -> new RoutineGrammar(dialect).create(Routine.Kind.PROCEDURE);
      case "CREATE FUNCTION" -> new RoutineGrammar(dialect).create(Routine.Kind.FUNCTION);
      case "ALTER PROCEDURE" -> new RoutineGrammar(dialect).alter(Routine.Kind.PROCEDURE);
      case "ALTER FUNCTION" -> new RoutineGrammar(dialect).alter(Routine.Kind.FUNCTION);
      case "DROP PROCEDURE" -> new RoutineGrammar(dialect).drop(Routine.Kind.PROCEDURE);
      case "DROP FUNCTION" -> new RoutineGrammar(dialect).drop(Routine.Kind.FUNCTION);
      case "ALTER SCHEMA" -> ObjectGrammar.alterSchema();
      case "DROP SCHEMA" -> ObjectGrammar.dropSchema();
      default -> ruleOfDialect(key);
    };
  }

  private @Nullable Parser<Consumer<SchemaDraft>> ruleOfDialect(String key) {
    return switch (dialect + " " + key) {
      case "SQLSERVER CREATE RULE", "SQLSERVER CREATE DEFAULT" -> SystemProcedures.snippet();
      case "POSTGRESQL SET", "H2 SET" -> ObjectGrammar.searchPath();
      case "H2 DROP ALL" ->
          edit(
              REST,
              (rest, schema) ->
                  schema.tables().all().forEach(table -> schema.tables().drop(table, true)));
      case "MYSQL USE" -> ObjectGrammar.use();
      case "MYSQL DROP DATABASE" -> ObjectGrammar.dropSchema();
      default -> null;
    };
  }

  /** Unknown kinds of object are skipped, but a slip of the keyboard must not hide a table. */
  private static void refuseMisspeltTable(Statement statement) {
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
