package dev.fixturegen.core.schema.ddl;

import static dev.fixturegen.core.schema.ddl.Edits.IF_EXISTS;
import static dev.fixturegen.core.schema.ddl.Edits.IF_NOT_EXISTS;
import static dev.fixturegen.core.schema.ddl.Edits.doing;
import static dev.fixturegen.core.schema.ddl.Edits.edit;
import static dev.fixturegen.core.schema.ddl.Edits.guarded;
import static dev.fixturegen.core.schema.ddl.Edits.ignored;
import static dev.fixturegen.core.schema.ddl.Edits.inOrder;
import static dev.fixturegen.core.schema.ddl.Edits.oneOf;
import static dev.fixturegen.core.schema.ddl.Edits.placed;
import static dev.fixturegen.core.schema.sql.Terminals.COMMA;
import static dev.fixturegen.core.schema.sql.Terminals.GROUP;
import static dev.fixturegen.core.schema.sql.Terminals.HERE;
import static dev.fixturegen.core.schema.sql.Terminals.NAME;
import static dev.fixturegen.core.schema.sql.Terminals.QUALIFIED_NAME;
import static dev.fixturegen.core.schema.sql.Terminals.REST;
import static dev.fixturegen.core.schema.sql.Terminals.REST_OF_ITEM;
import static dev.fixturegen.core.schema.sql.Terminals.all;
import static dev.fixturegen.core.schema.sql.Terminals.anyOf;
import static dev.fixturegen.core.schema.sql.Terminals.bracketed;
import static dev.fixturegen.core.schema.sql.Terminals.flag;
import static dev.fixturegen.core.schema.sql.Terminals.maybe;
import static dev.fixturegen.core.schema.sql.Terminals.nameExcept;
import static dev.fixturegen.core.schema.sql.Terminals.onlyIf;
import static dev.fixturegen.core.schema.sql.Terminals.words;

import dev.fixturegen.core.schema.ddl.ScriptSyntax.SyntaxForm;
import dev.fixturegen.core.schema.draft.ConstraintDraft;
import dev.fixturegen.core.schema.draft.ConstraintDraft.Kind;
import dev.fixturegen.core.schema.draft.SchemaDraft;
import dev.fixturegen.core.schema.draft.SequenceDraft;
import dev.fixturegen.core.schema.draft.TableDraft;
import dev.fixturegen.core.schema.sql.ScriptException;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jparsec.Parser;
import org.jparsec.Parsers;

/** ALTER TABLE, from after those words. */
final class AlterTableGrammar {
  private static final Parser<?> BEHAVIOUR = maybe(words("CASCADE|RESTRICT"));
  private static final Parser<?> HARMLESS =
      all(
          anyOf(
              "OWNER|ENABLE|DISABLE|FORCE|CLUSTER|RESET|REPLICA|VALIDATE|REBUILD|SWITCH|OF|OPTIONS",
              "ENGINE|AUTO_INCREMENT|COMMENT|CONVERT|CHARACTER|CHARSET|COLLATE|ROW_FORMAT|ORDER",
              "ALGORITHM|LOCK|KEY_BLOCK_SIZE|TABLESPACE|DISCARD|IMPORT|REMOVE|PACK_KEYS",
              "STATS_PERSISTENT|STATS_AUTO_RECALC|STATS_SAMPLE_PAGES|MAX_ROWS|ENCRYPTION|COMPRESSION",
              "SECONDARY_ENGINE|SECONDARY_LOAD|SECONDARY_UNLOAD|ENGINE_ATTRIBUTE|SECONDARY_ENGINE_ATTRIBUTE|AUTOEXTEND_SIZE",
              "DEFAULT CHARACTER|CHARSET|COLLATE",
              "NO FORCE",
              "NOT OF",
              "SET",
              "ALTER INDEX",
              "ADD|DROP SYSTEM VERSIONING",
              "DROP PERIOD FOR"),
          REST_OF_ITEM);

  private final ScriptSyntax syntax;
  private final ConstraintGrammar constraints;
  private final ColumnGrammar columns;
  private final Parser<Consumer<TableDraft>> constraint;

  AlterTableGrammar(
      ScriptSyntax syntax,
      ConstraintGrammar constraints,
      ColumnGrammar columns,
      Parser<Consumer<TableDraft>> constraint) {
    this.syntax = syntax;
    this.constraints = constraints;
    this.columns = columns;
    this.constraint = constraint;
  }

