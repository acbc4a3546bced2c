package dev.fixturegen.core.plan;

/** A check of what may differ between tables with one heading: their arguments and data rows. */
interface BodyCheck {
  void check(Invocation table, CellChecks cells);
}
