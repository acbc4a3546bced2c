package dev.fixturegen.core.schema.ddl;

import static dev.fixturegen.core.schema.ddl.Edits.IF_EXISTS;
import static dev.fixturegen.core.schema.ddl.Edits.IF_NOT_EXISTS;
import static dev.fixturegen.core.schema.ddl.Edits.edit;
import static dev.fixturegen.core.schema.ddl.Edits.ignored;
import static dev.fixturegen.core.schema.ddl.Edits.inOrder;
import static dev.fixturegen.core.schema.ddl.Edits.oneOf;
import static dev.fixturegen.core.schema.sql.Terminals.NAME;
import static dev.fixturegen.core.schema.sql.Terminals.NUMBER;
import static dev.fixturegen.core.schema.sql.Terminals.QUALIFIED_NAME;
import static dev.fixturegen.core.schema.sql.Terminals.TERM;
import static dev.fixturegen.core.schema.sql.Terminals.text;
import static dev.fixturegen.core.schema.sql.Terminals.words;

import dev.fixturegen.core.schema.draft.SchemaDraft;
import dev.fixturegen.core.schema.draft.SequenceDraft;
import dev.fixturegen.core.schema.sql.Terminals;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.sql.TypeName;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Consumer;
import org.jparsec.Parser;
import org.jparsec.Parsers;

/** CREATE SEQUENCE and ALTER SEQUENCE, from after those words. */
final class SequenceGrammar {
  private static final Parser<Long> INTEGER =
      Parsers.sequence(
          text(words("-|+?")), NUMBER, (sign, digits) -> clamp(new BigDecimal(sign + digits)));

  private record Target(SchemaDraft schema, SequenceDraft sequence) {}

  private SequenceGrammar() {}

  static Parser<Consumer<SchemaDraft>> create() {
    return Parsers.sequence(
        IF_NOT_EXISTS,
        QUALIFIED_NAME,
        options(),
        (ifAbsent, name, options) ->
            schema -> {
              if (!ifAbsent || schema.sequences().occupant(name).isEmpty()) {
                Target target =
                    new Target(schema, schema.sequences().put(name, new SequenceDraft()));
                limitTo(TypeName.of("bigint"), target);
                options.accept(target);
              }
            });
  }

  static Parser<Consumer<SchemaDraft>> alter() {
    return edit(
        IF_EXISTS.next(QUALIFIED_NAME),
        options(),
        (name, options, schema) ->
            schema
                .sequences()
                .findAnywhere(name)
                .ifPresent(s -> options.accept(new Target(schema, s))));
  }

  private static Parser<Consumer<Target>> options() {
    Parser<Consumer<Target>> option =
        oneOf(
            List.of(
                edit(words("START WITH|=?").next(INTEGER), (n, t) -> t.sequence().setStart(n)),
                edit(
                    words("INCREMENT BY|=?").next(INTEGER), (n, t) -> t.sequence().setIncrement(n)),
                edit(words("MINVALUE =?").next(INTEGER), (n, t) -> t.sequence().setMinimum(n)),
                edit(words("MAXVALUE =?").next(INTEGER), (n, t) -> t.sequence().setMaximum(n)),
                edit(words("AS").next(Terminals.TYPE), SequenceGrammar::limitTo),
                edit(words("OWNED BY").next(NAME.sepBy1(words("."))), SequenceGrammar::own),
                edit(
                    ObjectGrammar.NEW_NAME,
                    (name, t) ->
                        t.schema()
                            .renameSequence(
                                t.sequence(), ObjectGrammar.complete(name, t.sequence()))),
                ignored(TERM)));
    return inOrder(option.many());
  }

  private static void limitTo(TypeName type, Target target) {
    target.schema().rules().limit(target.sequence(), type);
  }

  private static void own(List<String> path, Target target) {
    int last = path.size() - 1;
    if (last > 0) {
      QualifiedName table =
          new QualifiedName(last > 1 ? path.get(last - 2) : "", path.get(last - 1));
      target.schema().tables().get(table).column(path.get(last)).own(target.sequence());
    }
  }

  private static long clamp(BigDecimal number) {
    return number
        .min(BigDecimal.valueOf(Long.MAX_VALUE))
        .max(BigDecimal.valueOf(Long.MIN_VALUE))
        .longValue();
  }
}
