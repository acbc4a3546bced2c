package dev.fixturegen.rows.internal.query;

import java.util.List;
import java.util.stream.Stream;

/** The way from a query's first table to another. With no steps it is that table itself. */
public record JoinPath(List<JoinStep> steps) {
  /** Stays at the first table. */
  public static final JoinPath HOME = new JoinPath(List.of());

  public JoinPath {
    steps = List.copyOf(steps);
  }

  int length() {
    return steps.size();
  }

  boolean isHome() {
    return steps.isEmpty();
  }

  JoinStep last() {
    return steps.get(steps.size() - 1);
  }

  JoinPath withoutLast() {
    return new JoinPath(steps.subList(0, steps.size() - 1));
  }

  JoinPath then(JoinStep step) {
    return then(new JoinPath(List.of(step)));
  }

  JoinPath then(JoinPath rest) {
    return new JoinPath(Stream.concat(steps.stream(), rest.steps.stream()).toList());
  }

  boolean startsWith(JoinPath start) {
    return length() >= start.length() && steps.subList(0, start.length()).equals(start.steps);
  }

  /** Whether going on by these steps would first undo the last one. */
  boolean isUndoneBy(JoinPath rest) {
    return !isHome() && !rest.isHome() && last().reversed().equals(rest.steps.get(0));
  }
}
