package dev.fixturegen.core.plan;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.plan.PagePlan.Claim;
import dev.fixturegen.core.plan.PagePlan.Usage;
import dev.fixturegen.db.fixture.InsertFixture;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Plans the classes for a whole wiki: each once, serving every page that uses it. */
public final class Planner {
  private Planner() {}

  /** The classes for pages that have been planned one by one. */
  public static Outcome<List<FixtureClass>> merge(List<PagePlan> pages, PlanContext context) {
    List<Diagnostic> diagnostics = new ArrayList<>();
    SortedMap<String, List<Usage>> usages = new TreeMap<>();
    Map<String, Set<String>> shadowing = new HashMap<>();
    for (PagePlan page : pages) {
      page.usages()
          .forEach(
              usage ->
                  usages.computeIfAbsent(usage.simpleName(), name -> new ArrayList<>()).add(usage));
      for (Claim claim : page.claims()) {
        shadowing
            .computeIfAbsent(claim.simpleName(), name -> new HashSet<>())
            .addAll(claim.shadowing());
      }
    }
    for (PagePlan page : pages) {
      for (Invocation invocation : page.unclaimed()) {
        List<Usage> known = usages.get(invocation.simpleName());
        if (known != null) {
          adopt(new TableCheck(invocation, context, diagnostics), known.get(0).plan())
              .ifPresent(known::add);
        }
      }
    }
    List<FixtureClass> classes = new ArrayList<>();
    usages.forEach(
        (name, alike) ->
            classes.addAll(
                new Placement(alike, shadowing.getOrDefault(name, Set.of())).classes(diagnostics)));
    return new Outcome<>(classes, diagnostics);
  }

  /** A class that one page's key output made an insert fixture is one on every page. */
  private static Optional<Usage> adopt(TableCheck check, Plan known) {
    if (!(known instanceof TablePlan plan) || plan.base() != InsertFixture.class) {
      return Optional.empty();
    }
    return check
        .vocabulary()
        .flatMap(names -> names.schema().table(requireNonNull(plan.target())))
        .flatMap(table -> InsertForm.resolve(check, table))
        .map(insert -> Usage.of(check.invocation(), insert));
  }
}
