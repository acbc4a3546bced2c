package dev.fixturegen.db.internal.slim;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * Pairs expected rows with actual rows that stream past. It keeps only what a result shows: the
 * matches, the nearest miss for each expected row, and the first few of the rest.
 *
 * @param <R> an actual row
 */
public final class RowMatcher<R> {
  /** The most surplus rows that a result lists. */
  public static final int MAX_SURPLUS = 50;

  /** One expected row. */
  public interface Expected<R> {
    /** Whether the actual row is right in every cell. */
    boolean accepts(R row);

    /** How like it the actual row is; 0 for not at all. */
    int likeness(R row);
  }

  /**
   * The pairing.
   *
   * @param rows in the order in which they came
   * @param unlisted how many more surplus rows there are
   * @param findsAll whether each expected row has one that is right in every cell
   */
  public record Pairing<R>(List<Paired<R>> rows, long unlisted, boolean findsAll) {}

  /** An actual row, with the index of its expected row or {@code -1} if it is surplus. */
  public record Paired<R>(R row, int expected) {}

  private record Seen<R>(long order, R row) {}

  private record Miss<R>(int expected, int likeness, Seen<R> seen) {}

  private final List<? extends Expected<R>> expected;
  private final Predicate<R> counts;
  private final Map<Integer, Seen<R>> matches = new HashMap<>();
  private final Map<Integer, Miss<R>> nearest = new HashMap<>();
  private final List<Seen<R>> spare = new ArrayList<>();
  private long seen;
  private long counted;

  /** Only a row that {@code counts} is surplus when nothing expects it. */
  public RowMatcher(List<? extends Expected<R>> expected, Predicate<R> counts) {
    this.expected = expected;
    this.counts = counts;
  }

  /** Takes the next actual row. */
  public void offer(R row) {
    Seen<R> candidate = new Seen<>(seen++, row);
    boolean mayBeSurplus = counts.test(row);
    counted += mayBeSurplus ? 1 : 0;
    if (matches.size() < expected.size() && place(candidate, new BitSet())) {
      return;
    }
    for (int i = 0; i < expected.size(); i++) {
      int likeness = matches.containsKey(i) ? 0 : expected.get(i).likeness(row);
      if (likeness > 0) {
        nearest.merge(
            i, new Miss<>(i, likeness, candidate), (a, b) -> b.likeness > a.likeness ? b : a);
      }
    }
    if (mayBeSurplus && spare.size() < MAX_SURPLUS + expected.size()) {
      spare.add(candidate);
    }
  }

  /** The pairing of all rows offered so far. */
  public Pairing<R> pairing() {
    SortedMap<Long, Paired<R>> rows = new TreeMap<>();
    matches.forEach((index, match) -> rows.put(match.order, new Paired<>(match.row, index)));
    Set<Integer> paired = new HashSet<>(matches.keySet());
    for (Miss<R> miss : misses()) {
      if (!rows.containsKey(miss.seen.order) && paired.add(miss.expected)) {
        rows.put(miss.seen.order, new Paired<>(miss.seen.row, miss.expected));
      }
    }
    spare.stream()
        .filter(row -> !rows.containsKey(row.order))
        .limit(MAX_SURPLUS)
        .toList()
        .forEach(row -> rows.put(row.order, new Paired<>(row.row, -1)));
    long listed = rows.values().stream().map(Paired::row).filter(counts).count();
    return new Pairing<>(
        List.copyOf(rows.values()), counted - listed, matches.size() == expected.size());
  }

  /** Finds the row an expected one, moving earlier rows where a looser expectation holds them. */
  private boolean place(Seen<R> candidate, BitSet tried) {
    for (int i = 0; i < expected.size(); i++) {
      if (!matches.containsKey(i) && expected.get(i).accepts(candidate.row)) {
        matches.put(i, candidate);
        return true;
      }
    }
    for (int i = tried.nextClearBit(0); i < expected.size(); i = tried.nextClearBit(i + 1)) {
      Seen<R> holder = matches.get(i);
      if (holder != null && expected.get(i).accepts(candidate.row)) {
        tried.set(i);
        if (place(holder, tried)) {
          matches.put(i, candidate);
          return true;
        }
      }
    }
    return false;
  }

  /** The near misses that were kept, likest first. */
  private List<Miss<R>> misses() {
    List<Miss<R>> misses = new ArrayList<>(nearest.values());
    for (int i = 0; i < expected.size(); i++) {
      for (Seen<R> row : matches.containsKey(i) ? List.<Seen<R>>of() : spare) {
        int likeness = expected.get(i).likeness(row.row);
        if (likeness > 0) {
          misses.add(new Miss<>(i, likeness, row));
        }
      }
    }
    misses.sort(Comparator.comparingInt(miss -> -miss.likeness));
    return misses;
  }
}
