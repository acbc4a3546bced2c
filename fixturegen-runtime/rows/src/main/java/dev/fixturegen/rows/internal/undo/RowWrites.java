package dev.fixturegen.rows.internal.undo;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.ExactValues;
import dev.fixturegen.rows.internal.database.Locks.Reading;
import dev.fixturegen.rows.internal.database.Sql;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.store.ForeignKeyGraph;
import dev.fixturegen.rows.internal.store.Row;
import dev.fixturegen.rows.internal.store.RowStore;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Changes single rows, and says exactly what happened to them and to all that followed. */
final class RowWrites {
  private final RowImages images;
  private final ForeignKeyGraph graph;
  private final List<RowChange> changes = new ArrayList<>();

  /** Where the latest change to each row is, by the identity that it left the row with. */
  private final Map<RowId, Integer> latest = new HashMap<>();

  private final Map<RowId, Integer> twinsAtFirst = new HashMap<>();

  RowWrites(RowImages images, ForeignKeyGraph graph) {
    this.images = images;
    this.graph = graph;
  }

  List<RowChange> changes() {
    return changes;
  }

  /** The key of most rows is known without asking. */
  void inserted(Row row) throws SQLException {
    Table table = row.table();
    List<Column> key = table.keyColumns();
    if (!key.isEmpty()
        && key.stream().allMatch(RowWrites::isSpelledAlike)
        && images.database().heirs(table).isEmpty()) {
      Map<String, @Nullable String> cells = new LinkedHashMap<>();
      key.forEach(
          column ->
              cells.put(column.name(), ExactValues.Carrier.cell(row.values().get(column.name()))));
      changes.add(new RowChange(null, new RowImage(table, cells), 0, RowChange.fingerprint(row)));
      return;
    }
    List<RowImage> twins = images.of(row, Reading.PLAIN);
    if (twins.stream().map(RowImage::id).distinct().count() != 1) {
      throw new FixtureException(
          "The new row of %s cannot be told from others, so cleanup could not remove it."
              .formatted(table.name()));
    }
    changes.add(
        new RowChange(null, twins.get(0), twins.get(0).id().unique() ? 0 : twins.size() - 1));
  }

  /** The row exactly, and locked. Nothing if an earlier change has taken it along. */
  List<RowImage> locked(Row row) throws SQLException {
    List<RowImage> alike = images.of(row, Reading.LOCKED);
    List<RowImage> twins =
        alike.stream().filter(image -> image.id().equals(alike.get(0).id())).toList();
    if (twins.size() > 1 && twins.get(0).id().unique()) {
      throw new FixtureException(
          "Several rows are %s, so a change to one could not be undone.".formatted(twins.get(0)));
    }
    return twins;
  }

  void update(List<RowImage> twins, Map<String, @Nullable Object> values) throws SQLException {
    RowImage before = twins.get(0);
    Table table = before.table();
    Database database = images.database();
    RowStore store = new RowStore(database);
    Cascade cascade = new Cascade(images, graph);
    cascade.ofUpdate(before, values.keySet());
    Map<String, @Nullable Object> moved = new LinkedHashMap<>(values);
    moved.keySet().retainAll(before.id().columns());
    Map<String, @Nullable String> kept =
        before.only(before.id().unique() ? before.id().columns() : List.of());
    kept.keySet().removeAll(moved.keySet());
    Sql whereTo =
        Sql.join(
            " AND ",
            List.of(images.sql().holding(table, kept, "", false), store.condition(table, moved)));
    List<RowImage> there =
        moved.isEmpty() ? twins : images.find(table, table.columns(), whereTo, Reading.LOCKED);
    images.run(images.sql().update(before, store.assignments(table, values)));
    List<RowImage> arrived =
        new ArrayList<>(images.find(table, table.columns(), whereTo, Reading.LOCKED));
    boolean isStill = there.contains(before) && arrived.size() == there.size();
    there.forEach(arrived::remove);
    if (arrived.size() == 1) {
      add(new RowChange(before, arrived.get(0), twins.size()));
    } else if (!arrived.isEmpty() || !isStill) {
      throw new FixtureException(
          "%s cannot be found after the change, so that could not be undone.".formatted(before));
    }
    cascade.changes().forEach(this::add);
  }

  void delete(List<RowImage> twins) throws SQLException {
    RowImage row = twins.get(0);
    Cascade cascade = new Cascade(images, graph);
    cascade.ofDelete(row, twins.size());
    images.run(images.sql().delete(List.of(row)));
    List<RowImage> left = images.current(row);
    if (left.size() < twins.size()) {
      cascade.changes().forEach(this::add);
    } else if (row.id().unique()) {
      // A trigger has marked the row instead.
      add(new RowChange(row, left.get(0), 1));
    }
  }

  /** Adds what triggers did to other rows. */
  void addSideEffects(List<RowChange> effects) {
    if (effects.isEmpty()) {
      return;
    }
    Set<RowId> known =
        changes.stream()
            .flatMap(change -> Stream.of(change.before(), change.after()))
            .filter(Objects::nonNull)
            .map(RowImage::id)
            .collect(Collectors.toSet());
    effects.stream().filter(effect -> !known.contains(effect.subject().id())).forEach(changes::add);
  }

  /** Two changes to one row make one. */
  private void add(RowChange made) {
    RowChange change =
        new RowChange(
            made.before(),
            made.after(),
            twinsAtFirst.computeIfAbsent(made.subject().id(), id -> made.twins()));
    RowImage after = change.after();
    Integer earlier = change.subject().id().unique() ? latest.remove(change.subject().id()) : null;
    if (earlier == null) {
      changes.add(change);
    } else {
      changes.set(earlier, new RowChange(changes.get(earlier).before(), after, 1));
    }
    if (after != null) {
      latest.put(after.id(), earlier == null ? changes.size() - 1 : earlier);
    }
  }

  private static boolean isSpelledAlike(Column column) {
    return switch (column.type().kind()) {
      case INTEGER, TEXT, UUID -> true;
      default -> false;
    };
  }
}
