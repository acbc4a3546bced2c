package dev.fixturegen.core.schema.ddl;

import static dev.fixturegen.core.schema.ddl.Edits.IF_NOT_EXISTS;
import static dev.fixturegen.core.schema.ddl.Edits.edit;
import static dev.fixturegen.core.schema.ddl.Edits.ignored;
import static dev.fixturegen.core.schema.ddl.Edits.inOrder;
import static dev.fixturegen.core.schema.ddl.Edits.oneOf;
import static dev.fixturegen.core.schema.sql.Terminals.ANY;
import static dev.fixturegen.core.schema.sql.Terminals.COMMA;
import static dev.fixturegen.core.schema.sql.Terminals.GROUP;
import static dev.fixturegen.core.schema.sql.Terminals.HERE;
import static dev.fixturegen.core.schema.sql.Terminals.NAME;
import static dev.fixturegen.core.schema.sql.Terminals.NAME_LIST;
import static dev.fixturegen.core.schema.sql.Terminals.OPEN;
import static dev.fixturegen.core.schema.sql.Terminals.QUALIFIED_NAME;
import static dev.fixturegen.core.schema.sql.Terminals.REST_OF_ITEM;
import static dev.fixturegen.core.schema.sql.Terminals.TERM;
import static dev.fixturegen.core.schema.sql.Terminals.WORD;
import static dev.fixturegen.core.schema.sql.Terminals.all;
import static dev.fixturegen.core.schema.sql.Terminals.bracketed;
import static dev.fixturegen.core.schema.sql.Terminals.maybe;
import static dev.fixturegen.core.schema.sql.Terminals.onlyIf;
import static dev.fixturegen.core.schema.sql.Terminals.termExcept;
import static dev.fixturegen.core.schema.sql.Terminals.words;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Position;
import dev.fixturegen.core.schema.ddl.ScriptSyntax.SyntaxForm;
import dev.fixturegen.core.schema.draft.ConstraintDraft;
import dev.fixturegen.core.schema.draft.SchemaDraft;
import dev.fixturegen.core.schema.draft.TableDraft;
import dev.fixturegen.core.schema.draft.TableDraft.Copied;
import dev.fixturegen.core.schema.draft.ViewColumns;
import dev.fixturegen.core.schema.query.ViewQuery;
import dev.fixturegen.core.schema.sql.ScriptException;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.jparsec.Parser;
import org.jparsec.Parsers;

/** CREATE TABLE and CREATE UNIQUE INDEX, from after those words. */
final class CreateTableGrammar {
  private static final Parser<?> QUERY_START =
      all(OPEN.skipMany(), words("SELECT|WITH|TABLE|VALUES"));

  private final ScriptSyntax syntax;
  private final ConstraintGrammar constraints;
  private final ColumnGrammar columns;

  /** A constraint, or an index that constrains nothing. */
  final Parser<Consumer<TableDraft>> constraint;

  CreateTableGrammar(ScriptSyntax syntax, ConstraintGrammar constraints, ColumnGrammar columns) {
    this.syntax = syntax;
    this.constraints = constraints;
    this.columns = columns;
    this.constraint =
        oneOf(
            List.of(
                edit(constraints.onTable(), (maker, table) -> table.constraints().add(maker.get())),
                exclusion(),
                edit(
                    constraints.label,
                    syntax.tableConstraint().followedBy(constraints.attributes),
                    (name, add, table) -> add.accept(name, table)),
                edit(
                    constraints.label.followedBy(words("NOT NULL")),
                    NAME.followedBy(constraints.attributes),
                    (name, column, table) -> table.constraints().addNotNull(name, column)),
                ignored(all(syntax.plainIndex(), termExcept(",").skipMany1())),
                ignored(all(words("PERIOD FOR SYSTEM_TIME"), GROUP)),
                edit(
                    words("PERIOD FOR").next(NAME),
                    NAME_LIST,
                    (name, ends, table) -> table.constraints().addPeriod(name, ends))));
  }

