package dev.fixturegen.db.internal.row;

import dev.fixturegen.db.internal.sql.Database;

/** The parts that serve one workspace. */
record Engine(
    Database database,
    Relations relations,
    Store store,
    Inserts inserts,
    Parents parents,
    Census census,
    Drafts drafts) {

  static Engine of(Database database, Drafts drafts) {
    Relations relations = new Relations(database.schema());
    Store store = new Store(database);
    return new Engine(
        database,
        relations,
        store,
        new Inserts(database, store),
        new Parents(relations, store),
        new Census(database, relations, store),
        drafts);
  }
}
