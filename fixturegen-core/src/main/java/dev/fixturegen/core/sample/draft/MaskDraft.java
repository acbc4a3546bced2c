package dev.fixturegen.core.sample.draft;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.core.sample.draft.SourceCounts.Pair;
import dev.fixturegen.core.sample.rule.Mask;
import dev.fixturegen.core.sample.rule.Place;
import dev.fixturegen.core.sample.rule.SamplePlan;
import dev.fixturegen.rows.internal.name.Names;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import dev.fixturegen.rows.internal.schema.ForeignKey;
import dev.fixturegen.rows.internal.schema.QualifiedName;
import dev.fixturegen.rows.internal.schema.Table;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Drafts a mask for each family of columns that has none. Columns that hold the same values get one
 * rule between them, so that what is equal in the source is equal in the sample.
 */
final class MaskDraft {
  private static final double MOSTLY = 0.5;
  private static final String SAME_AS = "same as ";

  private final SamplePlan plan;
  private final SourceCounts counts;
  private final MaskGuess guess;
  private final Function<Table, String> names;
  private final Map<Place, Drafted<String>> drafted = new HashMap<>();
  private final Set<Place> visited = new HashSet<>();
  private final Map<List<Object>, Place> firstOfItsKind = new HashMap<>();
  private final Map<QualifiedName, Map<Pair, Double>> agreements = new HashMap<>();

  MaskDraft(SamplePlan plan, TableKinds kinds, SourceCounts counts, Function<Table, String> names) {
    this.plan = plan;
    this.counts = counts;
    this.guess = new MaskGuess(plan, kinds, counts);
    this.names = names;
  }

  /** The cells for the columns that need a rule, in the schema's order. */
  Map<Place, Drafted<String>> masks() {
    List<Place> places = plan.graph().places();
    places.stream().sorted(Comparator.comparing(plan.graph()::refers)).forEach(this::draft);
    Map<Place, Drafted<String>> ordered = new LinkedHashMap<>();
    places.stream()
        .filter(drafted::containsKey)
        .forEach(place -> ordered.put(place, requireNonNull(drafted.get(place))));
    return ordered;
  }

  private void draft(Place place) {
    if (!visited.add(place) || plan.rule(place).isPresent()) {
      return;
    }
    Optional<Drafted<String>> own = guess.of(place);
    boolean isSensitive = own.filter(mask -> mask.reason().equals(MaskGuess.SENSITIVE)).isPresent();
    boolean leavesFamily =
        plan.graph().refers(place) && own.filter(mask -> mask.rule().equals("null")).isPresent();
    Optional<Place> head = headOf(place);
    if (head.isEmpty() || (leavesFamily && isSensitive)) {
      (isSensitive ? own : asCopy(place, own).or(() -> own.map(mask -> shared(place, mask))))
          .ifPresent(mask -> drafted.put(place, mask));
    } else if (isSensitive && cellOf(head.get()).equals(MaskGuess.KEEP)) {
      drafted.put(head.get(), own.orElseThrow());
    }
  }

  /** By what the counts show: most of its values are those of a column of its row's parent. */
  private Optional<Drafted<String>> asCopy(Place place, Optional<Drafted<String>> own) {
    Optional<Map.Entry<Pair, Double>> best =
        agreementsOf(place.table()).entrySet().stream()
            .filter(pair -> pair.getKey().copy().equals(place) && pair.getValue() >= MOSTLY)
            .max(
                Map.Entry.<Pair, Double>comparingByValue()
                    .thenComparing(pair -> endsLike(place, pair.getKey().original())));
    if (best.isEmpty()) {
      return Optional.empty();
    }
    Place original = best.get().getKey().original();
    draft(original);
    String reason =
        "a copy of "
            + original
            + " in "
            + Math.round(100 * best.get().getValue())
            + "% of the rows counted";
    String cell =
        plan.rule(original)
            .map(rule -> cellOf(rule.mask()))
            .or(() -> headOf(original).map(this::cellOf))
            .orElse("");
    if (cell.equals(MaskGuess.KEEP)) {
      boolean isOpen =
          own.filter(mask -> mask.reason().equals(MaskGuess.UNKNOWN) || mask.rule().equals("city"))
              .isPresent();
      return Optional.of(new Drafted<>(cell, reason))
          .filter(keep -> isOpen && best.get().getValue() == 1);
    } else if (cell.matches("null|random|constant .*")) {
      return Optional.of(new Drafted<>(guess.withheld(place), reason));
    }
    return cell.isEmpty() ? Optional.empty() : Optional.of(new Drafted<>(sameAs(original), reason));
  }

