package dev.fixturegen.core.schema.ddl;

import static dev.fixturegen.core.schema.ddl.Edits.IF_EXISTS;
import static dev.fixturegen.core.schema.ddl.Edits.IF_NOT_EXISTS;
import static dev.fixturegen.core.schema.ddl.Edits.doing;
import static dev.fixturegen.core.schema.ddl.Edits.edit;
import static dev.fixturegen.core.schema.ddl.Edits.ignored;
import static dev.fixturegen.core.schema.ddl.Edits.inOrder;
import static dev.fixturegen.core.schema.ddl.Edits.oneOf;
import static dev.fixturegen.core.schema.sql.Terminals.BRACKETED_TEXT;
import static dev.fixturegen.core.schema.sql.Terminals.COMMA;
import static dev.fixturegen.core.schema.sql.Terminals.NAME;
import static dev.fixturegen.core.schema.sql.Terminals.QUALIFIED_NAME;
import static dev.fixturegen.core.schema.sql.Terminals.REST;
import static dev.fixturegen.core.schema.sql.Terminals.STRING;
import static dev.fixturegen.core.schema.sql.Terminals.TYPE;
import static dev.fixturegen.core.schema.sql.Terminals.all;
import static dev.fixturegen.core.schema.sql.Terminals.anyOf;
import static dev.fixturegen.core.schema.sql.Terminals.bracketed;
import static dev.fixturegen.core.schema.sql.Terminals.words;

import dev.fixturegen.core.schema.ddl.ScriptSyntax.SyntaxForm;
import dev.fixturegen.core.schema.draft.SchemaDraft;
import dev.fixturegen.core.schema.draft.UserType;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.sql.TypeName;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jparsec.Parser;
import org.jparsec.Parsers;

/** Enums, domains and alias types, from after CREATE or ALTER and the kind. */
final class UserTypeGrammar {
  private static final Parser<String> LABEL = words("CONSTRAINT").next(NAME).optional("");
  private static final Parser<Consumer<UserType>> OPTION =
      oneOf(
          List.of(
              edit(LABEL.next(words("NOT NULL")), (syntax, type) -> type.setNotNull(true)),
              edit(
                  LABEL,
                  words("CHECK").next(BRACKETED_TEXT),
                  (name, sql, type) -> type.addCheck(name, sql)),
              edit(ColumnGrammar.DEFAULT, (sql, type) -> type.setDefault(sql)),
              ignored(
                  Parsers.or(
                      anyOf("NULL", "NOT VALID"),
                      all(words("COLLATE"), QUALIFIED_NAME),
                      all(words("COMMENT"), STRING)))));

  private UserTypeGrammar() {}

  static Parser<Consumer<SchemaDraft>> domain() {
    return Parsers.sequence(
        IF_NOT_EXISTS.next(QUALIFIED_NAME),
        words("AS|FROM?").next(TYPE),
        inOrder(OPTION.many()),
        (name, base, options) -> schema -> options.accept(schema.types().createAlias(name, base)));
  }

  /** A range goes by that word, which tells its notation. Table types do not matter. */
  static Parser<Consumer<SchemaDraft>> type(ScriptSyntax syntax) {
    Parser<Consumer<SchemaDraft>> enumeration =
        edit(
            IF_NOT_EXISTS.next(QUALIFIED_NAME),
            words("AS ENUM").next(bracketed(STRING.sepBy(COMMA))),
            (name, labels, schema) -> schema.types().createEnumeration(name, labels));
    Parser<?> head = IF_NOT_EXISTS.next(QUALIFIED_NAME);
    Parser<Consumer<SchemaDraft>> range =
        edit(
            QUALIFIED_NAME.followedBy(all(words("AS RANGE"), REST)),
            (name, schema) -> schema.types().createAlias(name, TypeName.of("range")));
    Parser<Consumer<SchemaDraft>> composite =
        all(head, words("AS (")).peek().ifelse(CompositeGrammar.create(), range.or(ignored(REST)));
    Parser<Consumer<SchemaDraft>> other =
        syntax.has(SyntaxForm.TYPES_ARE_DOMAINS)
            ? domain()
            : all(head, words("FROM")).peek().ifelse(domain(), composite);
    return all(head, words("AS ENUM")).peek().ifelse(enumeration, other);
  }

  static Parser<Consumer<SchemaDraft>> alter() {
    Parser<Consumer<UserType>> change =
        oneOf(
            List.of(
                addLabel(),
                edit(
                    words("RENAME VALUE").next(STRING),
                    words("TO").next(STRING),
                    (from, to, type) -> Collections.replaceAll(type.labels(), from, to)),
                doing("DROP NOT NULL", type -> type.setNotNull(false)),
                doing("DROP DEFAULT", type -> type.setDefault(null)),
                edit(
                    all(words("DROP CONSTRAINT"), IF_EXISTS).next(NAME),
                    (name, type) -> type.checks().remove(name)),
                words("SET|ADD").next(OPTION)));
    Parser<QualifiedName> name = IF_EXISTS.next(QUALIFIED_NAME);
    return oneOf(
            List.<Parser<Consumer<SchemaDraft>>>of(
                CompositeGrammar.alter(),
                edit(
                    name,
                    ObjectGrammar.NEW_NAME,
                    (from, to, schema) ->
                        find(from, schema)
                            .ifPresent(
                                t -> schema.types().rename(t, ObjectGrammar.complete(to, t)))),
                edit(name, change, (type, edit, schema) -> find(type, schema).ifPresent(edit)),
                ignored(REST)))
        .followedBy(REST);
  }

  private static Optional<UserType> find(QualifiedName name, SchemaDraft schema) {
    return schema.types().directory().findAnywhere(name);
  }

  private static Parser<Consumer<UserType>> addLabel() {
    Parser<Function<List<String>, Integer>> place =
        Parsers.or(
            words("BEFORE").next(STRING).map(next -> labels -> Math.max(0, labels.indexOf(next))),
            words("AFTER").next(STRING).map(previous -> labels -> labels.indexOf(previous) + 1),
            Parsers.constant(List::size));
    return edit(
        all(words("ADD VALUE"), IF_NOT_EXISTS).next(STRING),
        place,
        (label, index, type) -> {
          if (!type.labels().contains(label)) {
            type.labels().add(index.apply(type.labels()), label);
          }
        });
  }
}
