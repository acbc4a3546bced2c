package dev.fixturegen.core.plan;

import dev.fixturegen.db.internal.name.Catalog;
import dev.fixturegen.db.internal.query.Relations;
import dev.fixturegen.db.internal.schema.QualifiedName;
import dev.fixturegen.db.internal.schema.Routine;
import dev.fixturegen.db.internal.schema.Schema;
import dev.fixturegen.db.internal.schema.Table;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The names that a schema offers, and what has been made of them so far: wikis repeat themselves.
 */
record Vocabulary(
    Schema schema,
    Catalog<Table> tables,
    Catalog<Routine> routines,
    Relations relations,
    Map<List<String>, QueryReading> readings,
    Map<List<String>, QueryPlan> queries,
    Map<QualifiedName, Map<List<String>, Headers>> inserts) {

  static Vocabulary of(Schema schema) {
    return new Vocabulary(
        schema,
        Catalog.tablesOf(schema),
        Catalog.routinesOf(schema),
        new Relations(schema),
        new ConcurrentHashMap<>(),
        new ConcurrentHashMap<>(),
        new ConcurrentHashMap<>());
  }

  /** What each row of headers seen so far means in an insert into this table. */
  Map<List<String>, Headers> insertHeaders(Table table) {
    return inserts.computeIfAbsent(table.name(), name -> new ConcurrentHashMap<>());
  }
}
