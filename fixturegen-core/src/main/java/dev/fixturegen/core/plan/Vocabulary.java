package dev.fixturegen.core.plan;

import dev.fixturegen.rows.internal.name.Catalog;
import dev.fixturegen.rows.internal.query.JoinGraph;
import dev.fixturegen.rows.internal.schema.Routine;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The names that a schema offers.
 *
 * @param readings of the query sentences seen so far
 */
record Vocabulary(
    Schema schema,
    Catalog<Table> tables,
    Catalog<Routine> routines,
    JoinGraph relations,
    Map<List<String>, QueryReading> readings) {

  static Vocabulary of(Schema schema) {
    return new Vocabulary(
        schema,
        Catalog.tablesOf(schema),
        Catalog.routinesOf(schema),
        new JoinGraph(schema),
        new HashMap<>());
  }
}
