package dev.fixturegen.core.feature;

import dev.fixturegen.core.diagnostic.Position;
import dev.fixturegen.rest.internal.model.Operation;

/**
 * One row of an outline.
 *
 * @param number from 1, through all of the outline's tables
 */
record Example(String outline, int number, Operation operation, Position position) {
  String title() {
    return outline + " [" + number + "]";
  }
}
