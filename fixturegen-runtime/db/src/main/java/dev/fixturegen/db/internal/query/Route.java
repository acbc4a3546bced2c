package dev.fixturegen.db.internal.query;

import java.util.List;
import java.util.stream.Stream;

/** The way from a query's first table to another. With no steps it is that table itself. */
public record Route(List<Step> steps) {
  /** Stays at the first table. */
  public static final Route HOME = new Route(List.of());

  public Route {
    steps = List.copyOf(steps);
  }

  int length() {
    return steps.size();
  }

  boolean isHome() {
    return steps.isEmpty();
  }

  Step last() {
    return steps.get(steps.size() - 1);
  }

  Route withoutLast() {
    return new Route(steps.subList(0, steps.size() - 1));
  }

  Route then(Step step) {
    return then(new Route(List.of(step)));
  }

  Route then(Route rest) {
    return new Route(Stream.concat(steps.stream(), rest.steps.stream()).toList());
  }

  boolean startsWith(Route start) {
    return length() >= start.length() && steps.subList(0, start.length()).equals(start.steps);
  }

  /** Whether going on by these steps would first undo the last one. */
  boolean isUndoneBy(Route rest) {
    return !isHome() && !rest.isHome() && last().reversed().equals(rest.steps.get(0));
  }
}
