package dev.fixturegen.rows.internal.undo;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.rows.internal.database.Locks.Reading;
import dev.fixturegen.rows.internal.database.ServerTable;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.store.ForeignKeyGraph;
import dev.fixturegen.rows.internal.store.ForeignKeyGraph.Relation;
import dev.fixturegen.rows.internal.undo.Ownership.Age;
import dev.fixturegen.rows.internal.undo.RowImages.Reference;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Deletes new rows and the new rows that depend on them, children before their parents. */
final class Removal {
  private final RowImages images;
  private final ForeignKeyGraph graph;
  private final Ownership ownership;
  private final Ownership.Judge judge;
  private final Set<RowId> rekeyed;
  private final Findings findings;
  private final Map<RowId, Node> nodes = new LinkedHashMap<>();
  private final Set<RowId> touched = new HashSet<>();

  /** A row to delete, or several twins, with its references to others of them. */
  private static final class Node {
    final List<Edge> parents = new ArrayList<>();
    RowImage row;
    int copies;
    int spared;
    int children;

    Node(RowImage row) {
      this.row = row;
    }
  }

  private record Edge(Relation relation, Node parent) {}

  /** The rekeyed rows only seem new, so that depending on one of them proves nothing. */
  Removal(
      RowImages images,
      ForeignKeyGraph graph,
      Ownership ownership,
      Set<RowId> rekeyed,
      Findings findings) {
    this.rekeyed = rekeyed;
    this.images = images;
    this.graph = graph;
    this.ownership = ownership;
    this.judge = ownership.new Judge(images);
    this.findings = findings;
  }

  /** Removes the rows, as far as that harms no older one. Needs a transaction. */
  void remove(List<RowChange> creations) throws SQLException {
    List<Reference> strangers = gather(present(creations));
    for (Reference stranger : strangers) {
      release(stranger);
    }
    List<Node> doomed = List.copyOf(nodes.values());
    deleteLeaves();
    if (!nodes.isEmpty()) {
      loosenCycles();
      deleteLeaves();
    }
    if (!nodes.isEmpty()) {
      List<ServerTable> tables =
          rows(nodes.values()).stream()
              .map(RowImage::table)
              .distinct()
              .map(images.database()::target)
              .toList();
      images.database().together(deletions(nodes.values()), tables);
    }
    verify(doomed);
  }

  /** The rows that this removal has deleted or changed. */
  Set<RowId> touched() {
    return touched;
  }

  /** Locks the rows that are still there, so that no one can give them a child meanwhile. */
  private List<RowImage> present(List<RowChange> creations) throws SQLException {
    List<RowImage> present = new ArrayList<>();
    Map<RowId, List<RowImage>> current =
        images.current(creations.stream().map(RowChange::subject).toList(), false, Reading.LOCKED);
    for (RowChange creation : creations) {
      RowId id = creation.subject().id();
      List<RowImage> found = current.getOrDefault(id, List.of());
      Node node = nodes.get(id);
      if (id.unique() && found.size() > 1) {
        findings.fail(
            "%s stays, because several rows now have that key.".formatted(creation.subject()));
      } else if (found.size() > creation.twins() + (node == null ? 0 : node.copies)
          && !mayBeOlder(creation)) {
        if (node == null) {
          node = new Node(found.get(0));
          node.spared = found.size();
          nodes.put(id, node);
          present.add(node.row);
        }
        node.copies++;
        node.spared--;
      } else {
        ownership.missed(id);
      }
    }
    return present;
  }

  /** The application may have deleted our row, and given its key to an older one. */
  private boolean mayBeOlder(RowChange creation) throws SQLException {
    Table table = creation.table();
    Optional<KeySnapshot> snapshot = ownership.snapshot(table).filter(found -> found.size() > 0);
    if (snapshot.isEmpty()
        || creation.fingerprint() == 0
        || !KeySnapshot.hasContent(table)
        || snapshot.get().size() > KeySnapshot.SMALL
        || !judge.hasLostRows(table, snapshot.get())
        || images.isUntouched(creation)
        || !judge.resemblesMissingRow(images.current(creation.subject()).get(0), snapshot.get())) {
      return false;
    }
    findings.fail(
        "%s stays, because it now holds what an older row held that is missing."
            .formatted(creation.subject()));
    return true;
  }

  /** Adds the new dependants, and gives the references from all other rows. */
  private List<Reference> gather(List<RowImage> roots) throws SQLException {
    List<Reference> strangers = new ArrayList<>();
    List<RowImage> level = roots;
    while (!level.isEmpty()) {
      Map<QualifiedName, List<RowImage>> byTable =
          level.stream()
              .collect(
                  Collectors.groupingBy(
                      row -> row.table().name(), LinkedHashMap::new, Collectors.toList()));
      level = new ArrayList<>();
      for (List<RowImage> parents : byTable.values()) {
        for (Relation relation : graph.toChildren(parents.get(0).table())) {
          add(images.children(relation, parents), level, strangers);
        }
      }
      images.current(level, false, Reading.LOCKED);
    }
    return strangers;
  }

