package dev.fixturegen.core.plan;

import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.plan.PagePlan.Usage;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/**
 * Finds packages for the tables that share a class name, so that Slim finds the class from every
 * page as it stands. One package serves all where it can: an import that they share, or else the
 * default package, in which Slim looks first.
 */
final class Placement {
  private static final Pattern NOT_THE_USERS =
      Pattern.compile("(?:javax?|fit|fitnesse|dev\\.fixturegen)(?:\\..*)?");

  private final List<Usage> usages;
  private final Set<String> shadowing;

  /** No class may go to a package that is {@code shadowing} a hand-written one of its name. */
  Placement(List<Usage> usages, Set<String> shadowing) {
    this.usages = usages;
    this.shadowing = shadowing;
  }

  List<FixtureClass> classes(List<Diagnostic> diagnostics) {
    Set<String> packages = packages();
    SortedMap<String, List<Usage>> served = new TreeMap<>();
    for (Usage usage : usages) {
      usage.searchPath().stream()
          .filter(packages::contains)
          .findFirst()
          .ifPresentOrElse(
              found -> served.computeIfAbsent(found, name -> new ArrayList<>()).add(usage),
              () ->
                  diagnostics.add(
                      Diagnostic.error(
                          usage.position(),
                          "Wherever this page would find a generated %s, it would hide a hand-written one from another page. Import that class's package, or one of this page's own."
                              .formatted(usage.simpleName()))));
    }
    List<FixtureClass> classes = new ArrayList<>();
    served.forEach((name, its) -> classes.add(fixtureClass(name, its, diagnostics)));
    return classes;
  }

  private Set<String> packages() {
    Set<String> packages = new HashSet<>();
    usages.stream()
        .map(Usage::searchPath)
        .filter(path -> !path.get(0).isEmpty())
        .forEach(packages::addAll);
    List<Usage> rest =
        usages.stream().filter(u -> Collections.disjoint(u.searchPath(), packages)).toList();
    if (!rest.isEmpty()) {
      // Pages that mean different things by one name can each have theirs in their own package.
      boolean agree =
          rest.stream().allMatch(u -> u.plan().summary().equals(rest.get(0).plan().summary()));
      choices(rest.get(0))
          .filter(
              name -> agree && rest.stream().allMatch(usage -> usage.searchPath().contains(name)))
          .findFirst()
          .ifPresentOrElse(
              packages::add,
              () -> rest.forEach(u -> choices(u).findFirst().ifPresent(packages::add)));
    }
    return packages;
  }

  /** The first import comes first and the default package last. A query likes a query package. */
  private Stream<String> choices(Usage usage) {
    List<String> path = new ArrayList<>(usage.searchPath());
    Collections.reverse(path);
    boolean isQuery = usage.plan() instanceof QueryPlan;
    return path.stream()
        .filter(
            name ->
                name.isEmpty()
                    || (SourceVersion.isName(name) && !NOT_THE_USERS.matcher(name).matches()))
        .filter(name -> !shadowing.contains(name))
        .sorted(
            Comparator.comparing(String::isEmpty)
                .thenComparing(name -> name.matches(".*\\.quer(?:y|ies)") != isQuery));
  }

  /**
   * Imports outlive their page in a suite, so each copy of a class serves all columns that it can.
   */
  private FixtureClass fixtureClass(
      String packageName, List<Usage> served, List<Diagnostic> diagnostics) {
    Usage first = served.get(0);
    Plan plan = first.plan();
    for (Usage usage : served) {
      Optional<Plan> merged = plan.merge(usage.plan());
      if (merged.isEmpty()) {
        diagnostics.add(
            Diagnostic.error(
                usage.position(),
                "The class %s must do something else for %s. Give one of the two tables another name."
                    .formatted(usage.simpleName(), first.position())));
      }
      plan = merged.orElse(plan);
    }
    for (Usage usage : served.size() < usages.size() ? usages : List.<Usage>of()) {
      plan = plan.merge(usage.plan()).orElse(plan);
    }
    List<String> pages = served.stream().map(Usage::page).distinct().sorted().toList();
    return new FixtureClass(packageName, first.simpleName(), plan, pages);
  }
}
