package dev.fixturegen.core.plan;

import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.plan.PagePlan.Claim;
import dev.fixturegen.core.plan.PagePlan.Usage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Plans the classes for a whole wiki: each once, serving every page that uses it. */
public final class Planner {
  private Planner() {}

  /**
   * The classes for pages that have been planned one by one. Each simple name is placed and merged
   * apart from all others.
   *
   * @param names the simple names to plan for
   * @return the classes of each name that a page needs
   */
  public static Map<String, Outcome<List<FixtureClass>>> merge(
      List<PagePlan> pages, Set<String> names, PlanContext context) {
    Map<String, Placement> placements = new HashMap<>();
    for (PagePlan page : pages) {
      for (Usage usage : page.usages()) {
        if (names.contains(usage.need().simpleName())) {
          placements.computeIfAbsent(usage.need().simpleName(), Placement::new).add(usage);
        }
      }
    }
    for (PagePlan page : pages) {
      for (Claim claim : page.claims()) {
        Optional.ofNullable(placements.get(claim.simpleName())).ifPresent(p -> p.avoid(claim));
      }
      for (Invocation table : page.unclaimed()) {
        Optional.ofNullable(placements.get(table.simpleName()))
            .ifPresent(placement -> placement.adopt(table, context));
      }
    }
    Map<String, Outcome<List<FixtureClass>>> classes = new HashMap<>();
    placements.forEach((name, placement) -> classes.put(name, placement.classes()));
    return classes;
  }
}
