package dev.fixturegen.rows.internal.undo;

import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.store.ForeignKeyGraph;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** What the undo logs of one session share. */
public final class UndoContext {
  private final ForeignKeyGraph graph;
  private final RunSnapshots runSnapshots;
  private final Optional<Path> journals;
  private final Map<Database, WriteScanner> scanners = new HashMap<>();

  /** Without a place for this database's journals, nothing outlasts the JVM. */
  public UndoContext(Schema schema, RunSnapshots runSnapshots, Optional<Path> journals) {
    this(new ForeignKeyGraph(schema), runSnapshots, journals);
  }

  private UndoContext(ForeignKeyGraph graph, RunSnapshots runSnapshots, Optional<Path> journals) {
    this.graph = graph;
    this.runSnapshots = runSnapshots;
    this.journals = journals;
  }

  /** The same for rows that are to stay, whatever becomes of the JVM. */
  public UndoContext withoutJournals() {
    return new UndoContext(graph, runSnapshots, Optional.empty());
  }

  public WriteScanner scanner(Database database) {
    return scanners.computeIfAbsent(database, key -> new WriteScanner(database, graph));
  }

  ForeignKeyGraph graph() {
    return graph;
  }

  RunSnapshots runSnapshots() {
    return runSnapshots;
  }

  Optional<Path> journals() {
    return journals;
  }
}
