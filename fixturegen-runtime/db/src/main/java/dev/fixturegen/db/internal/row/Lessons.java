package dev.fixturegen.db.internal.row;

import dev.fixturegen.db.internal.schema.ForeignKey;
import dev.fixturegen.db.internal.schema.QualifiedName;
import dev.fixturegen.db.internal.schema.UniqueKey;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What the server's refusals have taught about one insert, for its next attempts. */
final class Lessons {
  private final Map<QualifiedName, Set<String>> doubted = new HashMap<>();
  private final Map<QualifiedName, UniqueKey> suspects = new HashMap<>();
  private final Set<QualifiedName> puzzling = new HashSet<>();
  private int refusals;

  boolean any() {
    return refusals > 0;
  }

  /** Takes in a refusal, and says whether another attempt can end differently. */
  boolean learn(Blame blame) {
    refusals++;
    QualifiedName table = blame.row().table().name();
    if (blame instanceof Blame.Checked check && !check.open().isEmpty()) {
      doubted.computeIfAbsent(table, name -> new HashSet<>()).addAll(check.open());
      return true;
    } else if (blame instanceof Blame.Duplicate duplicate && !duplicate.open().isEmpty()) {
      if (!duplicate.seen()) {
        suspects.put(table, duplicate.key());
      }
      return true;
    }
    if (blame instanceof Blame.Unknown && refusals > 1) {
      puzzling.add(table);
    }
    // Perhaps a parent has gone since it was last seen, or another session was in the way.
    return blame instanceof Blame.Unknown || (blame instanceof Blame.Orphan && refusals == 1);
  }

  void teach(Draft draft) {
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
  private static void standApart(Draft draft, ForeignKey key) {
    draft.unshared.add(key);
    if (key.columns().stream().anyMatch(name -> draft.rules.column(name).mandatory())) {
      draft.forced.addAll(key.columns());
    }
  }

  /** A key that the server found broken where we could not, to be varied once on trust. */
  Optional<UniqueKey> suspect(Draft draft) {
    return Optional.ofNullable(suspects.remove(draft.table().name()));
  }
}
