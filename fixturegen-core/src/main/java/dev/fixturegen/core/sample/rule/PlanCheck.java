package dev.fixturegen.core.sample.rule;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Position;
import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import dev.fixturegen.rows.internal.schema.Table;
import dev.fixturegen.rows.internal.value.Literals;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds what would make a run leak or fail, before it writes anything. */
final class PlanCheck {
  private static final Set<Kind> FREE_FORM =
      EnumSet.of(Kind.TEXT, Kind.CHAR, Kind.BINARY, Kind.JSON, Kind.XML, Kind.ARRAY, Kind.OTHER);
  private static final Set<Kind> TEXTS = EnumSet.of(Kind.TEXT, Kind.CHAR);
  private static final Set<Kind> DIGITS =
      EnumSet.of(Kind.TEXT, Kind.CHAR, Kind.INTEGER, Kind.DECIMAL);
  private static final Set<Kind> SHAPED =
      EnumSet.of(Kind.TEXT, Kind.CHAR, Kind.INTEGER, Kind.DECIMAL, Kind.UUID, Kind.BINARY);
  private static final Set<Kind> DATED =
      EnumSet.of(Kind.DATE, Kind.TIMESTAMP, Kind.TIMESTAMP_WITH_ZONE);

  private final SamplePlan plan;
  private final Set<Place> copied;
  private final List<Diagnostic> diagnostics = new ArrayList<>();
  private final Set<Place> checked = new HashSet<>();
  private final Set<Place> checking = new HashSet<>();

  PlanCheck(SamplePlan plan) {
    this.plan = plan;
    this.copied = new LinkedHashSet<>(plan.graph().places());
  }

  /** Whether a column can hold anything at all, so that nobody may leave it to chance. */
  private static boolean needsRule(Place place) {
    return FREE_FORM.contains(place.type().kind());
  }

  List<Diagnostic> run() {
    if (plan.selections().isEmpty()) {
      error(
          Position.startOf(plan.file().path()),
          "The file selects no rows. Add a sample table with the header |table|where|limit|.");
    }
    for (MaskRule rule : plan.file().rules()) {
      if (rule.mask() instanceof Mask.SameAs same && plan.rule(rule.place()).isEmpty()) {
        error(rule.position(), "%s has no rule to follow. Give it one.".formatted(same.other()));
      }
    }
    for (Table table : plan.tables()) {
      if (table.primaryKey() == null && plan.isReachedTwice(table)) {
        error(
            plan.children(table).get(0).position(),
            "%s has no primary key, so a row that two rules take would be copied twice. Keep one of them, or list the whole table."
                .formatted(table.name().name()));
      }
    }
    copied.forEach(this::check);
    return diagnostics;
  }

  private void check(Place place) {
    if (checked.contains(place)) {
      return;
    }
    List<MaskRule> rules = plan.rules(place);
    if (rules.isEmpty()) {
      checkUnruled(place);
    } else if (checking.add(place)) {
      checkAgreement(rules);
      MaskRule rule = rules.get(0);
      misfit(place, rule)
          .ifPresent(reason -> error(rule.position(), place + follows(place, rule) + reason));
      checkReads(place, rule);
    } else {
      error(
          rules.get(0).position(),
          "The template of %s needs its own result. Break the circle of templates."
              .formatted(place));
    }
    checked.add(place);
  }

  /** A foreign key is named only where no parent is named in its place. */
  private void checkUnruled(Place place) {
    boolean parentIsNamed =
        plan.graph().refers(place)
            && plan.family(place).stream()
                .anyMatch(
                    other ->
                        copied.contains(other) && needsRule(other) && !plan.graph().refers(other));
    if (needsRule(place) && !parentIsNamed) {
      error(
          Position.startOf(plan.file().path()),
          "%s (%s) has no rule. Mask it or keep it; -Dfixturegen.suggest drafts the missing rules."
              .formatted(place, place.type().describe()));
    }
  }

  private void checkAgreement(List<MaskRule> rules) {
    MaskRule first = rules.get(0);
    for (MaskRule other : rules) {
      if (!other.mask().equals(first.mask())) {
        error(
            other.position(),
            "%s is joined to %s, whose rule in line %d differs. Remove this rule, and it will follow that one."
                .formatted(other.place(), first.place(), first.position().line()));
      }
    }
  }

  private void checkReads(Place place, MaskRule rule) {
    if (!(rule.mask() instanceof Mask.Template template)) {
      return;
    } else if (!rule.place().equals(place)) {
      check(rule.place());
      return;
    }
    template.values().stream()
        .filter(value -> !(value.path().isEmpty() && value.place().equals(place)))
        .forEach(value -> check(value.place()));
  }

  private Optional<String> misfit(Place place, MaskRule rule) {
    Mask mask = rule.mask();
    if (mask instanceof Mask.Null) {
      return unless(place.column().nullable(), "cannot be NULL. Use constant or pseudonym.");
    } else if (mask instanceof Mask.Constant constant) {
      return unless(
              !place.isUnique(),
              "is unique, so a constant would collide. Use pseudonym or template.")
          .or(() -> misfit(place, constant));
    } else if (mask instanceof Mask.Pseudonym) {
      return unlessOneOf(SHAPED, place, "pseudonym serves text, numbers, UUIDs and binary");
    } else if (mask instanceof Mask.Random) {
      return unless(!place.isUnique(), "is unique, so random values would collide. Use pseudonym.")
          .or(
              () ->
                  unless(
                      plan.family(place).size() == 1,
                      "is joined to other columns, which random values would part it from. Use pseudonym."));
    } else if (mask.equals(new Mask.Believable(Mask.Believable.Kind.CARD_NUMBER))) {
      return unlessOneOf(DIGITS, place, "a card number is text or a whole number");
    } else if (mask instanceof Mask.Believable) {
      return unlessOneOf(TEXTS, place, "this mask makes text");
    } else if (mask instanceof Mask.Shift) {
      return unlessOneOf(DATED, place, "shift moves dates");
    } else if (mask instanceof Mask.Template) {
      return unless(
          plan.graph().path(place, rule.place()).isPresent(),
          "has no foreign key that leads to the template's row. Use pseudonym.");
    }
    return Optional.empty();
  }

  private static Optional<String> misfit(Place place, Mask.Constant constant) {
    try {
      new Literals(Settings.of(Map.of())).value(place.column(), constant.cell());
      return Optional.empty();
    } catch (FixtureException e) {
      return Optional.of("cannot take this constant: " + e.getMessage());
    }
  }

  private static Optional<String> unlessOneOf(Set<Kind> kinds, Place place, String ability) {
    return unless(
        kinds.contains(place.type().kind()),
        "is %s, and %s. Choose another mask.".formatted(place.type().describe(), ability));
  }

  private static Optional<String> unless(boolean fits, String reason) {
    return fits ? Optional.empty() : Optional.of(reason);
  }

  private static String follows(Place place, MaskRule rule) {
    return place.equals(rule.place()) ? " " : ", which follows this rule, ";
  }

  private void error(Position position, String message) {
    diagnostics.add(Diagnostic.error(position, message));
  }
}
