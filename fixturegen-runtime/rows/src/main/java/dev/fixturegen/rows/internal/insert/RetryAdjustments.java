package dev.fixturegen.rows.internal.insert;

import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.UniqueKey;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** What the server's refusals have taught about one insert, for its next attempts. */
final class RetryAdjustments {
  private final Map<QualifiedName, Set<String>> doubted = new HashMap<>();
  private final Map<QualifiedName, UniqueKey> suspects = new HashMap<>();
  private final Set<QualifiedName> puzzling = new HashSet<>();
  private int refusals;
  private final Predicate<ForeignKey> orphaned;

  /** No parent is made for a given value of a key that passes the test. */
  RetryAdjustments(Predicate<ForeignKey> orphaned) {
    this.orphaned = orphaned;
  }

  boolean orphans(ForeignKey key) {
    return orphaned.test(key);
  }

  boolean any() {
    return refusals > 0;
  }

  /** Takes in a refusal, and says whether another attempt can end differently. */
  boolean learn(Violation blame) {
    refusals++;
    QualifiedName table = blame.row().table().name();
    if (blame instanceof Violation.Checked check && !check.open().isEmpty()) {
      doubted.computeIfAbsent(table, name -> new HashSet<>()).addAll(check.open());
      return true;
    } else if (blame instanceof Violation.Duplicate duplicate && !duplicate.open().isEmpty()) {
      if (!duplicate.seen()) {
        suspects.put(table, duplicate.key());
      }
      return true;
    }
    if (blame instanceof Violation.Unknown && refusals > 1) {
      puzzling.add(table);
    }
    // Perhaps a parent has gone since it was last seen, or another session was in the way.
    return blame instanceof Violation.Unknown
        || (blame instanceof Violation.Orphan && refusals == 1);
  }

  void teach(RowDraft draft) {
    if (any()) {
      draft.doubted.addAll(doubted.getOrDefault(draft.table().name(), Set.of()));
    }
    if (puzzling.contains(draft.table().name())) {
      draft.table().foreignKeys().forEach(key -> standApart(draft, key));
    }
  }

  /**
   * A parent of its own satisfies an exclusion constraint, and a key without NULLs satisfies MATCH
   * FULL. The model shows neither.
   */
  private static void standApart(RowDraft draft, ForeignKey key) {
    draft.unshared.add(key);
    if (key.columns().stream().anyMatch(name -> draft.rules.column(name).mandatory())) {
      draft.forced.addAll(key.columns());
    }
  }

  /** A key that the server found broken where we could not, to be varied once on trust. */
  Optional<UniqueKey> suspect(RowDraft draft) {
    return Optional.ofNullable(suspects.remove(draft.table().name()));
  }
}
