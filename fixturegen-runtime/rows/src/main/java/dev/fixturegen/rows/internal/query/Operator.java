package dev.fixturegen.rows.internal.query;

import dev.fixturegen.rows.internal.name.Names;

/** How a filter compares its column with its arguments. A sentence names it in lower case. */
public enum Operator {
  EQUALS,
  GREATER_THAN,
  LESS_THAN,
  AT_LEAST,
  AT_MOST,
  BETWEEN,
  LIKE,
  IN;

  /** How many cells it takes. */
  public int arguments() {
    return this == BETWEEN ? 2 : 1;
  }

  String words() {
    return this == EQUALS ? "" : Names.spoken(name());
  }
}
