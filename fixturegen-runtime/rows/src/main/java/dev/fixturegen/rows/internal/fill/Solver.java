package dev.fixturegen.rows.internal.fill;

import dev.fixturegen.rows.internal.fill.TableRules.Rule;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.sql.Evaluator;
import dev.fixturegen.rows.internal.sql.Expression;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Completes a row. Mandatory columns first get plain values. Where a check then fails, the columns
 * that it ties together are searched, by backtracking over the values that the checks hint at.
 */
public final class Solver {
  private static final int BUDGET = 20_000;

  /** Among a column's candidates, this one leaves it to its default. */
  private static final Object OMITTED = new Object();

  private final TableRules rules;
  private final Set<String> fixed;
  private final FillPreferences wishes;
  private final Map<String, @Nullable Object> row;
  private int budget;

  /**
   * The values to insert.
   *
   * @param valid false where no way to satisfy some check was found
   */
  public record Solution(Map<String, @Nullable Object> values, boolean valid) {}

  private Solver(TableRules rules, Map<String, @Nullable Object> fixed, FillPreferences wishes) {
    this.rules = rules;
    this.fixed = fixed.keySet();
    this.wishes = wishes;
    this.row = new HashMap<>(fixed);
  }

  /** The fixed values, and others for as few columns as must have one. */
  public static Solution complete(
      TableRules rules, Map<String, @Nullable Object> fixed, FillPreferences wishes) {
    return new Solver(rules, fixed, wishes).solve();
  }

  private Solution solve() {
    for (Column column : rules.table().columns()) {
      if (isNeeded(column) && isFree(column)) {
        row.put(column.name(), plain(column));
      }
    }
    Set<Rule> searched = Collections.newSetFromMap(new IdentityHashMap<>());
    boolean valid = true;
    for (Rule rule : rules.checks()) {
      boolean doubted = !Collections.disjoint(rule.columns(), wishes.doubted());
      if ((doubted || rules.evaluator(row).refutes(rule.condition())) && !searched.contains(rule)) {
        List<Rule> group = tiedTo(rule);
        searched.addAll(group);
        valid &= repair(group);
      }
    }
    return new Solution(row, valid);
  }

  /** The rule and all that share a free column with it, directly or through others. */
  private List<Rule> tiedTo(Rule rule) {
    List<Rule> group = new ArrayList<>(List.of(rule));
    for (int i = 0; i < group.size(); i++) {
      List<String> free =
          group.get(i).columns().stream().filter(c -> isFree(rules.column(c))).toList();
      for (Rule other : rules.checks()) {
        if (!Collections.disjoint(other.columns(), free) && !group.contains(other)) {
          group.add(other);
        }
      }
    }
    return group;
  }

  /** Optional columns come first, since the search gives up its earliest choices last. */
  private boolean repair(List<Rule> group) {
    List<Column> open =
        rules.table().columns().stream()
            .filter(this::isFree)
            .filter(
                column -> group.stream().anyMatch(rule -> rule.columns().contains(column.name())))
            .sorted(Comparator.comparing(this::isNeeded))
            .collect(Collectors.toCollection(ArrayList::new));
    Map<String, @Nullable Object> before = new HashMap<>(row);
    SplittableRandom order = new SplittableRandom(wishes.seed());
    for (int attempt = 0; attempt < Math.min(open.size(), 4); attempt++) {
      budget = BUDGET;
      open.forEach(column -> row.put(column.name(), Evaluator.UNKNOWN));
      if (holds(group) && search(group, open)) {
        return true;
      }
      Collections.shuffle(open, new Random(order.nextLong()));
    }
    row.clear();
    row.putAll(before);
    return holds(group);
  }

  private boolean search(List<Rule> group, List<Column> open) {
    if (open.isEmpty()) {
      return true;
    }
    Column column = open.get(0);
    List<Column> rest = open.subList(1, open.size());
    boolean doubted = wishes.doubted().contains(column.name());
    if (!doubted && attempt(column, isNeeded(column) ? plain(column) : OMITTED, group, rest)) {
      return true;
    }
    row.put(column.name(), Evaluator.UNKNOWN);
    for (Object candidate : candidates(column, group, doubted)) {
      if (budget > 0 && attempt(column, candidate, group, rest)) {
        return true;
      }
    }
    row.put(column.name(), Evaluator.UNKNOWN);
    return false;
  }

  private boolean attempt(
      Column column, @Nullable Object value, List<Rule> group, List<Column> rest) {
    budget--;
    if (OMITTED.equals(value)) {
      row.remove(column.name());
    } else {
      row.put(column.name(), value);
    }
    return holds(group) && search(group, rest);
  }

  private List<@Nullable Object> candidates(Column column, List<Rule> group, boolean doubted) {
    SplittableRandom random = wishes.random(column);
    List<Expression> conditions =
        group.stream().map(Rule::condition).map(rules::spelledOut).toList();
    Hints hints = new Hints(column, conditions, rules.evaluator(row));
    List<@Nullable Object> candidates = new ArrayList<>();
    if (!isNeeded(column)) {
      candidates.add(plain(column));
    }
    candidates.addAll(JsonCandidates.of(column, conditions, rules.formulas(), random));
    candidates.addAll(Candidates.of(column.type(), hints, random));
    if (doubted) {
      Collections.shuffle(candidates, new Random(random.nextLong()));
    } else if (column.nullable() && column.expression() != null && !isNeeded(column)) {
      candidates.add(null);
    }
    return candidates;
  }

  private boolean holds(List<Rule> group) {
    Evaluator evaluator = rules.evaluator(row);
    return group.stream().noneMatch(rule -> evaluator.refutes(rule.condition()));
  }

  private Object plain(Column column) {
    Object suggested = wishes.suggested().get(column.name());
    if (suggested != null) {
      return suggested;
    }
    if (ValueGenerator.isDated(column.type())) {
      // Dates rise in the order of their columns, so that a period ends after it starts.
      Object first = ValueGenerator.value(column, false, new SplittableRandom(wishes.seed()));
      return ValueGenerator.later(first, rules.table().columns().indexOf(column));
    }
    Object value =
        ValueGenerator.value(column, rules.isKeyed(column.name()), wishes.random(column));
    return column.type().kind() == ColumnType.Kind.OTHER
        ? rules.dialect().respell(column.type(), value.toString())
        : value;
  }

  private boolean isFree(Column column) {
    return column.writable() && !fixed.contains(column.name());
  }

  private boolean isNeeded(Column column) {
    return column.mandatory() || wishes.forced().contains(column.name());
  }
}