  private void add(List<Reference> references, List<RowImage> added, List<Reference> strangers)
      throws SQLException {
    Map<RowId, Integer> twins = new HashMap<>();
    for (Reference reference : references) {
      RowId id = reference.child().id();
      Node parent = requireNonNull(nodes.get(reference.parent()));
      Node node = nodes.get(id);
      boolean isSpareTwin = node != null && node.spared > 0;
      if ((node == null || isSpareTwin) && !isProvenNew(reference)) {
        strangers.add(reference);
        continue;
      } else if (node == null) {
        node = new Node(reference.child());
        nodes.put(id, node);
        added.add(reference.child());
      }
      node.copies = id.unique() ? 1 : Math.max(node.copies, twins.merge(id, 1, Integer::sum));
      node.spared = 0;
      if (!node.equals(parent) || images.database().selfReferenceBlocksDelete()) {
        node.parents.add(new Edge(reference.relation(), parent));
        parent.children++;
      }
    }
  }

  private boolean isProvenNew(Reference reference) throws SQLException {
    return ownership.owns(reference.child().id())
        || (!rekeyed.contains(reference.parent()) && judge.age(reference.child()) == Age.NEW);
  }

  /** Points an older row back at what it referred to. Where that is not known, both rows stay. */
  private void release(Reference reference) throws SQLException {
    RowImage child = reference.child();
    ForeignKey key = reference.relation().key();
    Optional<Map<String, @Nullable String>> earlier =
        ownership
            .snapshot(child.table())
            .flatMap(snapshot -> snapshot.reference(child.id(), key))
            .filter(cells -> !cells.equals(child.only(key.columns())));
    if (earlier.isPresent()
        && tryToUpdate(child, earlier.get())
        && images.children(reference.relation(), List.of(parentOf(reference))).stream()
            .noneMatch(other -> other.child().id().equals(child.id()))) {
      touched.add(child.id());
      return;
    }
    String age = judge.age(child) == Age.OLDER ? "an older row" : "which may be an older row";
    findings.fail(
        "%s stays, because %s, %s, refers to it by %s."
            .formatted(parentOf(reference), child, age, key.name()));
    Node parent = nodes.get(reference.parent());
    if (parent != null) {
      keep(parent);
    }
  }

  private static RowImage parentOf(Reference reference) {
    Map<String, @Nullable String> key = new LinkedHashMap<>();
    RowId id = reference.parent();
    IntStream.range(0, id.columns().size())
        .forEach(i -> key.put(id.columns().get(i), id.values().get(i)));
    return new RowImage(reference.relation().parent(), key);
  }

  private boolean tryToUpdate(RowImage row, Map<String, @Nullable String> cells)
      throws SQLException {
    return Attempt.refusal(images.database(), images.sql().update(row, cells)).isEmpty();
  }

  private void keep(Node node) {
    if (nodes.remove(node.row.id()) != null) {
      node.parents.forEach(edge -> keep(edge.parent()));
    }
  }

  private void deleteLeaves() throws SQLException {
    List<Node> leaves = nodes.values().stream().filter(node -> node.children == 0).toList();
    Set<Node> deleted = new HashSet<>();
    while (!leaves.isEmpty()) {
      for (Sql deletion : deletions(leaves)) {
        images.run(deletion);
      }
      deleted.addAll(leaves);
      List<Node> freed = new ArrayList<>();
      for (Node leaf : leaves) {
        for (Edge edge : leaf.parents) {
          if (--edge.parent().children == 0 && nodes.containsKey(edge.parent().row.id())) {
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
      for (Edge edge : List.copyOf(node.parents)) {
        Map<String, @Nullable String> nulls =
            new RowImage(node.row.table(), Map.of()).only(edge.relation().unlinking().keySet());
        if (!nulls.isEmpty()
            && Collections.disjoint(nulls.keySet(), node.row.id().columns())
            && tryToUpdate(node.row, nulls)) {
          node.parents.remove(edge);
          edge.parent().children--;
        }
      }
    }
  }

  /** A trigger or a rule may swallow a deletion. */
  private void verify(List<Node> deleted) throws SQLException {
    Map<RowId, List<RowImage>> left =
        images.current(deleted.stream().map(node -> node.row).toList(), false, Reading.LATEST);
    for (Node node : deleted) {
      touched.add(node.row.id());
      if (left.getOrDefault(node.row.id(), List.of()).size() > node.spared) {
        findings.fail(
            "%s stays, though the server took its deletion. A trigger or rule keeps it."
                .formatted(node.row));
      }
    }
  }

  private List<Sql> deletions(Collection<Node> doomed) throws SQLException {
    List<Sql> deletions = new ArrayList<>();
    for (List<RowImage> batch : ImageSql.batches(rows(doomed))) {
      deletions.add(images.sql().delete(batch));
    }
    return deletions;
  }

  private static List<RowImage> rows(Collection<Node> nodes) {
    List<RowImage> rows = new ArrayList<>();
    nodes.forEach(node -> rows.addAll(Collections.nCopies(node.copies, node.row)));
    return rows;
  }
}
