package dev.fixturegen.rows.internal.undo;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.Locks.Reading;
import dev.fixturegen.rows.internal.name.Columns;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.store.ForeignKeyGraph;
import dev.fixturegen.rows.internal.store.ForeignKeyGraph.Relation;
import java.math.BigDecimal;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Knows which rows a test has made, and which were there before it. It answers for the first rule.
 */
final class Ownership {
  private static final System.Logger LOG = System.getLogger(Ownership.class.getName());

  private final ForeignKeyGraph graph;
  private final RunSnapshots runSnapshots;
  private final @Nullable Ownership outer;
  private final Map<RowId, RowImage> created = new ConcurrentHashMap<>();
  private final Set<RowId> removed = ConcurrentHashMap.newKeySet();
  private final Set<RowId> astray = new HashSet<>();
  private final Set<QualifiedName> missed = new HashSet<>();
  private final Set<QualifiedName> written = new HashSet<>();
  private final Set<QualifiedName> unsettled = new HashSet<>();
  private final Set<QualifiedName> visited = new HashSet<>();
  private final Set<QualifiedName> tried = new HashSet<>();
  private final Map<QualifiedName, Optional<KeySnapshot>> snapshots = new HashMap<>();

  /** The greatest number in each large table when this test first looked. */
  private final Map<QualifiedName, BigDecimal> floors = new HashMap<>();

  /** What is known of a row's age. */
  enum Age {
    NEW,
    OLDER,
    UNKNOWN
  }

  Ownership(ForeignKeyGraph graph, RunSnapshots runSnapshots, @Nullable Ownership outer) {
    this.graph = graph;
    this.runSnapshots = runSnapshots;
    this.outer = outer;
  }

  /** Takes the snapshots of all tables whose rows could come to depend on a new row of this one. */
  void lookAtDependants(RowImages images, Table table, BiConsumer<Table, KeySnapshot> taken)
      throws SQLException {
    if (visited.add(table.name())) {
      for (Relation relation : graph.toChildren(table)) {
        lookAt(images, relation.child(), taken);
        lookAtDependants(images, relation.child(), taken);
      }
    }
  }

  /** Takes the table's snapshot, unless this test has one. */
  void lookAt(RowImages images, Table table, BiConsumer<Table, KeySnapshot> taken)
      throws SQLException {
    if (snapshots.containsKey(table.name())) {
      return;
    }
    runSnapshots.tests().add(this);
    Optional<KeySnapshot> snapshot =
        guarded(images, table, () -> Optional.of(runSnapshots.snapshot(images, table)));
    snapshots.put(table.name(), snapshot);
    if (snapshot.isPresent() && runSnapshots.isLarge(table)) {
      noteLarge(images.database(), table);
    } else {
      snapshot.ifPresent(small -> taken.accept(table, small));
    }
  }

  /**
   * A row of ours whose key we chose could give that key up to an older row, or have no key at all.
   */
  void lookAtIfSmall(RowImages images, Table table) throws SQLException {
    if (!snapshots.containsKey(table.name())
        && !runSnapshots.isLarge(table)
        && !isServerMade(table)
        && tried.add(table.name())) {
      runSnapshots.tests().add(this);
      guarded(images, table, () -> KeySnapshot.detailed(images, table, KeySnapshot.SMALL))
          .ifPresent(small -> snapshots.put(table.name(), Optional.of(small)));
    }
  }

  void remember(Table table, KeySnapshot snapshot) {
    snapshots.putIfAbsent(table.name(), Optional.of(snapshot));
  }

  Optional<KeySnapshot> snapshot(Table table) {
    return snapshots.getOrDefault(table.name(), Optional.empty());
  }

  /** An older row under a new key seems created, and is not. */
  void record(List<RowChange> step) {
    runSnapshots.tests().add(this);
    Set<RowId> rekeyed = rekeyed(KeyChanges.successors(step));
    removed.addAll(rekeyed);
    for (RowChange change : step) {
      written.add(change.table().name());
      Optional<RowImage> arrived = arrival(change);
      arrived
          .map(RowImage::id)
          .filter(id -> !rekeyed.contains(id))
          .ifPresent(id -> created.put(id, arrived.get()));
    }
  }

  /** The new identities of those rows that are not ours. */
  Set<RowId> rekeyed(Map<RowId, RowImage> successors) {
    return successors.entrySet().stream()
        .filter(pair -> !owns(pair.getKey()))
        .map(pair -> pair.getValue().id())
        .collect(Collectors.toSet());
  }

  /** Once a creation is undone, an older row may have its key again. */
  void undone(RowChange change) {
    arrival(change)
        .map(RowImage::id)
        .ifPresent(
            id -> {
              removed.add(id);
              created.remove(id);
            });
  }

  /** Notes that a row of ours was not found, though cleanup has not removed it. */
  void missed(RowId id) {
    if (!removed.contains(id)) {
      missed.add(id.table());
    }
  }

  /** Notes that an older row is left under another key, where no earlier step would find it. */
  void astray(RowImage row) {
    astray.add(row.id());
  }

  boolean isAstray(RowImage row) {
    return astray.contains(row.id());
  }

  boolean wasMissed(Table table) {
    return missed.contains(table.name());
  }

  void removed(Collection<RowId> ids) {
    removed.addAll(ids);
  }

  /** Whether this test has made the row. Of twins, none can be told to be ours. */
  boolean owns(RowId id) {
    return id.unique() && created.containsKey(id);
  }

  /** The rows of the table that this test or a suite around it has made. */
  List<RowImage> made(Table table) {
    List<RowImage> made = outer == null ? new ArrayList<>() : outer.made(table);
    created.values().stream()
        .filter(row -> row.table().name().equals(table.name()))
        .forEach(made::add);
    return made;
  }

