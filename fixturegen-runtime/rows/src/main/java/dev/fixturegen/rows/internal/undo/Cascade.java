package dev.fixturegen.rows.internal.undo;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.database.Locks;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.ForeignKey.Action;
import dev.fixturegen.rows.internal.store.ForeignKeyGraph;
import dev.fixturegen.rows.internal.store.ForeignKeyGraph.Relation;
import dev.fixturegen.rows.internal.undo.RowImages.Reference;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** What the server is about to do to other rows when one is deleted or its key changes. */
final class Cascade {
  private final RowImages images;
  private final ForeignKeyGraph graph;
  private final Set<RowId> seen = new HashSet<>();
  private final List<RowChange> deleted = new ArrayList<>();
  private final List<Reference> unlinked = new ArrayList<>();

  Cascade(RowImages images, ForeignKeyGraph graph) {
    this.images = images;
    this.graph = graph;
  }

  /** Looks at all that deleting the row will reach. */
  void ofDelete(RowImage row, int twins) throws SQLException {
    deleted.add(new RowChange(row, null, twins));
    seen.add(row.id());
    for (int i = 0; i < deleted.size(); i++) {
      RowImage parent = deleted.get(i).subject();
      for (Relation relation : graph.toChildren(parent.table())) {
        // Twins arrive in one list, and each must come back.
        Map<RowId, List<RowImage>> children =
            cascaded(relation, parent, relation.key().onDelete()).stream()
                .collect(
                    Collectors.groupingBy(RowImage::id, LinkedHashMap::new, Collectors.toList()));
        children.keySet().removeIf(id -> !seen.add(id));
        children
            .values()
            .forEach(
                alike ->
                    alike.forEach(child -> deleted.add(new RowChange(child, null, alike.size()))));
      }
    }
  }

  /**
   * Looks at the rows that a change of these columns will unlink. Others follow it back by
   * themselves.
   */
  void ofUpdate(RowImage row, Collection<String> changed) throws SQLException {
    for (Relation relation : graph.toChildren(row.table())) {
      ForeignKey key = relation.key();
      for (RowImage child :
          Collections.disjoint(key.parentColumns(), changed)
              ? List.<RowImage>of()
              : cascaded(relation, row, key.onUpdate())) {
        if (seen.add(child.id())) {
          ofUpdate(child, key.columns());
        }
      }
    }
  }

  /** The changes, once the server has made them. */
  List<RowChange> changes() throws SQLException {
    List<RowChange> changes = new ArrayList<>(deleted);
    Map<RowId, List<Reference>> byChild =
        unlinked.stream()
            .collect(
                Collectors.groupingBy(
                    reference -> reference.child().id(), LinkedHashMap::new, Collectors.toList()));
    deleted.forEach(change -> byChild.remove(change.subject().id()));
    for (List<Reference> references : byChild.values()) {
      RowImage before = references.get(0).child();
      RowImage expected = before;
      for (Reference reference : references) {
        expected =
            before.id().unique()
                    && Collections.disjoint(
                        before.id().columns(), reference.relation().key().columns())
                ? expected
                : expected.with(
                    new RowImage(before.table(), Map.of())
                        .only(reference.relation().key().columns()));
      }
      List<RowImage> after = images.current(expected);
      if (after.isEmpty()) {
        throw new FixtureException(
            "It would change %s in a way that could not be undone.".formatted(before));
      }
      int twins =
          (int)
              references.stream()
                  .filter(reference -> reference.relation().equals(references.get(0).relation()))
                  .count();
      changes.addAll(Collections.nCopies(twins, new RowChange(before, after.get(0), twins)));
    }
    return changes;
  }

  /** The children that follow their parent. Those that will lose their reference are noted. */
  private List<RowImage> cascaded(Relation relation, RowImage parent, Action action)
      throws SQLException {
    List<Reference> references =
        action == Action.NO_ACTION ? List.of() : images.children(relation, List.of(parent));
    if (action != Action.CASCADE) {
      unlinked.addAll(references);
      return List.of();
    }
    List<RowImage> children = references.stream().map(Reference::child).toList();
    // Read again under a lock, or a change that another session commits now would be lost.
    return images.current(children, true, Locks.Reading.LOCKED).values().stream()
        .flatMap(List::stream)
        .toList();
  }
}
