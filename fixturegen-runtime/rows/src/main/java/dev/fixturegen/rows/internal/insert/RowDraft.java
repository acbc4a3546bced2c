package dev.fixturegen.rows.internal.insert;

import dev.fixturegen.rows.internal.fill.FillPreferences;
import dev.fixturegen.rows.internal.fill.Solver;
import dev.fixturegen.rows.internal.fill.TableRules;
import dev.fixturegen.rows.internal.fill.ValueGenerator;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.schema.UniqueKey;
import dev.fixturegen.rows.internal.store.ForeignKeyGraph.Relation;
import dev.fixturegen.rows.internal.store.Row;
import dev.fixturegen.rows.internal.store.RowKey;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** A row on its way to the database, and what has been tried to make it fit in. */
final class RowDraft {
  /** New values are tried so often before a unique key costs a new parent. */
  private static final int PATIENCE = 30;

  /** After so many collisions, a check's likeliest value has no precedence over its others. */
  private static final int FIXATION = 3;

  private static final int MAX_RENEWALS = 30;
  private static final int MAX_ATTEMPTS = 10_000;

  /** After so many draws for each value seen, an unseen one is all but impossible. */
  private static final int DRAWS_PER_VALUE = 25;

  final TableRules rules;

  /** Values from the tester or a filler, or from the child that needs this row. */
  final Set<String> given;

  /** The given values, and those that another row has come to refer to. */
  final Map<String, @Nullable Object> fixed;

  /** The values that each omitted foreign key has taken from its parent. */
  final Map<ForeignKey, Map<String, @Nullable Object>> links = new LinkedHashMap<>();

  /** Foreign keys for which the shared parent would break a unique key. */
  final Set<ForeignKey> unshared = new HashSet<>();

  final Set<String> forced = new HashSet<>();
  final Set<String> doubted = new HashSet<>();

  /** Columns by which a child refers to this row, each with the child's own column. */
  final Map<String, Column> referenced = new LinkedHashMap<>();

  /** Whether the child that waits for this row could have done without it. */
  boolean optional;

  private final long seed;
  private final Map<String, Object> suggested;
  private Map<String, @Nullable Object> solved = Map.of();
  private int attempts;
  private int renewals;
  private final Set<RowKey> tried = new HashSet<>();
  private boolean exhausted;

  RowDraft(
      TableRules rules,
      Map<String, @Nullable Object> given,
      long seed,
      Map<String, Object> suggested) {
    this.rules = rules;
    this.given = Set.copyOf(given.keySet());
    this.fixed = given;
    this.seed = seed;
    this.suggested = suggested;
  }

  Table table() {
    return rules.table();
  }

  /** Notes that a child will refer to this row, which must then hold no NULL in that key. */
  void serve(Relation relation) {
    ForeignKey key = relation.key();
    for (int i = 0; i < key.columns().size(); i++) {
      String name = key.parentColumns().get(i);
      referenced.put(name, relation.child().column(key.columns().get(i)));
      if (rules.outcome(name, fixed) == null) {
        forced.add(name);
      }
    }
  }

  /** The values that are not the solver's to choose. */
  Map<String, @Nullable Object> settled() {
    Map<String, @Nullable Object> values = new HashMap<>();
    links.values().forEach(values::putAll);
    values.putAll(fixed);
    return values;
  }

  /** The row as it stands. */
  Row row() {
    Map<String, @Nullable Object> values = new HashMap<>(solved);
    links.values().forEach(values::putAll);
    values.putAll(fixed);
    return new Row(table(), values);
  }

  /** Fills what is open. A parent whose key fails a check gives way to a key that passes. */
  void solve() {
    Solver.Solution solution = Solver.complete(rules, settled(), wishes());
    if (!solution.valid() && !links.isEmpty()) {
      Map<ForeignKey, Map<String, @Nullable Object>> before = new LinkedHashMap<>(links);
      links.keySet().removeIf(key -> key.columns().stream().anyMatch(rules::isChecked));
      Solver.Solution freer = Solver.complete(rules, settled(), wishes());
      if (freer.valid()) {
        solution = freer;
      } else {
        links.putAll(before);
      }
    }
    solved = solution.values();
  }

  FillPreferences wishes() {
    long current = RowDrafts.mix(seed, attempts);
    Map<String, Object> wished = new HashMap<>(attempts == 0 ? suggested : Map.of());
    referenced.forEach(
        (name, child) -> {
          if (isNarrower(child.type(), rules.column(name).type())) {
            wished.put(name, ValueGenerator.value(child, true, new SplittableRandom(current)));
          }
        });
    return new FillPreferences(current, forced, doubted, wished);
  }

  /** Whether the column's value was drawn from so many that it is surely new. */
  boolean isSurelyNew(String name) {
    return isGenerated(name)
        && ValueGenerator.isWide(referenced.getOrDefault(name, rules.column(name)).type())
        && ValueGenerator.isWide(rules.column(name).type())
        && !rules.isChecked(name)
        && !suggested.containsKey(name);
  }

  /**
   * Changes course after a collision: other values, else another parent, else a value for a column
   * that was left to its default. False where nothing is left to change.
   */
  boolean vary(UniqueKey key) {
    attempts++;
    Set<String> open = rules.sources(key.columns());
    open.removeAll(fixed.keySet());
    boolean generated = open.stream().anyMatch(this::isGenerated);
    tried.add(RowKey.of(row(), List.copyOf(open)));
    if (attempts == FIXATION) {
      open.stream().filter(this::isGenerated).filter(rules::isChecked).forEach(doubted::add);
    }
    boolean hopeful =
        generated && attempts < Math.min(MAX_ATTEMPTS, DRAWS_PER_VALUE * (tried.size() + 4));
    boolean varied =
        (hopeful && attempts % PATIENCE != 0) || renewParent(open) || force(open) || hopeful;
    exhausted = !varied;
    return varied;
  }

  /** Whether so many parents have collided that the next had better be new. */
  boolean needsNewParent(ForeignKey key) {
    return unshared.contains(key) && renewals >= MAX_RENEWALS - 2;
  }

  /** Whether every way around a collision has been tried. */
  boolean isExhausted() {
    return exhausted;
  }

  private boolean renewParent(Set<String> open) {
    List<ForeignKey> keys =
        links.keySet().stream().filter(key -> !Collections.disjoint(key.columns(), open)).toList();
    if (keys.isEmpty() || renewals == MAX_RENEWALS) {
      return false;
    }
    ForeignKey key = keys.get(keys.size() - 1 - renewals++ % keys.size());
    links.remove(key);
    // A new parent that leads back here must not find the old one's values.
    solved = new HashMap<>(solved);
    solved.keySet().removeAll(key.columns());
    unshared.add(key);
    return true;
  }

  private boolean force(Set<String> open) {
    for (String name : open) {
      if (!solved.containsKey(name) && !rules.column(name).mandatory() && forced.add(name)) {
        return true;
      }
    }
    return false;
  }

  private boolean isGenerated(String name) {
    return solved.containsKey(name)
        && !fixed.containsKey(name)
        && links.values().stream().noneMatch(link -> link.containsKey(name));
  }

  private static boolean isNarrower(ColumnType child, ColumnType parent) {
    return child.size() > 0 && (parent.size() == 0 || child.size() < parent.size());
  }
}
