package dev.fixturegen.core.plan;

import dev.fixturegen.db.internal.name.Catalog;
import dev.fixturegen.db.internal.query.Relations;
import dev.fixturegen.db.internal.schema.Routine;
import dev.fixturegen.db.internal.schema.Schema;
import dev.fixturegen.db.internal.schema.Table;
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
    Relations relations,
    Map<List<String>, QueryReading> readings) {

  static Vocabulary of(Schema schema) {
    return new Vocabulary(
        schema,
        Catalog.tablesOf(schema),
        Catalog.routinesOf(schema),
        new Relations(schema),
        new HashMap<>());
  }
}
