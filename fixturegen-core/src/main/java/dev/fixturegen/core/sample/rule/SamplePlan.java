package dev.fixturegen.core.sample.rule;

import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.Schema;
import dev.fixturegen.rows.internal.schema.Table;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The rules as a whole. Columns that are joined, by a foreign key or by {@code same as}, are a
 * family and share one rule, so that every join of the source still holds in the sample.
 */
public final class SamplePlan {
  private final RuleFile file;
  private final Reach reach;
  private final Map<Place, Rule> written = new HashMap<>();
  private final Map<Place, List<Rule>> ofFamily = new HashMap<>();

  SamplePlan(Schema schema, RuleFile file) {
    this.file = file;
    this.reach = new Reach(schema, file);
    file.rules().forEach(rule -> written.put(rule.place(), rule));
  }

  /** The plan, with an error for each column that could leak and each rule that cannot work. */
  public static Outcome<SamplePlan> of(Schema schema, RuleFile file) {
    SamplePlan plan = new SamplePlan(schema, file);
    return new Outcome<>(plan, new PlanCheck(plan).run());
  }

  public List<Selection> selections() {
    return file.selections();
  }

  /** The tables that can get rows: the listed ones, then their ancestors. */
  public List<Table> tables() {
    return reach.tables();
  }

  /** The foreign keys whose parents the sample needs. */
  public List<ForeignKey> followed(Table table) {
    return reach.followed(table);
  }

  public Table parent(ForeignKey key) {
    return reach.parent(key);
  }

  /** The rule that governs the place, which may be written for another of its family. */
  public Optional<Rule> rule(Place place) {
    return rules(place).stream().findFirst();
  }

  /** What the place is masked with; never {@code same as}. */
  public Mask mask(Place place) {
    return rule(place).map(Rule::mask).orElse(new Mask.Keep());
  }

  /** The places that must hold equal values for equal originals. */
  public Set<Place> family(Place place) {
    return reach.family(place);
  }

  /** The keys that lead to the row whose template a foreign key must repeat. */
  public List<ForeignKey> path(Place from, Place to) {
    return reach.path(from, to).orElseThrow();
  }

  /** Whether any rule draws on the secret. */
  public boolean needsSecret() {
    return file.rules().stream().anyMatch(rule -> rule.mask().isKeyed());
  }

  RuleFile file() {
    return file;
  }

  Reach reach() {
    return reach;
  }

  /**
   * The family's rules, a parent's first. Their order in the file has no say, since the first one's
   * name keys the pseudonyms.
   */
  List<Rule> rules(Place place) {
    if (!ofFamily.containsKey(place)) {
      Set<Place> family = reach.family(place);
      List<Rule> rules =
          family.stream()
              .flatMap(member -> Stream.ofNullable(written.get(member)))
              .filter(rule -> !(rule.mask() instanceof Mask.SameAs))
              .sorted(
                  Comparator.comparing((Rule rule) -> reach.refers(rule.place()))
                      .thenComparing(rule -> rule.place().toString()))
              .toList();
      family.forEach(member -> ofFamily.put(member, rules));
    }
    return ofFamily.getOrDefault(place, List.of());
  }
}
