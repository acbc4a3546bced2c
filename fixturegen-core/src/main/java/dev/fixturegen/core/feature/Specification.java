package dev.fixturegen.core.feature;

import dev.fixturegen.core.diagnostic.Position;
import dev.fixturegen.rest.internal.model.Feature;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** All that one feature file says. */
record Specification(Feature feature, List<Example> examples, List<Chain> chains) {

  /** A scenario that runs examples in turn. */
  record Chain(String name, List<Example> calls, Position position) {}

  /** The first example of each operation that no chain calls. */
  List<Example> uncovered() {
    Set<String> seen = new HashSet<>();
    chains.stream()
        .flatMap(chain -> chain.calls.stream())
        .filter(call -> !call.operation().refuses())
        .forEach(call -> seen.add(call.operation().name()));
    List<Example> uncovered = new ArrayList<>();
    for (Example example : examples) {
      if (seen.add(example.operation().name())) {
        uncovered.add(example);
      }
    }
    return uncovered;
  }
}