  /**
   * With no key between them, values can still be copies: all addresses, or all of one column name,
   * share a rule.
   */
  private Drafted<String> shared(Place place, Drafted<String> mask) {
    boolean isPseudonym = mask.rule().equals(MaskGuess.PSEUDONYM);
    String name = Names.key(place.column().name());
    if (mask.rule().matches("keep|null|constant .*|shift .*")
        || (isPseudonym && name.matches("id|name|code|title"))) {
      return mask;
    }
    // A unique column's values get a code, which the others have no use for.
    boolean hasCode = place.isInKey() && mask.rule().matches(".*name|address|city|company");
    Place first =
        firstOfItsKind.putIfAbsent(List.of(mask.rule(), isPseudonym ? name : "", hasCode), place);
    return first == null
        ? mask
        : new Drafted<>(sameAs(first), mask.reason() + "; equal values stay equal");
  }

  private Map<Pair, Double> agreementsOf(Table child) {
    return agreements.computeIfAbsent(
        child.name(),
        name -> {
          Map<Pair, Double> shares = new LinkedHashMap<>();
          for (ForeignKey key : plan.followed(child)) {
            List<Place> originals =
                valuesOf(plan.parent(key))
                    .filter(
                        place ->
                            isText(place)
                                || guess
                                    .of(place)
                                    .filter(mask -> !mask.rule().equals(MaskGuess.KEEP))
                                    .isPresent())
                    .toList();
            List<Pair> pairs =
                valuesOf(child)
                    .flatMap(
                        copy ->
                            originals.stream()
                                .filter(original -> mayBeCopy(copy, original))
                                .map(original -> new Pair(copy, original)))
                    .toList();
            counts
                .agreement(key, pairs)
                .forEach((pair, share) -> shares.merge(pair, share, Math::max));
          }
          return shares;
        });
  }

  private Stream<Place> valuesOf(Table table) {
    return table.columns().stream()
        .filter(Column::writable)
        .map(column -> new Place(table, column))
        .filter(place -> !plan.graph().refers(place));
  }

  /** Numbers, dates and flags agree by chance too often, so their names must agree as well. */
  private static boolean mayBeCopy(Place copy, Place original) {
    Kind kind = copy.type().kind();
    boolean compares =
        kind == original.type().kind()
            && EnumSet.of(Kind.INTEGER, Kind.DECIMAL, Kind.DATE, Kind.TIMESTAMP, Kind.ENUM)
                .contains(kind);
    return !copy.table().name().equals(original.table().name())
        && ((isText(copy) && isText(original)) || (compares && endsLike(copy, original)));
  }

  private static boolean endsLike(Place copy, Place original) {
    return Names.key(copy.column().name()).endsWith(Names.key(original.column().name()));
  }

  private static boolean isText(Place place) {
    return place.type().kind() == Kind.TEXT || place.type().kind() == Kind.CHAR;
  }

  /** The member of the place's family that carries its drafted rule. */
  private Optional<Place> headOf(Place place) {
    return plan.family(place).stream()
        .filter(
            member ->
                drafted.containsKey(member)
                    && (member.equals(place) || !cellOf(member).equals("null")))
        .findFirst();
  }

  private String cellOf(Place head) {
    return requireNonNull(drafted.get(head)).rule();
  }

  /** As much of a written rule's cell as decides what its copies get. */
  private static String cellOf(Mask mask) {
    if (mask instanceof Mask.Keep) {
      return MaskGuess.KEEP;
    }
    return mask.isKeyed() && !(mask instanceof Mask.Random) ? MaskGuess.PSEUDONYM : "null";
  }

  private String sameAs(Place place) {
    return SAME_AS + names.apply(place.table()) + "." + place.column().name();
  }
}
