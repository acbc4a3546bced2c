package dev.fixturegen.core.schema.ddl;

import static dev.fixturegen.core.schema.ddl.Edits.IF_EXISTS;
import static dev.fixturegen.core.schema.ddl.Edits.IF_NOT_EXISTS;
import static dev.fixturegen.core.schema.ddl.Edits.edit;
import static dev.fixturegen.core.schema.ddl.Edits.guarded;
import static dev.fixturegen.core.schema.ddl.Edits.ignored;
import static dev.fixturegen.core.schema.ddl.Edits.inOrder;
import static dev.fixturegen.core.schema.ddl.Edits.oneOf;
import static dev.fixturegen.core.schema.ddl.Edits.placed;
import static dev.fixturegen.core.schema.sql.Terminals.ANY;
import static dev.fixturegen.core.schema.sql.Terminals.COMMA;
import static dev.fixturegen.core.schema.sql.Terminals.NAME;
import static dev.fixturegen.core.schema.sql.Terminals.NAME_LIST;
import static dev.fixturegen.core.schema.sql.Terminals.QUALIFIED_NAME;
import static dev.fixturegen.core.schema.sql.Terminals.REST;
import static dev.fixturegen.core.schema.sql.Terminals.REST_OF_ITEM;
import static dev.fixturegen.core.schema.sql.Terminals.STRING;
import static dev.fixturegen.core.schema.sql.Terminals.WORD;
import static dev.fixturegen.core.schema.sql.Terminals.all;
import static dev.fixturegen.core.schema.sql.Terminals.anyOf;
import static dev.fixturegen.core.schema.sql.Terminals.flag;
import static dev.fixturegen.core.schema.sql.Terminals.maybe;
import static dev.fixturegen.core.schema.sql.Terminals.termExcept;
import static dev.fixturegen.core.schema.sql.Terminals.words;

import dev.fixturegen.core.schema.ddl.ScriptSyntax.SyntaxForm;
import dev.fixturegen.core.schema.draft.ConstraintDraft.Kind;
import dev.fixturegen.core.schema.draft.Directory;
import dev.fixturegen.core.schema.draft.ObjectDraft;
import dev.fixturegen.core.schema.draft.SchemaDraft;
import dev.fixturegen.core.schema.draft.TableDraft;
import dev.fixturegen.core.schema.query.ViewQuery;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.sql.SqlToken;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jparsec.Parser;
import org.jparsec.Parsers;

/** Views, sequences and schemas, and the statements that drop or rename an object. */
public final class ObjectGrammar {
  /** A new name or a new schema, with the other part empty. */
  static final Parser<QualifiedName> NEW_NAME =
      Parsers.or(
          words("RENAME TO").next(QUALIFIED_NAME),
          words("SET SCHEMA").next(NAME).map(schema -> new QualifiedName(schema, "")));

  private static final Parser<List<QualifiedName>> NAMES =
      IF_EXISTS.next(QUALIFIED_NAME.sepBy1(COMMA)).followedBy(IF_EXISTS);
  private static final Parser<Boolean> CASCADE =
      flag("CASCADE").followedBy(words("RESTRICT|CONSTRAINTS?"));

  private ObjectGrammar() {}

  static QualifiedName complete(QualifiedName newName, ObjectDraft object) {
    return newName.name().isEmpty()
        ? new QualifiedName(newName.schema(), object.name().name())
        : newName;
  }

  static Parser<Consumer<SchemaDraft>> view() {
    Parser<?> trailer =
        all(anyOf("WITH CASCADED|LOCAL? CHECK OPTION", "WITH NO? DATA"), Parsers.EOF);
    return Parsers.sequence(
        IF_NOT_EXISTS,
        QUALIFIED_NAME,
        NAME_LIST.optional(List.of()),
        all(termExcept("AS").skipMany(), words("AS"))
            .next(trailer.not().next(ANY).many1())
            .followedBy(REST),
        (ifAbsent, name, columns, query) ->
            schema -> {
              if (!ifAbsent || !schema.tables().exists(name)) {
                schema
                    .tables()
                    .createView(name, SqlToken.join(query), ViewQuery.parse(query).named(columns));
              }
            });
  }

  static Parser<Consumer<SchemaDraft>> alterView() {
    Parser<Consumer<TableDraft>> change =
        oneOf(
            List.of(
                edit(
                    NEW_NAME,
                    (name, view) -> view.schema().tables().rename(view, complete(name, view))),
                edit(
                    words("RENAME COLUMN?").next(NAME),
                    words("TO").next(NAME),
                    (from, to, view) -> view.renameColumn(from, to))));
    Parser<Consumer<SchemaDraft>> rename =
        edit(
            IF_EXISTS.next(QUALIFIED_NAME),
            change,
            (name, edit, schema) -> schema.tables().find(name).ifPresent(edit));
    return oneOf(List.of(rename, view(), ignored(REST)));
  }