  /** Judges rows that are found to depend on ours. It asks the server once for each table. */
  final class Judge {
    private final RowImages images;
    private final Map<QualifiedName, Boolean> lostRows = new HashMap<>();

    Judge(RowImages images) {
      this.images = images;
    }

    Age age(RowImage row) throws SQLException {
      Optional<KeySnapshot> snapshot = snapshot(row.table());
      if (owns(row.id())) {
        return Age.NEW;
      } else if (snapshot.isEmpty()) {
        return Age.UNKNOWN;
      } else if (snapshot.get().contains(row.id())) {
        return Age.OLDER;
      }
      return isBelowFloor(row) || mayBeRekeyed(row, snapshot.get()) ? Age.UNKNOWN : Age.NEW;
    }

    /** Where an older row went missing, a new one may be that row under another key. */
    boolean mayBeRekeyed(RowImage row, KeySnapshot snapshot) throws SQLException {
      Table table = row.table();
      if (isServerMade(table)) {
        return resemblesMissingRow(row, snapshot);
      } else if (snapshot.size() > RunSnapshots.COUNTED && !isKeyedByReference(table)) {
        return false;
      }
      return hasLostRows(table, snapshot);
    }

    boolean hasLostRows(Table table, KeySnapshot snapshot) throws SQLException {
      Boolean lost = lostRows.get(table.name());
      if (lost == null) {
        lost = snapshot.lostRows(images, () -> accounted(table));
        lostRows.put(table.name(), lost);
        if (lost) {
          unsettled.add(table.name());
        }
      }
      return lost;
    }

    boolean resemblesMissingRow(RowImage row, KeySnapshot snapshot) throws SQLException {
      List<RowImage> alike = snapshot.lookalikes(row);
      Set<RowId> missing =
          alike.stream().map(RowImage::id).collect(Collectors.toCollection(HashSet::new));
      missing.removeAll(images.current(alike, false, Reading.PLAIN).keySet());
      return !missing.isEmpty() && !accounted(row.table()).containsAll(missing);
    }
  }

  /**
   * Forgets the test, and the large snapshots that showed its rows or lacked what it had removed.
   */
  void end() {
    runSnapshots.tests().stream()
        .filter(test -> !test.equals(this) && !test.equals(outer))
        .forEach(test -> test.removed(removed));
    runSnapshots.tests().remove(this);
    unsettled.forEach(runSnapshots::forget);
    Stream.of(
            created.keySet(),
            removed,
            astray,
            missed,
            written,
            unsettled,
            visited,
            tried,
            snapshots.keySet(),
            floors.keySet())
        .forEach(Set::clear);
  }

  /**
   * The row that is ours under a new identity: by being created, or by a change to the key of one
   * of ours.
   */
  private Optional<RowImage> arrival(RowChange change) {
    RowId id = change.subject().id();
    return Optional.ofNullable(change.after())
        .filter(after -> change.isCreation() || (owns(id) && !after.id().equals(id)));
  }

  /** The rows that this run has made, whose going is no loss. */
  private Set<RowId> accounted(Table table) {
    return Stream.concat(runSnapshots.tests().stream(), Stream.of(this))
        .flatMap(test -> Stream.concat(test.created.keySet().stream(), test.removed.stream()))
        .filter(id -> id.table().equals(table.name()))
        .collect(Collectors.toSet());
  }

  /** Others may have added rows since a large table was read. Where it numbers them, that shows. */
  private void noteLarge(Database database, Table table) throws SQLException {
    for (Ownership scope = this; scope != null; scope = scope.outer) {
      if (scope.written.contains(table.name())) {
        scope.unsettled.add(table.name());
      }
    }
    List<Column> key = table.keyColumns();
    if (key.size() == 1 && key.get(0).isCounted()) {
      database
          .greatest(database.target(table), key.get(0))
          .ifPresent(greatest -> floors.put(table.name(), greatest));
    }
  }

  private boolean isBelowFloor(RowImage row) {
    BigDecimal floor = floors.get(row.table().name());
    return floor != null
        && new BigDecimal(requireNonNull(row.id().values().get(0))).compareTo(floor) <= 0;
  }

  /** A table that cannot be read proves nothing, and should not fail the insert. */
  private static Optional<KeySnapshot> guarded(
      RowImages images, Table table, Database.Work<Optional<KeySnapshot>> reading)
      throws SQLException {
    Database database = images.database();
    try {
      boolean spoils =
          database.transactions().errorsSpoil() && !database.connection().getAutoCommit();
      return !database.target(table).listed()
          ? Optional.empty()
          : spoils ? database.atomically(reading) : reading.run();
    } catch (SQLException | FixtureException e) {
      LOG.log(System.Logger.Level.DEBUG, "Cannot list the rows of " + table.name(), e);
      return Optional.empty();
    }
  }

  /**
   * Whether the key is a number or UUID that means nothing, and that no one has reason to change.
   */
  private static boolean isServerMade(Table table) {
    List<Column> key = table.keyColumns();
    return key.size() == 1
        && !isKeyedByReference(table)
        && (key.get(0).isCounted() || key.get(0).type().kind() == ColumnType.Kind.UUID);
  }

  /** Whether pointing a row at another parent changes its identity. */
  private static boolean isKeyedByReference(Table table) {
    List<String> key = Columns.names(RowId.columnsOf(table));
    return table.foreignKeys().stream()
        .anyMatch(reference -> !Collections.disjoint(reference.columns(), key));
  }
}
