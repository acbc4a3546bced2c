package dev.fixturegen.core.schema.ddl;

import static dev.fixturegen.core.schema.ddl.Edits.IF_EXISTS;
import static dev.fixturegen.core.schema.ddl.Edits.edit;
import static dev.fixturegen.core.schema.ddl.Edits.inOrder;
import static dev.fixturegen.core.schema.ddl.Edits.oneOf;
import static dev.fixturegen.core.schema.sql.Terminals.COMMA;
import static dev.fixturegen.core.schema.sql.Terminals.NAME;
import static dev.fixturegen.core.schema.sql.Terminals.QUALIFIED_NAME;
import static dev.fixturegen.core.schema.sql.Terminals.TYPE;
import static dev.fixturegen.core.schema.sql.Terminals.all;
import static dev.fixturegen.core.schema.sql.Terminals.bracketed;
import static dev.fixturegen.core.schema.sql.Terminals.maybe;
import static dev.fixturegen.core.schema.sql.Terminals.words;

import dev.fixturegen.core.schema.draft.SchemaDraft;
import dev.fixturegen.core.schema.draft.TableDraft;
import dev.fixturegen.rows.internal.sql.TypeName;
import java.util.List;
import java.util.function.Consumer;
import org.jparsec.Parser;

/** PostgreSQL's composite types. */
final class CompositeGrammar {
  private static final Parser<TypeName> COLLATED =
      TYPE.followedBy(maybe(words("COLLATE"), QUALIFIED_NAME));
  private static final Parser<Consumer<TableDraft>> ATTRIBUTE =
      edit(NAME, COLLATED, (name, type, composite) -> composite.addColumn(name, type));

  private CompositeGrammar() {}

  /** From after CREATE TYPE. */
  static Parser<Consumer<SchemaDraft>> create() {
    return edit(
        QUALIFIED_NAME,
        words("AS").next(bracketed(inOrder(ATTRIBUTE.sepBy(COMMA)))),
        (name, attributes, schema) -> attributes.accept(schema.types().createComposite(name)));
  }

  /** From after ALTER TYPE. A server insists that the typed tables change too. */
  static Parser<Consumer<SchemaDraft>> alter() {
    Parser<Consumer<TableDraft>> change =
        oneOf(
            List.of(
                words("ADD ATTRIBUTE").next(ATTRIBUTE),
                edit(
                    all(words("DROP ATTRIBUTE"), IF_EXISTS).next(NAME),
                    (name, table) ->
                        table.findColumn(name).ifPresent(found -> table.dropColumn(name))),
                edit(
                    words("ALTER ATTRIBUTE").next(NAME),
                    words("SET? DATA? TYPE").next(COLLATED),
                    (name, type, table) -> table.setType(table.column(name), type)),
                edit(
                    words("RENAME ATTRIBUTE").next(NAME),
                    words("TO").next(NAME),
                    (from, to, table) -> table.renameColumn(from, to))));
    return edit(
        QUALIFIED_NAME,
        inOrder(change.followedBy(words("CASCADE|RESTRICT?")).sepBy1(COMMA)),
        (name, changes, schema) -> schema.types().composite(name).editWithDescendants(changes));
  }
}