  static Parser<Consumer<SchemaDraft>> dropTable() {
    return edit(
        NAMES,
        CASCADE,
        (names, cascade, schema) -> names.forEach(n -> schema.tables().drop(n, cascade)));
  }

  static Parser<Consumer<SchemaDraft>> dropView() {
    return edit(
        NAMES,
        CASCADE,
        (names, cascade, schema) ->
            names.stream()
                .flatMap(name -> schema.tables().find(name).stream())
                .filter(TableDraft::isView)
                .forEach(view -> schema.tables().drop(view, cascade)));
  }

  static Parser<Consumer<SchemaDraft>> renameTables() {
    Parser<Consumer<SchemaDraft>> one =
        edit(
            QUALIFIED_NAME,
            words("TO").next(QUALIFIED_NAME),
            (from, to, schema) -> schema.tables().rename(schema.tables().get(from), to));
    return guarded(IF_EXISTS, inOrder(placed(one).sepBy1(COMMA)));
  }

  /** An index that we do not know constrained nothing. */
  static Parser<Consumer<SchemaDraft>> dropIndex(ScriptSyntax syntax) {
    boolean byTable = syntax.has(SyntaxForm.INDEXES_QUALIFIED_BY_TABLES);
    Parser<Consumer<SchemaDraft>> one =
        edit(
            QUALIFIED_NAME,
            words("ON").next(QUALIFIED_NAME).asOptional().followedBy(REST_OF_ITEM),
            (index, on, schema) ->
                on.map(name -> schema.tables().find(name).stream())
                    .orElseGet(() -> ownersOf(index, byTable, schema))
                    .forEach(
                        t ->
                            t.constraints()
                                .drop(
                                    index.name(), k -> k != Kind.FOREIGN_KEY && k != Kind.CHECK)));
    return all(words("CONCURRENTLY?"), IF_EXISTS).next(inOrder(one.sepBy1(COMMA)));
  }

  static Parser<Consumer<SchemaDraft>> alterIndex() {
    Parser<Consumer<SchemaDraft>> rename =
        edit(
            IF_EXISTS.next(QUALIFIED_NAME),
            words("RENAME TO").next(NAME),
            (index, to, schema) ->
                ownersOf(index, false, schema)
                    .forEach(t -> t.constraints().rename(index.name(), to)));
    return rename.or(ignored(REST));
  }

  static <T extends ObjectDraft> Parser<Consumer<SchemaDraft>> drop(
      Function<SchemaDraft, Directory<T>> kind) {
    return edit(
        NAMES.followedBy(REST),
        (names, schema) ->
            names.forEach(
                name -> kind.apply(schema).find(name).ifPresent(kind.apply(schema)::remove)));
  }

  public static Parser<Consumer<SchemaDraft>> dropSchema() {
    return edit(
        NAMES.followedBy(REST), (names, schema) -> names.forEach(n -> schema.dropSchema(n.name())));
  }

  static Parser<Consumer<SchemaDraft>> alterSchema() {
    Parser<QualifiedName> object =
        all(words("TRANSFER"), maybe(WORD, words("::"))).next(QUALIFIED_NAME);
    return oneOf(
        List.of(
            edit(
                NAME,
                words("RENAME TO").next(NAME),
                (from, to, schema) -> schema.renameSchema(from, to)),
            edit(
                NAME,
                object,
                (to, name, schema) ->
                    schema.renameObject(name, new QualifiedName(to, name.name()))),
            ignored(REST)));
  }

  public static Parser<Consumer<SchemaDraft>> searchPath() {
    Parser<List<String>> schemas = NAME.or(STRING).sepBy1(COMMA);
    Parser<Consumer<SchemaDraft>> set =
        edit(
            words("LOCAL|SESSION? SEARCH_PATH|SCHEMA TO|=?").next(schemas),
            (names, schema) ->
                schema
                    .namespace()
                    .search(
                        names.stream()
                            .filter(
                                name ->
                                    !name.matches("(?i)|\\$user|default")
                                        && !schema.dialect().isSystemSchema(name))
                            .toList()));
    return set.or(ignored(REST));
  }

  private static Stream<TableDraft> ownersOf(
      QualifiedName index, boolean byTable, SchemaDraft schema) {
    return schema.tables().all().stream()
        .filter(
            table -> {
              QualifiedName name = table.name();
              String qualifier = byTable ? name.name() : name.schema();
              return index.schema().isEmpty() || index.schema().equalsIgnoreCase(qualifier);
            });
  }
}
