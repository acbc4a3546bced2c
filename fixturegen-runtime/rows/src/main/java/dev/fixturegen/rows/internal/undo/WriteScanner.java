package dev.fixturegen.rows.internal.undo;

import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.ServerTable;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Routine;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.sql.Lexer;
import dev.fixturegen.rows.internal.sql.SqlToken;
import dev.fixturegen.rows.internal.store.ForeignKeyGraph;
import dev.fixturegen.rows.internal.store.ForeignKeyGraph.Relation;
import dev.fixturegen.rows.internal.undo.Writes.Kind;
import java.sql.SQLException;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Works out what SQL may write, through the routines, views, triggers and cascades that it sets
 * off.
 */
public final class WriteScanner {
  private static final List<String> VERBS = List.of("INSERT", "UPDATE", "DELETE");

  private final Database database;
  private final ForeignKeyGraph graph;
  private final Map<String, List<Table>> tables;
  private final Set<String> routines;
  private final Map<List<String>, List<String>> definitions = new HashMap<>();
  private final Map<List<String>, Set<Table>> triggered = new HashMap<>();

  WriteScanner(Database database, ForeignKeyGraph graph) {
    this.database = database;
    this.graph = graph;
    this.tables =
        database.schema().tables().stream()
            .collect(Collectors.groupingBy(table -> lower(table.name())));
    this.routines =
        database.schema().routines().stream()
            .map(routine -> lower(routine.name()))
            .collect(Collectors.toSet());
  }

  public Writes ofRoutine(Routine routine) throws SQLException {
    Scan scan = new Scan();
    scan.routine(lower(routine.name()));
    return scan.finish();
  }

  public Writes ofStatement(String sql) throws SQLException {
    Scan scan = new Scan();
    scan.statements.read(sql);
    return scan.finish();
  }

  /** The tables whose older rows triggers may change when this verb is applied to the table. */
  Set<Table> changedByTriggers(Table table, String verb) throws SQLException {
    List<String> key = List.of(table.name().toString(), verb);
    Set<Table> known = triggered.get(key);
    if (known == null) {
      Scan scan = new Scan();
      for (Table reached : reach(table, verb)) {
        for (String event :
            reached.equals(table) || verb.equals("INSERT")
                ? List.of(verb)
                : List.of("UPDATE", "DELETE")) {
          scan.triggers(reached, event);
        }
      }
      known = scan.finish().changed();
      triggered.put(key, known);
    }
    return known;
  }

  Set<Table> changedByUndoing(List<RowChange> changes) throws SQLException {
    Set<Table> changed = new LinkedHashSet<>();
    for (RowChange change : changes) {
      changed.addAll(
          changedByTriggers(
              change.table(),
              change.isCreation() ? "DELETE" : change.after() == null ? "INSERT" : "UPDATE"));
    }
    return changed;
  }

  /** An insert may make parents, and any other change may reach the children. */
  private Collection<Table> reach(Table start, String verb) {
    Map<QualifiedName, Table> reached = new LinkedHashMap<>();
    Deque<Table> due = new ArrayDeque<>(List.of(start));
    while (!due.isEmpty()) {
      Table table = due.pop();
      if (reached.putIfAbsent(table.name(), table) == null) {
        if (verb.equals("INSERT")) {
          graph.toParents(table).forEach(relation -> due.add(relation.parent()));
        } else {
          graph.toChildren(table).forEach(relation -> due.add(relation.child()));
        }
      }
    }
    return reached.values();
  }

  private final class Scan {
    final WriteStatements statements = new WriteStatements(database.dialect(), routines::contains);
    private final Set<List<String>> read = new HashSet<>();
    private final Map<Table, Kind> written = new LinkedHashMap<>();
    private boolean hidden;

    void routine(String name) throws SQLException {
      hidden |= read(List.of(name), () -> database.routines().definitions(name));
    }

    void triggers(Table table, String verb) throws SQLException {
      ServerTable target = database.target(table);
      read(
          List.of(table.name().toString(), verb),
          () -> target.listed() ? database.routines().triggers(target, verb) : List.of());
    }

    Writes finish() throws SQLException {
      int known;
      do {
        known = read.size();
        for (String name : List.copyOf(statements.names)) {
          if (routines.contains(name)) {
            routine(name);
          }
        }
        for (Map.Entry<String, Kind> target : new LinkedHashMap<>(statements.targets).entrySet()) {
          write(target.getKey(), target.getValue());
        }
      } while (read.size() > known);
      written.keySet().removeIf(table -> table.isView() || !database.target(table).listed());
      return new Writes(written, statements.verbs, hidden || statements.dynamic);
    }

    private void write(String name, Kind kind) throws SQLException {
      for (Table table : tables.getOrDefault(name, List.of())) {
        write(table, kind);
      }
    }

    private void write(Table table, Kind kind) throws SQLException {
      Kind before = written.get(table);
      if (before != null && before.compareTo(kind) >= 0) {
        return;
      }
      written.put(table, kind);
      for (String verb : kind == Kind.ADDED_TO ? List.of("INSERT") : VERBS) {
        triggers(table, verb);
      }
      String query = table.viewQuery();
      for (SqlToken token :
          query == null ? List.<SqlToken>of() : Lexer.tokens(query, database.schema().dialect())) {
        write(token.lowerCase(), kind);
      }
      for (Table heir : database.heirs(table)) {
        write(heir, kind);
      }
      for (Relation relation :
          kind == Kind.ADDED_TO ? List.<Relation>of() : graph.toChildren(table)) {
        ForeignKey key = relation.key();
        // TRUNCATE ... CASCADE heeds no key's action.
        if (key.onDelete() != ForeignKey.Action.NO_ACTION
            || key.onUpdate() != ForeignKey.Action.NO_ACTION
            || (kind == Kind.TRUNCATED && statements.names.contains("cascade"))) {
          write(relation.child(), Kind.CHANGED);
        }
      }
    }

    /** Reads the texts once, and tells whether there were none. */
    private boolean read(List<String> key, Database.Work<List<String>> source) throws SQLException {
      List<String> texts = definitions.get(key);
      if (texts == null) {
        texts = source.run();
        definitions.put(key, texts);
      }
      if (read.add(key)) {
        texts.forEach(statements::read);
      }
      return texts.isEmpty();
    }
  }

  private static String lower(QualifiedName name) {
    return name.name().toLowerCase(Locale.ROOT);
  }
}
