package dev.fixturegen.rows.internal.insert;

import dev.fixturegen.rows.internal.database.ServerTable;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.fill.TableRules;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.store.ForeignKeyGraph.Relation;
import dev.fixturegen.rows.internal.store.Row;
import dev.fixturegen.rows.internal.store.RowKey;
import dev.fixturegen.rows.internal.store.RowStore.Link;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Deletes rows and all that have come to depend on them, children before their parents. */
final class Removal {
  private final InsertContext engine;
  private final Predicate<RowKey> inserted;
  private final Map<RowKey, Node> nodes = new LinkedHashMap<>();
  private final List<String> kept = new ArrayList<>();

  /** A row to delete, or several twins, with its references to others of them. */
  private static final class Node {
    final List<Edge> parents = new ArrayList<>();
    Row row;
    int copies;
    int children;

    Node(Row row) {
      this.row = row;
    }
  }

  private record Edge(Relation relation, Node parent) {}

  /** The test says which rows the workspace itself inserted. */
  Removal(InsertContext engine, Predicate<RowKey> inserted) {
    this.engine = engine;
    this.inserted = inserted;
  }

  /** Removes the rows, and gives a sentence for each one that had to stay. */
  List<String> remove(List<Row> rows) throws SQLException {
    for (Row row : rows) {
      Row current = renumbered(row);
      RowKey key = RowKey.of(current);
      Node node = nodes.computeIfAbsent(key, absent -> new Node(current));
      node.copies = key.unique() ? 1 : node.copies + 1;
    }
    for (Link stranger : gather()) {
      release(stranger);
    }
    deleteLeaves();
    if (!nodes.isEmpty()) {
      loosenCycles();
      deleteLeaves();
    }
    if (!nodes.isEmpty()) {
      List<Row> cycle = rows(nodes.values());
      List<ServerTable> tables =
          cycle.stream().map(Row::table).distinct().map(engine.database()::target).toList();
      engine.database().together(engine.store().deletions(cycle), tables);
    }
    return kept;
  }

  /** A row with no key may have been changed since, and its number is then the way to find it. */
  private Row renumbered(Row row) throws SQLException {
    if (row.table().primaryKey() == null && !RowKey.of(row).unique()) {
      for (Column column : row.table().columns()) {
        if (column.isIdentity()) {
          List<Row> found = engine.store().find(row.table(), row.only(List.of(column.name())), 2);
          return found.size() == 1 ? found.get(0) : row;
        }
      }
    }
    return row;
  }

  /** Adds the dependants, and gives the references from old rows, which must stay. */
  private List<Link> gather() throws SQLException {
    List<Link> strangers = new ArrayList<>();
    List<Row> level = nodes.values().stream().map(node -> node.row).toList();
    while (!level.isEmpty()) {
      Map<QualifiedName, List<Row>> byTable = new LinkedHashMap<>();
      level.forEach(
          row -> byTable.computeIfAbsent(row.table().name(), name -> new ArrayList<>()).add(row));
      level = new ArrayList<>();
      for (List<Row> parents : byTable.values()) {
        for (Relation relation : engine.relations().toChildren(parents.get(0).table())) {
          add(engine.store().children(relation, parents), level, strangers);
        }
      }
    }
    return strangers;
  }

  private void add(List<Link> links, List<Row> added, List<Link> strangers) {
    Map<RowKey, Integer> twins = new HashMap<>();
    for (Link link : links) {
      RowKey key = RowKey.of(link.child());
      Node parent = parentOf(link);
      Node node = nodes.get(key);
      if (node == null && isStranger(link, key, parent)) {
        strangers.add(link);
        continue;
      } else if (node == null) {
        node = new Node(link.child());
        nodes.put(key, node);
        added.add(link.child());
      }
      node.copies = key.unique() ? 1 : Math.max(node.copies, twins.merge(key, 1, Integer::sum));

      if (!node.equals(parent) || engine.database().selfReferenceBlocksDelete()) {
        node.parents.add(new Edge(link.relation(), parent));
        parent.children++;
      }
    }
  }

  /** The server may have matched a key that the application has since respelled in another case. */
  private Node parentOf(Link link) {
    Node parent = nodes.get(link.parent());
    return parent != null
        ? parent
        : nodes.entrySet().stream()
            .filter(entry -> entry.getKey().toString().equalsIgnoreCase(link.parent().toString()))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElseGet(() -> new Node(link.child()));
  }

  /** The census may be younger than an adopted row, whose children then look old but are not. */
  private boolean isStranger(Link link, RowKey key, Node parent) {
    KeySnapshot census = engine.census();
    return census.isOld(link.child())
        && !inserted.test(key)
        && (inserted.test(link.parent()) || census.isNew(parent.row));
  }

  /** Cuts an old row's reference if it is optional. Otherwise what it refers to stays. */
  private void release(Link link) throws SQLException {
    Map<String, @Nullable Object> unlinking = link.relation().unlinking();
    if (!unlinking.isEmpty()) {
      engine.store().update(link.child(), unlinking);
    } else if (nodes.get(link.parent()) != null) {
      Row row = parentOf(link).row;
      kept.add(
          "%s (%s) stays, because the application made %s (%s), an older row, refer to it by %s."
              .formatted(
                  row.table().name(),
                  row.describe(link.parent().columns()),
                  link.child().table().name(),
                  link.child().describe(RowKey.of(link.child()).columns()),
                  link.relation().key().name()));
      keep(parentOf(link));
    }
  }

  private void keep(Node node) {
    if (nodes.values().remove(node)) {
      node.parents.forEach(edge -> keep(edge.parent()));
    }
  }

  private void deleteLeaves() throws SQLException {
    List<Node> leaves = nodes.values().stream().filter(node -> node.children == 0).toList();
    Set<Node> deleted = new HashSet<>();
    while (!leaves.isEmpty()) {
      for (Sql deletion : engine.store().deletions(rows(leaves))) {
        engine.database().statements().execute(deletion);
      }
      deleted.addAll(leaves);
      List<Node> freed = new ArrayList<>();
      for (Node leaf : leaves) {
        for (Edge edge : leaf.parents) {
          if (--edge.parent().children == 0) {
            freed.add(edge.parent());
          }
        }
      }
      leaves = freed;
    }
    nodes.values().removeAll(deleted);
  }

  /** Setting an optional key to NULL opens a cycle without switching any constraint off. */
  private void loosenCycles() throws SQLException {
    for (Node node : nodes.values()) {
      TableRules rules = engine.drafts().rules(node.row.table());
      for (Edge edge : List.copyOf(node.parents)) {
        Map<String, @Nullable Object> unlinking = edge.relation().unlinking();
        if (!unlinking.isEmpty() && unlinking.keySet().stream().noneMatch(rules::isConstrained)) {
          engine.store().update(node.row, unlinking);
          node.row = node.row.with(unlinking);
          node.parents.remove(edge);
          edge.parent().children--;
        }
      }
    }
  }

  private static List<Row> rows(Collection<Node> nodes) {
    List<Row> rows = new ArrayList<>();
    nodes.forEach(node -> rows.addAll(Collections.nCopies(node.copies, node.row)));
    return rows;
  }
}
