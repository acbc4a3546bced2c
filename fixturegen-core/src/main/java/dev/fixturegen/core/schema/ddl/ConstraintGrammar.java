package dev.fixturegen.core.schema.ddl;

import static dev.fixturegen.core.schema.ddl.Edits.IF_NOT_EXISTS;
import static dev.fixturegen.core.schema.ddl.Edits.doing;
import static dev.fixturegen.core.schema.ddl.Edits.edit;
import static dev.fixturegen.core.schema.ddl.Edits.ignored;
import static dev.fixturegen.core.schema.ddl.Edits.inOrder;
import static dev.fixturegen.core.schema.ddl.Edits.oneOf;
import static dev.fixturegen.core.schema.sql.Terminals.BRACKETED_TEXT;
import static dev.fixturegen.core.schema.sql.Terminals.COMMA;
import static dev.fixturegen.core.schema.sql.Terminals.GROUP;
import static dev.fixturegen.core.schema.sql.Terminals.HERE;
import static dev.fixturegen.core.schema.sql.Terminals.NAME;
import static dev.fixturegen.core.schema.sql.Terminals.NUMBER;
import static dev.fixturegen.core.schema.sql.Terminals.QUALIFIED_NAME;
import static dev.fixturegen.core.schema.sql.Terminals.STRING;
import static dev.fixturegen.core.schema.sql.Terminals.TERM;
import static dev.fixturegen.core.schema.sql.Terminals.all;
import static dev.fixturegen.core.schema.sql.Terminals.anyOf;
import static dev.fixturegen.core.schema.sql.Terminals.beforeItemEnd;
import static dev.fixturegen.core.schema.sql.Terminals.bracketed;
import static dev.fixturegen.core.schema.sql.Terminals.maybe;
import static dev.fixturegen.core.schema.sql.Terminals.nameExcept;
import static dev.fixturegen.core.schema.sql.Terminals.onlyIf;
import static dev.fixturegen.core.schema.sql.Terminals.termExcept;
import static dev.fixturegen.core.schema.sql.Terminals.text;
import static dev.fixturegen.core.schema.sql.Terminals.words;
import static java.util.Objects.requireNonNull;

import dev.fixturegen.core.schema.ddl.ScriptSyntax.SyntaxForm;
import dev.fixturegen.core.schema.draft.ConstraintDraft;
import dev.fixturegen.core.schema.draft.ConstraintDraft.Kind;
import dev.fixturegen.rows.internal.schema.ForeignKey.Action;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.jparsec.Parser;
import org.jparsec.Parsers;
import org.jspecify.annotations.Nullable;

/** Keys, references and checks, whether written on a column or on the table. */
final class ConstraintGrammar {
  static final Parser<?> INDEX_METHOD = all(words("USING"), nameExcept("INDEX"));

  private static final Parser<?> CLUSTERING = words("CLUSTERED|NONCLUSTERED? HASH?");
  private static final Parser<?> NULLS = maybe(words("NULLS NOT|ALL? DISTINCT"));

  private static final Parser<List<String>> KEY_COLUMNS =
      bracketed(maybe(words("PERIOD"), NAME.peek()).next(NAME).sepBy1(COMMA));
  private static final Pattern PERIOD = Pattern.compile("(?i), ?PERIOD [^),]");

  private final ScriptSyntax syntax;

  /** {@code CONSTRAINT name}, or the empty name. */
  final Parser<String> label;

  /** The columns or expressions of a key, in brackets. */
  final Parser<List<Part>> parts;

  /** What may follow a constraint. */
  final Parser<Consumer<ConstraintDraft>> attributes;

  /** A plain column, or with no column an expression. */
  record Part(@Nullable String column, String sql) {}

