package dev.fixturegen.core.plan;

import dev.fixturegen.core.diagnostic.Position;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What one page asks of the generated classes.
 *
 * @param unclaimed decision tables of undefined classes, which another page may make ours
 */
public record PagePlan(List<Usage> usages, List<Claim> claims, List<Invocation> unclaimed) {

  /** The plan in parts, since each simple name is placed and merged apart from all others. */
  public Map<String, PagePlan> bySimpleName() {
    Map<String, PagePlan> parts = new HashMap<>();
    usages.forEach(usage -> part(parts, usage.simpleName()).usages.add(usage));
    claims.forEach(claim -> part(parts, claim.simpleName()).claims.add(claim));
    unclaimed.forEach(table -> part(parts, table.simpleName()).unclaimed.add(table));
    return parts;
  }

  private static PagePlan part(Map<String, PagePlan> parts, String name) {
    return parts.computeIfAbsent(
        name, key -> new PagePlan(new ArrayList<>(1), new ArrayList<>(0), new ArrayList<>(0)));
  }

  /**
   * One table's need for a class.
   *
   * @param searchPath the packages in which Slim looks for it, in order
   */
  public record Usage(
      String simpleName, List<String> searchPath, Plan plan, String page, Position position) {

    static Usage of(Invocation invocation, Plan plan) {
      return new Usage(
          invocation.simpleName(),
          invocation.searchPath(),
          plan,
          invocation.page(),
          invocation.table().firstCell().position());
    }
  }

  /**
   * A hand-written class that a table uses.
   *
   * @param shadowing the packages in which a generated class of that name would hide it
   */
  public record Claim(String simpleName, List<String> shadowing) {}
}
