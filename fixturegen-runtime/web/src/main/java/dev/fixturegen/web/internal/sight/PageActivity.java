package dev.fixturegen.web.internal.sight;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What a page is still doing.
 *
 * @param loading the addresses that it has asked for since the latest step, and waits for
 * @param overdue those that it waited for already when an earlier step gave up on them
 * @param isMoving whether a dialog or a menu is on its way in or out
 * @param hasTimers whether it has put work off for a few seconds at most
 */
public record PageActivity(
    List<String> loading, List<String> overdue, boolean isMoving, boolean hasTimers) {
  public static final PageActivity NONE = new PageActivity(List.of(), List.of(), false, false);

  /** All that it waits for. */
  public List<String> awaited() {
    return join(loading, overdue);
  }

  public PageActivity and(PageActivity other) {
    return new PageActivity(
        join(loading, other.loading),
        join(overdue, other.overdue),
        isMoving || other.isMoving,
        hasTimers || other.hasTimers);
  }

  /** Without the addresses that hold one of these texts. */
  public PageActivity ignoring(List<String> parts) {
    Predicate<String> counts = address -> parts.stream().noneMatch(address::contains);
    return new PageActivity(
        loading.stream().filter(counts).toList(),
        overdue.stream().filter(counts).toList(),
        isMoving,
        hasTimers);
  }

  private static List<String> join(List<String> first, List<String> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
