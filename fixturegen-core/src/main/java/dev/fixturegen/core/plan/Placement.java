package dev.fixturegen.core.plan;

import static java.util.Objects.requireNonNull;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Outcome;
import dev.fixturegen.core.diagnostic.Position;
import dev.fixturegen.core.plan.PagePlan.Claim;
import dev.fixturegen.core.plan.PagePlan.Need;
import dev.fixturegen.core.plan.PagePlan.Usage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;
import org.jspecify.annotations.Nullable;

/**
 * Finds packages for the tables that share a class name, so that Slim finds the class from every
 * page as it stands. One package serves all where it can: an import that they share, or else the
 * default package, in which Slim looks first.
 */
final class Placement {
  private static final Pattern NOT_THE_USERS =
      Pattern.compile("(?:javax?|fit|fitnesse|dev\\.fixturegen)(?:\\..*)?");

  private final String simpleName;

  private final List<Need> needs = new ArrayList<>();
  private final IdentityHashMap<Need, List<Usage>> usages = new IdentityHashMap<>(2);
  private final Set<String> shadowing = new HashSet<>();
  private final List<Diagnostic> diagnostics = new ArrayList<>();

  Placement(String simpleName) {
    this.simpleName = simpleName;
  }

  void add(Usage usage) {
    if (!usages.containsKey(usage.need())) {
      usages.put(usage.need(), new ArrayList<>());
      needs.add(usage.need());
    }
    usagesOf(usage.need()).add(usage);
  }

  /** No class may go to a package where it would hide the hand-written one. */
  void avoid(Claim claim) {
    shadowing.addAll(claim.shadowing());
  }

  /** Adds a table that only the others make ours, if they do. */
  void adopt(Invocation table, PlanContext context) {
    Position position = table.table().firstCell().position();
    Resolution.adopt(table, needs.get(0).plan(), context, diagnostics)
        .ifPresent(need -> add(new Usage(need, table.page(), position)));
  }

  Outcome<List<FixtureClass>> classes() {
    Set<String> packages = packages();
    SortedMap<String, List<Need>> served = new TreeMap<>();
    for (Need need : needs) {
      String found = firstAmong(packages, need.searchPath());
      if (found == null) {
        error(
            need,
            "Wherever this page would find a generated %s, it would hide a hand-written one from another page. Import that class's package, or one of this page's own."
                .formatted(simpleName));
      } else {
        served.computeIfAbsent(found, name -> new ArrayList<>()).add(need);
      }
    }
    List<FixtureClass> classes = new ArrayList<>();
    served.forEach((name, its) -> classes.add(fixtureClass(name, its)));
    return new Outcome<>(classes, diagnostics);
  }

  private static @Nullable String firstAmong(Set<String> packages, List<String> searchPath) {
    for (String name : searchPath) {
      if (packages.contains(name)) {
        return name;
      }
    }
    return null;
  }

  private Set<String> packages() {
    Set<String> packages = new HashSet<>();
    for (Need need : needs) {
      if (!need.searchPath().get(0).isEmpty()) {
        packages.addAll(need.searchPath());
      }
    }
    List<Need> rest = new ArrayList<>(needs);
    rest.removeIf(need -> firstAmong(packages, need.searchPath()) != null);
    if (rest.isEmpty()) {
      return packages;
    }
    // Pages that mean different things by one name can each have theirs in their own package.
    List<String> shared = choices(rest.get(0));
    for (Need need : rest) {
      boolean agrees =
          !need.database().equals(rest.get(0).database())
              || need.plan().summary().equals(rest.get(0).plan().summary());
      shared.retainAll(agrees ? need.searchPath() : List.of());
    }
    if (shared.isEmpty()) {
      rest.forEach(need -> choices(need).stream().findFirst().ifPresent(packages::add));
    } else {
      packages.add(shared.get(0));
    }
    return packages;
  }

  /** The first import comes first and the default package last. A query likes a query package. */
  private List<String> choices(Need need) {
    List<String> path = new ArrayList<>(need.searchPath());
    Collections.reverse(path);
    path.removeIf(name -> shadowing.contains(name) || !isTheUsers(name));
    boolean isQuery =
        (need.plan() instanceof ClosedPlan closed ? closed.plan() : need.plan())
            instanceof QueryPlan;
    path.sort(
        Comparator.comparing(String::isEmpty)
            .thenComparing(
                name -> (name.endsWith(".query") || name.endsWith(".queries")) != isQuery));
    return path;
  }

  private static boolean isTheUsers(String packageName) {
    return packageName.isEmpty()
        || (SourceVersion.isName(packageName) && !NOT_THE_USERS.matcher(packageName).matches());
  }

  /**
   * Imports outlive their page in a suite, so each copy of a class serves all columns that it can.
   */
  private FixtureClass fixtureClass(String packageName, List<Need> served) {
    Map<String, Plan> byDatabase = new LinkedHashMap<>();
    for (Need need : served) {
      byDatabase.merge(
          need.database(),
          need.plan(),
          (plan, more) -> orReport(plan.merge(more), plan, need, served));
    }
    if (served.size() < needs.size()) {
      for (Need need : needs) {
        byDatabase.computeIfPresent(
            need.database(), (name, plan) -> plan.merge(need.plan()).orElse(plan));
      }
    }
    Plan plan = requireNonNull(byDatabase.remove(served.get(0).database()));
    for (Need need : served) {
      Plan other = byDatabase.remove(need.database());
      plan = other == null ? plan : orReport(plan.mergeAcross(other), plan, need, served);
    }
    return new FixtureClass(packageName, simpleName, plan, pagesOf(served));
  }

  private Plan orReport(Optional<Plan> merged, Plan before, Need need, List<Need> served) {
    if (merged.isEmpty()) {
      error(
          need,
          "The class %s must do something else for %s. Give one of the two tables another name."
              .formatted(simpleName, usagesOf(served.get(0)).get(0).position()));
    }
    return merged.orElse(before);
  }

  private List<String> pagesOf(List<Need> served) {
    List<String> pages = new ArrayList<>();
    for (Need need : served) {
      for (Usage usage : usagesOf(need)) {
        pages.add(usage.page());
      }
    }
    Collections.sort(pages);
    return pages;
  }

  private List<Usage> usagesOf(Need need) {
    return requireNonNull(usages.get(need));
  }

  private void error(Need need, String message) {
    usagesOf(need).forEach(usage -> diagnostics.add(Diagnostic.error(usage.position(), message)));
  }
}
