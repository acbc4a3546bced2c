package dev.fixturegen.core.sample.rule;

import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.rows.internal.schema.Dialect;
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
  private final Dialect dialect;
  private final RuleFile file;
  private final SampleGraph graph;
  private final Map<Place, MaskRule> written = new HashMap<>();
  private final Map<Place, List<MaskRule>> ofFamily = new HashMap<>();

  /** The plan, unchecked. */
  public SamplePlan(Schema schema, RuleFile file) {
    this.dialect = schema.dialect();
    this.file = file;
    this.graph = new SampleGraph(schema, file);
    file.rules().forEach(rule -> written.put(rule.place(), rule));
  }

  /** The plan, with an error for each column that could leak and each rule that cannot work. */
  public static Outcome<SamplePlan> of(Schema schema, RuleFile file) {
    SamplePlan plan = new SamplePlan(schema, file);
    return new Outcome<>(plan, new PlanCheck(plan).run());
  }

  public Dialect dialect() {
    return dialect;
  }

  public List<Selection> selections() {
    return file.selections();
  }

  /** The tables that can get rows: the listed ones, then those that their rows need or bring. */
  public List<Table> tables() {
    return graph.tables();
  }

  /** The rules that bring rows of this table along with their parents. */
  public List<Children> children(Table table) {
    return file.children().stream()
        .filter(
            children ->
                children.table().name().equals(table.name())
                    && tables().stream()
                        .anyMatch(parent -> parent.name().equals(children.key().parent())))
        .toList();
  }

  /** Whether a row of the table could come both by a children rule and by another rule. */
  public boolean isReachedTwice(Table table) {
    List<Selection> own =
        selections().stream()
            .filter(selection -> selection.table().name().equals(table.name()))
            .toList();
    return own.stream().noneMatch(Selection::isWhole) && own.size() + children(table).size() > 1;
  }

  /** The foreign keys whose parents the sample needs. */
  public List<ForeignKey> followed(Table table) {
    return graph.followed(table);
  }

  public Table parent(ForeignKey key) {
    return graph.parent(key);
  }

  /** The rule that governs the place, which may be written for another of its family. */
  public Optional<MaskRule> rule(Place place) {
    return rules(place).stream().findFirst();
  }

  /** What the place is masked with; never {@code same as}. */
  public Mask mask(Place place) {
    return rule(place).map(MaskRule::mask).orElse(new Mask.Keep());
  }

  /** The places that must hold equal values for equal originals. */
  public Set<Place> family(Place place) {
    return graph.family(place);
  }

  /** The keys that lead to the row whose template a foreign key must repeat. */
  public List<ForeignKey> path(Place from, Place to) {
    return graph.path(from, to).orElseThrow();
  }

  /** Whether any rule draws on the secret. */
  public boolean needsSecret() {
    return file.rules().stream().anyMatch(rule -> rule.mask().isKeyed());
  }

  RuleFile file() {
    return file;
  }

  public SampleGraph graph() {
    return graph;
  }

  /**
   * The family's rules, a parent's first. Their order in the file has no say, since the first one's
   * name keys the pseudonyms.
   */
  List<MaskRule> rules(Place place) {
    if (!ofFamily.containsKey(place)) {
      Set<Place> family = graph.family(place);
      List<MaskRule> rules =
          family.stream()
              .flatMap(member -> Stream.ofNullable(written.get(member)))
              .filter(rule -> !(rule.mask() instanceof Mask.SameAs))
              .sorted(
                  Comparator.comparing((MaskRule rule) -> graph.refers(rule.place()))
                      .thenComparing(rule -> rule.place().toString()))
              .toList();
      family.forEach(member -> ofFamily.put(member, rules));
    }
    return ofFamily.getOrDefault(place, List.of());
  }
}