  ConstraintGrammar(ScriptSyntax syntax) {
    this.syntax = syntax;
    // H2 writes a constraint's schema before its name.
    Parser<String> name =
        maybe(NAME, words(".")).next(nameExcept("PRIMARY|UNIQUE|FOREIGN|CHECK|DEFAULT"));
    this.label = all(words("CONSTRAINT"), IF_NOT_EXISTS).next(name.optional("")).optional("");
    this.parts = bracketed(part().sepBy1(COMMA));
    this.attributes = inOrder(beforeItemEnd(attribute()).many());
  }

  /** A constraint among a table's elements. */
  Parser<Supplier<ConstraintDraft>> onTable() {
    Parser<String> indexName = IF_NOT_EXISTS.next(nameExcept("USING").optional(""));
    Parser<List<Part>> keyParts = maybe(INDEX_METHOD).next(parts);
    return described(
        Parsers.or(
            key(all(words("PRIMARY KEY"), CLUSTERING).next(indexName), Kind.PRIMARY_KEY, keyParts),
            key(
                all(words("UNIQUE KEY|INDEX?"), NULLS, CLUSTERING).next(indexName),
                Kind.UNIQUE,
                keyParts),
            onlyIf(
                syntax.has(SyntaxForm.INLINE_INDEXES),
                key(
                    words("INDEX").next(NAME).followedBy(all(words("UNIQUE"), CLUSTERING)),
                    Kind.UNIQUE_INDEX,
                    parts)),
            reference(words("FOREIGN KEY").next(indexName), KEY_COLUMNS),
            check()));
  }

  /** A constraint on a column, where SQL Server also takes one that lists its own columns. */
  Parser<Supplier<ConstraintDraft>> onColumn() {
    Parser<List<Part>> own = parts.optional(List.of()).followedBy(maybe(words("ASC|DESC")));
    Parser<?> primary =
        words("PRIMARY KEY").or(onlyIf(syntax.has(SyntaxForm.KEY_MEANS_PRIMARY_KEY), words("KEY")));
    return described(
        Parsers.or(
            key(all(primary, CLUSTERING).retn(""), Kind.PRIMARY_KEY, own),
            key(all(words("UNIQUE KEY?"), NULLS, CLUSTERING).retn(""), Kind.UNIQUE, own),
            reference(maybe(words("FOREIGN KEY")).retn(""), KEY_COLUMNS.optional(List.of())),
            check()));
  }

  static ConstraintDraft key(Kind kind, List<Part> parts) {
    return parts.stream().allMatch(part -> part.column() != null)
        ? ConstraintDraft.key(kind, parts.stream().map(p -> requireNonNull(p.column())).toList())
        : ConstraintDraft.keyOnExpressions(parts.stream().map(Part::sql).toList()).as(kind);
  }

  private static Parser<Supplier<ConstraintDraft>> key(
      Parser<String> head, Kind kind, Parser<List<Part>> keyParts) {
    return Parsers.sequence(head, keyParts, (name, parts) -> () -> key(kind, parts).named(name));
  }

  private static Parser<Supplier<ConstraintDraft>> reference(
      Parser<String> head, Parser<List<String>> ownColumns) {
    return Parsers.sequence(
        head,
        ownColumns.withSource(),
        words("REFERENCES").next(QUALIFIED_NAME),
        KEY_COLUMNS.optional(List.of()),
        (name, columns, parent, parentColumns) ->
            () ->
                ConstraintDraft.reference(columns.getValue(), parent, parentColumns)
                    .endsInPeriod(PERIOD.matcher(columns.getSource()).find())
                    .named(name));
  }

  private static Parser<Supplier<ConstraintDraft>> check() {
    return all(words("CHECK"), maybe(words("NOT FOR REPLICATION")))
        .next(BRACKETED_TEXT)
        .map(condition -> () -> ConstraintDraft.check(condition));
  }

  private Parser<Supplier<ConstraintDraft>> described(Parser<Supplier<ConstraintDraft>> body) {
    return Parsers.sequence(
        HERE,
        label,
        body,
        attributes,
        (place, name, maker, details) ->
            () -> {
              ConstraintDraft constraint = maker.get().named(name).at(place);
              details.accept(constraint);
              return constraint;
            });
  }

