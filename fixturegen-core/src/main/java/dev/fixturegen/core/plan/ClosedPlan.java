package dev.fixturegen.core.plan;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * A class whose sentence ends in clauses.
 *
 * @param style of the tables that it serves, the one that demands most. It waits until that holds.
 */
public record ClosedPlan(Plan plan, Clauses clauses, Invocation.Style style) implements Plan {
  @Override
  public String summary() {
    return plan.summary();
  }

  @Override
  public String signature() {
    return plan.signature() + "\n" + clauses.millis() + " " + style + " " + clauses.keptAs();
  }

  @Override
  public Optional<Plan> merge(Plan other) {
    return joined(other, plan::merge);
  }

  @Override
  public Optional<Plan> mergeAcross(Plan other) {
    return joined(other, plan::mergeAcross);
  }

  private Optional<Plan> joined(Plan other, Function<Plan, Optional<Plan>> merging) {
    return other instanceof ClosedPlan that && clauses.millis() == that.clauses.millis()
        ? merging
            .apply(that.plan)
            .map(both -> new ClosedPlan(both, clauses, Collections.max(List.of(style, that.style))))
        : Optional.empty();
  }
}
