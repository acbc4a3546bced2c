package dev.fixturegen.rows.internal.undo;

import dev.fixturegen.rows.internal.schema.Column;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A change of key looks like a deletion and a creation. This tells which two are one row. */
final class KeyChanges {
  private KeyChanges() {}

  /**
   * For each deleted row, the one created row that differs from it in nothing but key and times.
   */
  static Map<RowId, RowImage> successors(List<RowChange> changes) {
    if (changes.size() < 2) {
      return Map.of();
    }
    Map<RowId, RowImage> successors = new HashMap<>();
    changes.stream()
        .filter(
            change ->
                (change.isCreation() || change.after() == null)
                    && change.fingerprint() == 0
                    && change.subject().id().unique())
        .collect(Collectors.groupingBy(change -> content(change.subject())))
        .values()
        .stream()
        .filter(
            alike -> alike.size() == 2 && alike.get(0).isCreation() != alike.get(1).isCreation())
        .forEach(
            pair -> {
              int created = pair.get(0).isCreation() ? 0 : 1;
              successors.put(pair.get(1 - created).subject().id(), pair.get(created).subject());
            });
    return successors;
  }

  /** They differ in nothing but key and times, or they agree in a unique key. */
  static boolean isSameRow(RowImage old, RowImage now) {
    return content(old).equals(content(now))
        || old.table().uniqueKeys().stream()
            .anyMatch(key -> Collections.disjoint(key.columns(), old.differences(now)));
  }

  private static List<Object> content(RowImage row) {
    List<String> key = row.id().columns();
    return List.of(
        row.table().name(),
        row.only(
            row.table().columns().stream()
                .filter(
                    column ->
                        column.writable()
                            && !RowImage.isStamp(column)
                            && !key.contains(column.name()))
                .map(Column::name)
                .toList()));
  }
}
