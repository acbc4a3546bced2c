package dev.fixturegen.core.database.sqlserver;

import static dev.fixturegen.core.schema.ddl.Edits.doing;
import static dev.fixturegen.core.schema.ddl.Edits.oneOf;
import static dev.fixturegen.core.schema.ddl.ScriptSyntax.Evidence.DECISIVE;
import static dev.fixturegen.core.schema.sql.Terminals.COMMA;
import static dev.fixturegen.core.schema.sql.Terminals.QUALIFIED_NAME;
import static dev.fixturegen.core.schema.sql.Terminals.bracketed;
import static dev.fixturegen.core.schema.sql.Terminals.setOf;
import static dev.fixturegen.core.schema.sql.Terminals.words;

import dev.fixturegen.core.database.standard.StandardSyntax;
import dev.fixturegen.core.schema.ddl.Head;
import dev.fixturegen.core.schema.ddl.Lookahead;
import dev.fixturegen.core.schema.ddl.ScriptStatement;
import dev.fixturegen.core.schema.draft.SchemaDraft;
import dev.fixturegen.core.schema.draft.TableDraft;
import dev.fixturegen.rows.internal.database.sqlserver.SqlServerDialect;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.sql.ClientSyntax;
import dev.fixturegen.rows.internal.sql.SqlToken;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jspecify.annotations.Nullable;

/** Scripts for SQL Server. */
public final class SqlServerSyntax extends StandardSyntax {
  public SqlServerSyntax() {
    super(
        SyntaxForm.LISTS_AFTER_ADD_AND_DROP,
        SyntaxForm.LISTS_OF_DROPPED_COLUMNS,
        SyntaxForm.INDEXES_DROPPED_FROM_TABLES,
        SyntaxForm.INDEXES_QUALIFIED_BY_TABLES,
        SyntaxForm.INLINE_INDEXES,
        SyntaxForm.OPTIONAL_COMMAS,
        SyntaxForm.NAMELESS_TIMESTAMP,
        SyntaxForm.IDENTITY_IS_ALWAYS,
        SyntaxForm.SELECT_INTO,
        SyntaxForm.SELECT_INTO_IN_ROUTINES,
        SyntaxForm.VARIABLES_AS_PARAMETERS);
  }

  @Override
  public Dialect dialect() {
    return SqlServerDialect.INSTANCE;
  }

  @Override
  public Evidence evidence() {
    return new Evidence(
        Map.of(
            "^\\h*(?i:go)\\h*$",
            DECISIVE,
            "^\\h*:(?i:setvar|r) ",
            DECISIVE,
            "(?<![\\w\\])])\\[[\\p{L}_][^\\]\\n]*+]",
            DECISIVE,
            "\\(\\h*(?i:max)\\h*\\)",
            DECISIVE,
            "(?i:identity\\h*\\(\\h*\\d)",
            DECISIVE),
        setOf(
            "dbo|datetime2|datetimeoffset|smalldatetime|uniqueidentifier|rowversion|clustered|nonclustered"
                + "|getdate|getutcdate|sysdatetime|newid|newsequentialid|nocount|object_id|exec|ntext|smallmoney"
                + "|sysname|sp_rename|nocheck"),
        Map.of("nvarchar", 2, "bit", 1));
  }

  @Override
  public ClientSyntax client() {
    return new Sqlcmd();
  }

  @Override
  public ControlFlow controlFlow(boolean procedural) {
    return new TransactSqlFlow(procedural);
  }

  @Override
  public boolean startsStatement(
      Lookahead in, SqlToken previous, Head current, List<SqlToken> soFar) {
    return TransactSqlBoundaries.startsStatement(in, previous, current, soFar);
  }

  @Override
  public @Nullable Parser<Consumer<SchemaDraft>> rule(String head) {
    return head.matches("CREATE (RULE|DEFAULT)") ? SystemProcedures.snippet() : null;
  }

  @Override
  public Optional<Consumer<SchemaDraft>> systemCall(ScriptStatement statement) {
    return SystemProcedures.calledBy(statement);
  }

  @Override
  public boolean runsStrings(QualifiedName called) {
    return called.name().equalsIgnoreCase("sp_executesql");
  }

  @Override
  public DynamicIdioms dynamicIdioms(SchemaDraft schema) {
    return new DefaultLookup(schema);
  }

  @Override
  public Parser<?> plainIndex() {
    return words("INDEX");
  }

  @Override
  public Parser<BiConsumer<String, TableDraft>> tableConstraint() {
    Parser<List<QualifiedName>> clause =
        Parsers.sequence(QUALIFIED_NAME, words("TO").next(QUALIFIED_NAME), List::of);
    return words("CONNECTION")
        .next(bracketed(clause.sepBy1(COMMA)))
        .map(
            clauses ->
                (name, table) ->
                    clauses.forEach(ends -> Graphs.allow(table, name, ends.get(0), ends.get(1))));
  }

  @Override
  public Parser<Consumer<TableDraft>> tableKind() {
    return oneOf(
        List.of(
            doing("AS FILETABLE", FileTables::define),
            doing("AS NODE", Graphs::makeNode),
            doing("AS EDGE", Graphs::makeEdge)));
  }

  @Override
  public String offlineUrl(List<String> clues) {
    return "offline:mssql?version=15.0";
  }
}