  Parser<Consumer<SchemaDraft>> statement() {
    Parser<Consumer<TableDraft>> action =
        placed(
            maybe(words("WITH CHECK|NOCHECK"))
                .next(
                    oneOf(
                        List.of(
                            ignored(syntax.layoutChange()),
                            ignored(HARMLESS),
                            words("ADD").next(additions()),
                            words("DROP").next(removals()),
                            constraintChange(),
                            new AlterColumnGrammar(columns).action(),
                            family()))));
    Parser<Consumer<SchemaDraft>> harmless =
        ignored(
            all(
                words("ONLY?"),
                QUALIFIED_NAME,
                words("SET SCHEMA").not(),
                HARMLESS.sepBy1(COMMA),
                Parsers.EOF));
    Parser<Consumer<TableDraft>> actions =
        inOrder(renameTable().map(AlterTableGrammar::renaming).or(action).sepBy1(COMMA));
    Parser<Consumer<SchemaDraft>> shaping =
        Parsers.sequence(
            flag("ONLY"),
            QUALIFIED_NAME.followedBy(words("*?")),
            renameTable().followedBy(Parsers.EOF).peek().asOptional(),
            actions.followedBy(maybe(COMMA)),
            (only, name, newName, edit) -> schema -> alter(schema, name, newName, only, edit));
    return Parsers.sequence(
        IF_EXISTS,
        harmless.or(ignored(all(words("ALL IN TABLESPACE"), REST))).or(shaping),
        (optional, edit) -> schema -> applyIfThere(optional, edit, schema));
  }

  private static void applyIfThere(
      boolean optional, Consumer<SchemaDraft> edit, SchemaDraft schema) {
    try {
      edit.accept(schema);
    } catch (ScriptException e) {
      if (!optional || e.reason() != ScriptException.Reason.UNKNOWN_TABLE) {
        throw e;
      }
    }
  }

  /** PostgreSQL lets ALTER TABLE rename a sequence too. */
  private static void alter(
      SchemaDraft schema,
      QualifiedName name,
      Optional<QualifiedName> newName,
      boolean only,
      Consumer<TableDraft> edit) {
    if (schema.tables().isLeftOut(name)) {
      return;
    }
    Optional<SequenceDraft> sequence = schema.sequences().find(name);
    if (newName.isPresent() && sequence.isPresent()) {
      schema.renameSequence(sequence.get(), ObjectGrammar.complete(newName.get(), sequence.get()));
    } else if (only || newName.isPresent()) {
      schema.tables().get(name).edit(edit);
    } else {
      schema.tables().get(name).editWithDescendants(edit);
    }
  }

  private static Consumer<TableDraft> renaming(QualifiedName name) {
    return table -> table.schema().tables().rename(table, ObjectGrammar.complete(name, table));
  }

  private static Parser<QualifiedName> renameTable() {
    return Parsers.or(
        ObjectGrammar.NEW_NAME,
        words("RENAME AS?").next(QUALIFIED_NAME).followedBy(Parsers.or(COMMA.peek(), Parsers.EOF)));
  }

  private Parser<Consumer<TableDraft>> additions() {
    Parser<Consumer<TableDraft>> defaultFor =
        Parsers.sequence(
            constraints.label,
            ColumnGrammar.DEFAULT,
            words("FOR").next(NAME).followedBy(maybe(words("WITH VALUES"))),
            (name, sql, column) -> table -> table.column(column).setDefault(sql, name));
    Parser<Consumer<TableDraft>> column =
        words("COLUMN?").next(guarded(IF_NOT_EXISTS, unlessPresent()));
    Parser<Consumer<TableDraft>> one =
        oneOf(List.of(defaultFor, keyFromIndex(), constraint, column));
    Parser<Consumer<TableDraft>> several =
        all(words("COLUMN?"), IF_NOT_EXISTS)
            .next(
                edit(
                    bracketed(inOrder(one.sepBy1(COMMA))),
                    maybe(words("AFTER|BEFORE"), NAME),
                    (all, place, t) -> all.accept(t)));
    return syntax.has(SyntaxForm.LISTS_AFTER_ADD_AND_DROP)
        ? inOrder(one.sepBy1(COMMA))
        : several.or(one);
  }

  /** Unlike CREATE TABLE, this takes a name in another case for the same column. */
  private Parser<Consumer<TableDraft>> unlessPresent() {
    return edit(
        NAME.peek(),
        columns.newColumn,
        (name, add, table) -> {
          if (table.findColumn(name).isPresent()) {
            throw ScriptException.conflict(
                "%s already has a column %s. Remove one of the two."
                    .formatted(table.name().name(), name));
          }
          add.accept(table);
        });
  }

  private Parser<Consumer<TableDraft>> keyFromIndex() {
    return Parsers.sequence(
        constraints.label,
        Parsers.or(words("PRIMARY KEY").retn(Kind.PRIMARY_KEY), words("UNIQUE").retn(Kind.UNIQUE)),
        words("USING INDEX").next(NAME).followedBy(constraints.attributes),
        (name, kind, index) ->
            table -> {
              ConstraintDraft key =
                  table
                      .constraints()
                      .find(index)
                      .orElseThrow(
                          () ->
                              ScriptException.conflict(
                                  "No script creates the unique index " + index + "."));
              table.constraints().remove(key);
              table.constraints().add(key.as(kind).named(name));
            });
  }

