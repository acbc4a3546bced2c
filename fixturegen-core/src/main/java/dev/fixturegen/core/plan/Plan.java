package dev.fixturegen.core.plan;

import java.util.Optional;

/** What one generated class must do. */
public sealed interface Plan permits TablePlan, QueryPlan, ClosedPlan {

  /** What the class does, for its Javadoc and for messages. */
  String summary();

  /** A text that is equal for equal plans, and differs for others, in every build. */
  String signature();

  /** One plan that serves both, unless they need different things of one name. */
  Optional<Plan> merge(Plan other);

  /**
   * The same for a plan that was made for another database, where the names may be spelled
   * otherwise. The runtime finds them in whichever database the page is on.
   */
  Optional<Plan> mergeAcross(Plan other);
}
