package dev.fixturegen.core.schema.ddl;

import static dev.fixturegen.core.schema.sql.Terminals.COMMA;
import static dev.fixturegen.core.schema.sql.Terminals.GROUP;
import static dev.fixturegen.core.schema.sql.Terminals.QUALIFIED_NAME;
import static dev.fixturegen.core.schema.sql.Terminals.REST_OF_ITEM;
import static dev.fixturegen.core.schema.sql.Terminals.all;
import static dev.fixturegen.core.schema.sql.Terminals.bracketed;
import static dev.fixturegen.core.schema.sql.Terminals.maybe;
import static dev.fixturegen.core.schema.sql.Terminals.termExcept;
import static dev.fixturegen.core.schema.sql.Terminals.text;
import static dev.fixturegen.core.schema.sql.Terminals.words;

import dev.fixturegen.core.schema.draft.PartitionBound;
import java.util.List;
import org.jparsec.Parser;
import org.jparsec.Parsers;

/** PostgreSQL's declarative partitioning. */
final class PartitionGrammar {
  private static final Parser<List<String>> VALUES =
      bracketed(text(termExcept(",").skipMany1()).sepBy1(COMMA));

  static final Parser<PartitionBound> BOUND =
      Parsers.or(
          words("DEFAULT").retn(new PartitionBound.Default()),
          words("FOR VALUES IN").next(VALUES).map(PartitionBound.Among::new),
          all(words("FOR VALUES WITH"), GROUP).retn(new PartitionBound.Hash()),
          Parsers.sequence(
              words("FOR VALUES FROM").next(VALUES),
              words("TO").next(VALUES),
              PartitionBound.Range::new));

  /** The parts of the key, without their collations and operator classes. */
  static final Parser<List<String>> KEY =
      words("PARTITION BY RANGE|LIST|HASH")
          .next(
              bracketed(
                  text(Parsers.or(all(QUALIFIED_NAME, maybe(GROUP)), GROUP))
                      .followedBy(REST_OF_ITEM)
                      .sepBy1(COMMA)));

  private PartitionGrammar() {}
}