  private Parser<Consumer<TableDraft>> removals() {
    Parser<Consumer<TableDraft>> primaryKey =
        doing(
            "PRIMARY KEY",
            table -> table.constraints().primaryKey().ifPresent(table.constraints()::remove));
    Parser<Consumer<TableDraft>> index =
        edit(
            all(
                    onlyIf(syntax.has(SyntaxForm.INDEXES_DROPPED_FROM_TABLES), words("INDEX|KEY")),
                    IF_EXISTS)
                .next(NAME),
            (name, table) ->
                table
                    .constraints()
                    .drop(name, kind -> kind != Kind.FOREIGN_KEY && kind != Kind.CHECK));
    Parser<Consumer<TableDraft>> foreignKey =
        words("FOREIGN KEY")
            .next(
                dropNamed(
                    (table, name) -> table.constraints().drop(name, Kind.FOREIGN_KEY::equals)));
    Parser<Consumer<TableDraft>> named =
        Parsers.or(
                words("CONSTRAINT|CHECK"),
                onlyIf(syntax.has(SyntaxForm.LISTS_AFTER_ADD_AND_DROP), words("COLUMN").not()))
            .next(dropNamed((table, name) -> table.constraints().drop(name)));
    Parser<Consumer<TableDraft>> dropColumn = edit(NAME, (name, table) -> table.dropColumn(name));
    Parser<Consumer<TableDraft>> column =
        words("COLUMN?")
            .next(guarded(IF_EXISTS, listOf(dropColumn).or(bracketed(listOf(dropColumn)))));
    Parser<Consumer<TableDraft>> one =
        oneOf(List.of(primaryKey, index, foreignKey, named, column))
            .followedBy(all(BEHAVIOUR, maybe(words("WITH"), GROUP)));
    return syntax.has(SyntaxForm.LISTS_AFTER_ADD_AND_DROP) ? inOrder(one.sepBy1(COMMA)) : one;
  }

  private Parser<Consumer<TableDraft>> listOf(Parser<Consumer<TableDraft>> item) {
    boolean lists = syntax.has(SyntaxForm.LISTS_OF_DROPPED_COLUMNS);
    return lists
        ? inOrder(words("COLUMN|CONSTRAINT|DROP|ADD").not().next(item).sepBy1(COMMA))
        : item;
  }

  /** The name may be one that the server made up, so not knowing it is no error. */
  private Parser<Consumer<TableDraft>> dropNamed(BiPredicate<TableDraft, String> drop) {
    return Parsers.sequence(
        IF_EXISTS,
        HERE,
        syntax.has(SyntaxForm.LISTS_AFTER_ADD_AND_DROP)
            ? nameExcept("COLUMN|CONSTRAINT").sepBy1(COMMA)
            : QUALIFIED_NAME.map(n -> List.of(n.name())),
        (optional, place, names) ->
            table -> {
              for (String name : names) {
                if (!drop.test(table, name) && !optional) {
                  table
                      .schema()
                      .doubt(
                          place,
                          "%s has no constraint that the scripts call %s, so none is dropped. If the server chose that name, name the constraint where it is created."
                              .formatted(table.name().name(), name));
                }
              }
            });
  }

  private Parser<Consumer<TableDraft>> constraintChange() {
    Parser<Consumer<TableDraft>> switched =
        edit(
            Parsers.or(words("CHECK").retn(true), words("NOCHECK").retn(false))
                .followedBy(words("CONSTRAINT")),
            words("ALL").retn(List.<String>of()).or(NAME.sepBy1(COMMA)),
            (on, names, table) ->
                table.constraints().all().stream()
                    .filter(
                        c -> names.isEmpty() || names.stream().anyMatch(c.name()::equalsIgnoreCase))
                    .forEach(c -> c.enforced(on)));
    return oneOf(
        List.of(
            switched,
            edit(
                words("ALTER CONSTRAINT|CHECK").next(NAME),
                constraints.attributes,
                (name, details, table) -> table.constraints().called(name).ifPresent(details)),
            edit(
                words("RENAME CONSTRAINT|INDEX|KEY").next(QUALIFIED_NAME),
                words("TO").next(QUALIFIED_NAME),
                (from, to, table) -> table.constraints().rename(from.name(), to.name()))));
  }

  private static Parser<Consumer<TableDraft>> family() {
    Parser<Function<TableDraft, TableDraft>> other =
        QUALIFIED_NAME.map(name -> table -> table.schema().tables().get(name));
    return oneOf(
        List.of(
            edit(
                words("ATTACH PARTITION").next(other),
                PartitionGrammar.BOUND,
                (child, bound, t) -> t.adopt(child.apply(t), bound)),
            edit(
                words("DETACH PARTITION").next(other).followedBy(REST),
                (child, t) -> t.release(child.apply(t))),
            edit(PartitionGrammar.KEY, (key, t) -> t.partitionBy(key)),
            edit(words("INHERIT").next(other), (parent, t) -> parent.apply(t).adopt(t, null)),
            edit(words("NO INHERIT").next(other), (parent, t) -> parent.apply(t).release(t))));
  }
}
