package dev.fixturegen.rows.internal.undo;

import dev.fixturegen.rows.internal.database.Database;
import dev.fixturegen.rows.internal.database.ServerMessages;
import dev.fixturegen.rows.internal.database.Transaction;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Table;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Undoes the changes of one step, in one transaction. */
final class Reversal {
  private final RowImages images;
  private final UndoContext context;
  private final Ownership ownership;
  private final Findings findings = new Findings();
  private final Restoration restoration;
  private final Set<RowId> removed = new HashSet<>();
  private final Set<RowId> rekeyed = new HashSet<>();

  /**
   * What the latest pass could not remove. An earlier one may have been held up by a row to
   * restore.
   */
  private Findings leftOver = new Findings();

  /** How many more times a wait for a lock is worth halving the rows. */
  private int patience = 8;

  private Reversal(RowImages images, UndoContext context, Ownership ownership) {
    this.images = images;
    this.context = context;
    this.ownership = ownership;
    this.restoration = new Restoration(images, ownership, findings);
  }

  static Findings of(
      List<RowChange> changes, Database database, UndoContext context, Ownership ownership)
      throws SQLException {
    Reversal reversal = new Reversal(new RowImages(database), context, ownership);
    Set<Table> triggered = context.scanner(database).changedByUndoing(changes);
    Database.Work<Findings> work =
        () ->
            triggered.isEmpty()
                ? reversal.inTransaction(changes, triggered)
                : TablePictures.stably(database, () -> reversal.inTransaction(changes, triggered));
    return changes.stream().allMatch(RowChange::isCreation)
        ? work.run()
        : database.exactValues().restoring(work);
  }

  private Findings inTransaction(List<RowChange> changes, Set<Table> triggered)
      throws SQLException {
    try (Transaction transaction = images.database().transaction()) {
      transaction.begin();
      TablePictures sideEffects = new TablePictures(images);
      for (Table table : triggered) {
        sideEffects.take(table, TablePictures.FOR_TRIGGERS);
      }
      List<RowChange> creations =
          new ArrayList<>(changes.stream().filter(RowChange::isCreation).toList());
      Collections.reverse(creations);
      Map<RowId, RowImage> successors = KeyChanges.successors(changes);
      rekeyed.addAll(ownership.rekeyed(successors));
      restoration.plan(changes, successors);
      // The triggers answer first, and what they leave is put right afterwards.
      restoration.pursue(table -> !triggered.contains(table));
      converge(creations);
      remove(restoration.strays());
      counter(sideEffects.changes());
      Set<QualifiedName> lacking = restoration.finish();
      // Otherwise the row that has just gone may have been the missing one under another key.
      if (removed.stream().noneMatch(id -> lacking.contains(id.table()))) {
        transaction.commit();
        findings.addAll(leftOver);
      }
      return findings;
    }
  }

  private void converge(List<RowChange> creations) throws SQLException {
    List<RowImage> candidates =
        new ArrayList<>(
            creations.stream()
                .filter(creation -> creation.fingerprint() == 0)
                .map(RowChange::subject)
                .toList());
    do {
      leftOver = new Findings();
      remove(creations);
    } while (restoration.pursue(table -> true)
        || restoration.rekey(candidates)
        || restoration.insertTogether(context.graph()));
  }

  /** Where the server refuses some, the others are found by halving. */
  private void remove(List<RowChange> creations) throws SQLException {
    if (creations.isEmpty()) {
      return;
    }
    Findings found = new Findings();
    Removal removal = new Removal(images, context.graph(), ownership, rekeyed, found);
    Optional<SQLException> refusal =
        Attempt.refusal(
            images.database(),
            () -> {
              removal.remove(creations);
              return true;
            });
    boolean timedOut = refusal.filter(images.database().locks()::isTimeout).isPresent();
    Map<QualifiedName, List<RowChange>> byTable =
        creations.stream()
            .collect(
                Collectors.groupingBy(
                    creation -> creation.table().name(), LinkedHashMap::new, Collectors.toList()));
    if (refusal.isEmpty()) {
      leftOver.addAll(found);
      removed.addAll(removal.touched());
      ownership.removed(removal.touched());
    } else if (byTable.size() > 1) {
      for (List<RowChange> ofOneTable : byTable.values()) {
        remove(ofOneTable);
      }
    } else if (creations.size() > 1 && (!timedOut || patience-- > 0)) {
      remove(creations.subList(0, creations.size() / 2));
      remove(creations.subList(creations.size() / 2, creations.size()));
    } else {
      Consumer<String> report = timedOut ? leftOver::failUnfinished : leftOver::fail;
      creations.forEach(
          creation ->
              report.accept(
                  "%s stays: %s"
                      .formatted(creation.subject(), ServerMessages.plain(refusal.get()))));
    }
  }

  /**
   * Puts back the older rows that the undoing's own triggers deleted, and names those they changed.
   */
  private void counter(List<RowChange> sideEffects) throws SQLException {
    List<RowChange> deletions = new ArrayList<>();
    for (RowChange change : sideEffects) {
      RowId id = change.subject().id();
      boolean isOthers =
          !change.isCreation()
              && !removed.contains(id)
              && !ownership.owns(id)
              && !restoration.covers(id);
      if (isOthers && change.after() != null) {
        findings.warn("A trigger changed %s during cleanup.".formatted(change.subject()));
      } else if (isOthers
          && ownership.new Judge(images).age(change.subject()) != Ownership.Age.NEW) {
        deletions.add(change);
      }
    }
    if (!deletions.isEmpty()) {
      findings.addAll(leftOver);
      restoration.plan(deletions, Map.of());
      converge(List.of());
    }
  }
}