  /**
   * The statement.
   *
   * @param replace whether it says OR REPLACE
   */
  Parser<Consumer<SchemaDraft>> table(boolean replace) {
    Parser<Consumer<TableDraft>> body =
        oneOf(
            List.of(
                partition(),
                typed(),
                syntax.tableKind().followedBy(tail()),
                like(),
                fromQuery(),
                elements()));
    return Parsers.sequence(
        IF_NOT_EXISTS,
        QUALIFIED_NAME,
        body,
        (ifAbsent, name, edit) ->
            schema -> {
              if (replace) {
                schema.tables().drop(name, false);
              }
              if (!name.name().startsWith("#") && !(ifAbsent && schema.tables().exists(name))) {
                create(schema, name, edit);
              }
            });
  }

  /** A table whose definition fails stays, so that one mistake is not reported many times. */
  static void create(SchemaDraft schema, QualifiedName name, Consumer<TableDraft> definition) {
    TableDraft table = schema.tables().create(name);
    try {
      table.edit(definition);
    } catch (ScriptException e) {
      if (e.reason() == ScriptException.Reason.UNKNOWN_TABLE) {
        schema.tables().drop(table, false);
      }
      throw e;
    }
  }

  Parser<Consumer<SchemaDraft>> uniqueIndex() {
    Parser<?> method = maybe(ConstraintGrammar.INDEX_METHOD);
    return Parsers.sequence(
        HERE,
        all(words("CONCURRENTLY?"), IF_NOT_EXISTS)
            .next(words("ON").not().next(QUALIFIED_NAME).map(QualifiedName::name).optional("")),
        all(method, words("ON ONLY?")).next(QUALIFIED_NAME),
        method.next(constraints.parts),
        constraints.attributes.followedBy(all(words("ALGORITHM|LOCK =?"), TERM).skipMany()),
        (place, name, table, parts, details) ->
            schema -> {
              ConstraintDraft key = ConstraintGrammar.key(ConstraintDraft.Kind.UNIQUE_INDEX, parts);
              details.accept(key.named(name).at(place));
              if (!schema.tables().isLeftOut(table) && !schema.tables().get(table).isView()) {
                schema.tables().get(table).edit(t -> t.constraints().add(key));
              }
            });
  }

  private Parser<Consumer<TableDraft>> elements() {
    Parser<Consumer<TableDraft>> element = oneOf(List.of(constraint, like(), columns.newColumn));

    Parser<?> separator =
        Parsers.or(
            COMMA,
            onlyIf(
                syntax.has(SyntaxForm.OPTIONAL_COMMAS),
                words("CONSTRAINT|PRIMARY|UNIQUE|FOREIGN|CHECK").peek()));
    return edit(
        bracketed(inOrder(element.sepBy(separator)).followedBy(maybe(COMMA))),
        tail(),
        (elements, tail, table) -> elements.andThen(tail).accept(table));
  }

  /** What follows the elements. Most of it is about storage, but another statement is not. */
  private Parser<Consumer<TableDraft>> tail() {
    Parser<Consumer<TableDraft>> inherits =
        edit(
            words("INHERITS").next(bracketed(QUALIFIED_NAME.sepBy1(COMMA))),
            (names, table) ->
                table.inherit(names.stream().map(table.schema().tables()::get).toList()));
    Parser<Consumer<TableDraft>> partitioned =
        edit(
            onlyIf(syntax.has(SyntaxForm.PARTITIONS_ARE_TABLES), PartitionGrammar.KEY),
            (key, table) -> table.partitionBy(key));
    Parser<Consumer<TableDraft>> query =
        edit(
            Parsers.or(all(words("AS"), QUERY_START.peek()), words("SELECT").peek())
                .next(ANY.many()),
            (tokens, table) -> {
              if (!syntax.has(SyntaxForm.LISTED_COLUMNS_ARE_ALL)) {
                ViewColumns.add(ViewQuery.parse(tokens), table);
              }
            });
    Parser<?> storage =
        Parsers.or(
            words("ON COMMIT DROP"), termExcept("CREATE|ALTER|DROP|INHERITS|CONSTRAINT|NULL"));
    return inOrder(
        oneOf(List.of(inherits, partitioned, syntax.tableKind(), query, ignored(storage))).many());
  }

