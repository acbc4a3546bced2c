package dev.fixturegen.core.schema.ddl;

import static dev.fixturegen.core.schema.ddl.Edits.IF_EXISTS;
import static dev.fixturegen.core.schema.ddl.Edits.IF_NOT_EXISTS;
import static dev.fixturegen.core.schema.ddl.Edits.edit;
import static dev.fixturegen.core.schema.ddl.Edits.ignored;
import static dev.fixturegen.core.schema.ddl.Edits.inOrder;
import static dev.fixturegen.core.schema.sql.Terminals.ANY;
import static dev.fixturegen.core.schema.sql.Terminals.COMMA;
import static dev.fixturegen.core.schema.sql.Terminals.NAME;
import static dev.fixturegen.core.schema.sql.Terminals.NUMBER;
import static dev.fixturegen.core.schema.sql.Terminals.QUALIFIED_NAME;
import static dev.fixturegen.core.schema.sql.Terminals.REST;
import static dev.fixturegen.core.schema.sql.Terminals.REST_OF_ITEM;
import static dev.fixturegen.core.schema.sql.Terminals.all;
import static dev.fixturegen.core.schema.sql.Terminals.anyOf;
import static dev.fixturegen.core.schema.sql.Terminals.bracketed;
import static dev.fixturegen.core.schema.sql.Terminals.flag;
import static dev.fixturegen.core.schema.sql.Terminals.maybe;
import static dev.fixturegen.core.schema.sql.Terminals.onlyIf;
import static dev.fixturegen.core.schema.sql.Terminals.token;
import static dev.fixturegen.core.schema.sql.Terminals.words;

import dev.fixturegen.core.schema.ddl.ScriptSyntax.SyntaxForm;
import dev.fixturegen.core.schema.draft.RoutineDraft;
import dev.fixturegen.core.schema.draft.RoutineDraft.Parameter;
import dev.fixturegen.core.schema.draft.SchemaDraft;
import dev.fixturegen.core.schema.sql.Terminals;
import dev.fixturegen.rows.internal.schema.Routine.Kind;
import dev.fixturegen.rows.internal.schema.Routine.Mode;
import dev.fixturegen.rows.internal.sql.TypeName;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jparsec.Parser;
import org.jparsec.Parsers;

/** The heads of procedures and functions, from after CREATE, ALTER or DROP and the kind. */
final class RoutineGrammar {
  private static final Parser<TypeName> TYPE =
      all(QUALIFIED_NAME, words("% TYPE|ROWTYPE")).retn(TypeName.UNKNOWN).or(Terminals.TYPE);

  private final ScriptSyntax syntax;
  private final Parser<List<Parameter>> parameters;

  RoutineGrammar(ScriptSyntax syntax) {
    this.syntax = syntax;
    this.parameters =
        syntax.has(SyntaxForm.VARIABLES_AS_PARAMETERS)
            ? bracketed(variable().sepBy(COMMA)).or(variable().sepBy(COMMA))
            : bracketed(parameter().sepBy(COMMA));
  }

  Parser<Consumer<SchemaDraft>> create(Kind kind) {
    Parser<Optional<TypeName>> result =
        words("RETURNS")
            .next(Parsers.or(words("SETOF|TABLE"), all(NAME, words("TABLE"))).not())
            .next(TYPE)
            .asOptional();
    Parser<?> bodyFollows =
        onlyIf(syntax.has(SyntaxForm.VARIABLES_AS_PARAMETERS), words("AS|WITH|FOR|RETURNS").not())
            .not();
    return Parsers.sequence(
        IF_NOT_EXISTS.next(QUALIFIED_NAME).followedBy(maybe(words(";"), NUMBER)),
        parameters.followedBy(bodyFollows),
        result,
        ANY.many(),
        (name, parameters, type, body) ->
            schema ->
                schema
                    .routines()
                    .put(name, new RoutineDraft(kind, parameters, type.orElse(null), body)));
  }

  /** SQL Server's ALTER defines the routine anew, and PostgreSQL's may rename it. */
  Parser<Consumer<SchemaDraft>> alter(Kind kind) {
    if (syntax.has(SyntaxForm.VARIABLES_AS_PARAMETERS)) {
      return create(kind);
    }
    Parser<Consumer<SchemaDraft>> rename =
        edit(
            existing(kind),
            ObjectGrammar.NEW_NAME,
            (routines, name, schema) ->
                routines
                    .apply(schema)
                    .forEach(
                        r ->
                            schema
                                .routines()
                                .directory()
                                .rename(r, ObjectGrammar.complete(name, r))));
    return rename.or(ignored(REST));
  }

  Parser<Consumer<SchemaDraft>> drop(Kind kind) {
    Parser<Consumer<SchemaDraft>> one =
        edit(
            existing(kind),
            (routines, schema) ->
                routines.apply(schema).forEach(schema.routines().directory()::remove));
    return IF_EXISTS.next(inOrder(one.sepBy1(COMMA))).followedBy(REST);
  }

  private Parser<Function<SchemaDraft, List<RoutineDraft>>> existing(Kind kind) {
    return Parsers.sequence(
        QUALIFIED_NAME,
        parameters.asOptional(),
        (name, given) -> schema -> schema.routines().matching(name, kind, given));
  }

  private static Parser<Parameter> variable() {
    return Parsers.sequence(
        token("a parameter", token -> token.keyword().startsWith("@")),
        words("AS?").next(TYPE).followedBy(words("VARYING? NOT? NULL?")),
        all(words("="), Terminals.VALUE).succeeds(),
        flag("OUT|OUTPUT"),
        // Such a parameter takes a table, and is empty by default.
        flag("READONLY"),
        (name, type, optional, output, table) ->
            new Parameter(name.value(), type, output ? Mode.INOUT : Mode.IN, optional || table));
  }

  private static Parser<Parameter> parameter() {
    Parser<Mode> mode =
        Parsers.or(
            anyOf("INOUT", "IN OUT").retn(Mode.INOUT),
            words("OUT").retn(Mode.OUT),
            words("IN|VARIADIC").retn(Mode.IN));
    Parser<String> unnamed = all(TYPE, words(",|)|DEFAULT|=")).peek().retn("");
    return Parsers.sequence(
        mode.optional(Mode.IN),
        unnamed.or(NAME),
        mode.asOptional(),
        TYPE,
        flag("DEFAULT|=").followedBy(REST_OF_ITEM),
        (before, name, after, type, optional) ->
            new Parameter(name, type, after.orElse(before), optional));
  }
}
