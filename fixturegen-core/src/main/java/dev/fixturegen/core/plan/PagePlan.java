package dev.fixturegen.core.plan;

import dev.fixturegen.core.diagnostic.Position;
import java.util.List;

/**
 * What one page asks of the generated classes.
 *
 * @param unclaimed decision tables of undefined classes, which another page may make ours
 */
public record PagePlan(List<Usage> usages, List<Claim> claims, List<Invocation> unclaimed) {

  /**
   * A class that tables need. Those with one heading share an instance.
   *
   * @param searchPath the packages in which Slim looks for it, in order
   * @param database the name of the one that the tables are on
   */
  public record Need(String simpleName, List<String> searchPath, Plan plan, String database) {
    static Need of(Invocation table, Plan plan, PlanContext context) {
      return new Need(table.simpleName(), table.searchPath(), plan, context.database());
    }
  }

  /** One table's need for a class. */
  public record Usage(Need need, String page, Position position) {}

  /**
   * A hand-written class that a table uses.
   *
   * @param shadowing the packages in which a generated class of that name would hide it
   */
  public record Claim(String simpleName, List<String> shadowing) {}
}
