package dev.fixturegen.rest.internal.model;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One example row of an outline, with its cells put into the steps.
 *
 * @param uri may hold {@code {variables}} and a query
 * @param arguments the example's values of the variables, in the order in which they can be known
 * @param body the variable that is sent; null where nothing is
 * @param status 0 where any success will do
 */
public record Operation(
    String name,
    String actor,
    String verb,
    String uri,
    Map<String, String> arguments,
    @Nullable String body,
    int status,
    List<Clause> steps) {

  /** Whether the example shows a request that the service turns down. */
  public boolean refuses() {
    return status >= 400;
  }

  /** The steps that speak of the state before the call: those above its first effect. */
  public List<Clause> before() {
    return steps.stream().takeWhile(step -> !step.changesState()).toList();
  }

  /** The first effect, and all below it. */
  public List<Clause> after() {
    return steps.subList(before().size(), steps.size());
  }

  public List<Clause> steps(Clause.Kind kind) {
    return steps.stream().filter(step -> step.kind() == kind).toList();
  }
}
