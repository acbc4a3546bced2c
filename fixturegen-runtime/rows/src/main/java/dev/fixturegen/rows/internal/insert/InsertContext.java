package dev.fixturegen.rows.internal.insert;

import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.store.ForeignKeyGraph;
import dev.fixturegen.rows.internal.store.InsertStatement;
import dev.fixturegen.rows.internal.store.RowStore;

/** The parts that serve one test's inserts. */
record InsertContext(
    Database database,
    ForeignKeyGraph relations,
    RowStore store,
    InsertStatement inserts,
    SharedParents parents,
    RetryingInserter.Listener listener,
    RowDrafts drafts) {

  static InsertContext of(Database database, RowDrafts drafts, RetryingInserter.Listener listener) {
    ForeignKeyGraph relations = new ForeignKeyGraph(database.schema());
    RowStore store = new RowStore(database);
    return new InsertContext(
        database,
        relations,
        store,
        new InsertStatement(database, store),
        new SharedParents(relations, store),
        listener,
        drafts);
  }
}