  private Parser<Consumer<TableDraft>> fromQuery() {
    Parser<?> options = termExcept("AS|SELECT").skipMany();
    Parser<?> notElements = Parsers.or(OPEN.not(), QUERY_START.peek());
    return edit(
        NAME_LIST.or(notElements.retn(List.<String>of())),
        all(Parsers.or(QUERY_START.peek(), options), words("AS?"), QUERY_START.peek())
            .next(ANY.many()),
        (names, tokens, table) -> ViewColumns.add(ViewQuery.parse(tokens).named(names), table));
  }

  /** What a table adds to the columns that it takes from elsewhere. */
  private Parser<Consumer<TableDraft>> overrides() {
    Parser<Consumer<TableDraft>> override =
        edit(
            NAME.followedBy(maybe(words("WITH OPTIONS"))),
            columns.options,
            (name, options, table) ->
                options.accept(new ColumnGrammar.Target(table, table.column(name))));
    return inOrder(bracketed(constraint.or(override).sepBy1(COMMA)).optional(List.of()));
  }

  private Parser<Consumer<TableDraft>> typed() {
    return Parsers.sequence(
        words("OF").next(QUALIFIED_NAME),
        overrides(),
        tail(),
        (type, elements, tail) ->
            table -> {
              table.inherit(List.of(table.schema().types().composite(type)));
              elements.andThen(tail).accept(table);
            });
  }

  private Parser<Consumer<TableDraft>> partition() {
    return Parsers.sequence(
        words("PARTITION OF").next(QUALIFIED_NAME),
        overrides(),
        PartitionGrammar.BOUND,
        tail(),
        (name, elements, bound, tail) ->
            table -> {
              TableDraft parent = table.schema().tables().get(name);
              table.inherit(List.of(parent));
              parent.adopt(table, bound);
              elements.andThen(tail).accept(table);
            });
  }

  private Parser<Consumer<TableDraft>> like() {
    Parser<Set<Copied>> what =
        Parsers.or(
            words("ALL").retn(Set.of(Copied.values())),
            words("DEFAULTS").retn(Set.of(Copied.DEFAULTS)),
            words("IDENTITY|GENERATED").retn(Set.of(Copied.GENERATION)),
            words("CONSTRAINTS").retn(Set.of(Copied.CHECKS)),
            words("INDEXES").retn(Set.of(Copied.KEYS)),
            WORD.retn(Set.<Copied>of()));
    Parser<Consumer<Set<Copied>>> option =
        oneOf(
            List.of(
                edit(words("INCLUDING").next(what), (more, copied) -> copied.addAll(more)),
                edit(words("EXCLUDING").next(what), (less, copied) -> copied.removeAll(less))));
    return edit(
        words("LIKE").next(QUALIFIED_NAME),
        inOrder(option.many()),
        (model, options, table) -> {
          Set<Copied> copied =
              syntax.has(SyntaxForm.LIKE_COPIES_ALL)
                  ? EnumSet.allOf(Copied.class)
                  : EnumSet.noneOf(Copied.class);
          options.accept(copied);
          table.copyFrom(table.schema().tables().get(model), copied);
        });
  }

  private Parser<Consumer<TableDraft>> exclusion() {
    return edit(
        HERE.followedBy(
            all(
                constraints.label,
                words("EXCLUDE"),
                maybe(ConstraintGrammar.INDEX_METHOD),
                GROUP,
                REST_OF_ITEM)),
        (place, table) ->
            table
                .schema()
                .report(
                    Diagnostic.note(
                        Position.of(place),
                        "Generated values and the embedded database ignore this exclusion"
                            + " constraint.")));
  }
}