  private Parser<Part> part() {
    Parser<Part> prefix =
        Parsers.sequence(
            NAME,
            bracketed(NUMBER),
            (column, length) ->
                new Part(null, "left(" + syntax.dialect().quote(column) + ", " + length + ")"));
    Parser<Part> plain =
        Parsers.or(NAME, bracketed(nameExcept("TRUE|FALSE|NULL")))
            .notFollowedBy(words("(|."))
            .map(column -> new Part(column, syntax.dialect().quote(column)));
    Parser<Part> expression =
        text(all(maybe(QUALIFIED_NAME), GROUP)).map(sql -> new Part(null, sql));
    Parser<?> ordering = Parsers.or(QUALIFIED_NAME, GROUP).skipMany();
    return Parsers.or(onlyIf(syntax.has(SyntaxForm.KEY_PREFIXES), prefix), plain, expression)
        .followedBy(ordering);
  }

  private Parser<Consumer<ConstraintDraft>> attribute() {
    Parser<Action> action =
        Parsers.or(
            words("CASCADE").retn(Action.CASCADE),
            words("SET NULL").retn(Action.SET_NULL).followedBy(maybe(GROUP)),
            words("SET DEFAULT").retn(Action.SET_DEFAULT).followedBy(maybe(GROUP)),
            anyOf("NO ACTION", "RESTRICT").retn(Action.NO_ACTION));
    return oneOf(
        List.of(
            edit(words("ON DELETE").next(action), (a, constraint) -> constraint.onDelete(a)),
            edit(words("ON UPDATE").next(action), (a, constraint) -> constraint.onUpdate(a)),
            edit(words("WHERE").next(predicate()), (sql, constraint) -> constraint.where(sql)),
            doing("DEFERRABLE", constraint -> constraint.deferrable(true)),
            doing("INITIALLY DEFERRED", constraint -> constraint.deferrable(true)),
            doing("NOT DEFERRABLE", constraint -> constraint.deferrable(false)),
            doing("NOT ENFORCED", constraint -> constraint.enforced(false)),
            doing("ENFORCED", constraint -> constraint.enforced(true)),
            doing("NO INHERIT", ConstraintDraft::notInherited),
            ignored(storage())));
  }

  private static Parser<String> predicate() {
    return text(termExcept(",|WITH|ON|FILESTREAM_ON").skipMany1());
  }

  /** Where and how the index behind a constraint is kept. */
  private Parser<?> storage() {
    return Parsers.or(
        anyOf(
            "INITIALLY IMMEDIATE",
            "MATCH FULL|PARTIAL|SIMPLE",
            "NOT FOR REPLICATION",
            "NOT VALID",
            "NULLS NOT? DISTINCT",
            "NOT? IGNORED",
            "NOCHECK|VISIBLE|INVISIBLE|INHERIT"),
        all(words("WITH|INCLUDE"), GROUP),
        all(
            words("WITH"),
            all(
                    words(
                        "FILLFACTOR|PAD_INDEX|IGNORE_DUP_KEY|DROP_EXISTING|STATISTICS_NORECOMPUTE|SORT_IN_TEMPDB"),
                    maybe(words("="), TERM))
                .sepBy1(COMMA)),
        all(words("KEY_BLOCK_SIZE =?"), NUMBER),
        all(maybe(words("USING INDEX")), words("TABLESPACE"), TERM),
        all(words("ON|FILESTREAM_ON"), nameExcept("DELETE|UPDATE"), maybe(GROUP)),
        onlyIf(syntax.has(SyntaxForm.INDEX_AFTER_CONSTRAINT), all(words("INDEX"), QUALIFIED_NAME)),
        all(words("COMMENT|ENGINE_ATTRIBUTE|SECONDARY_ENGINE_ATTRIBUTE =?"), STRING),
        INDEX_METHOD);
  }
}
