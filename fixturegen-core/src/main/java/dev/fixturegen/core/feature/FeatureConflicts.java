package dev.fixturegen.core.feature;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fixturegen.rest.internal.json.Difference;
import dev.fixturegen.rest.internal.json.Json;
import dev.fixturegen.rest.internal.model.Clause;
import dev.fixturegen.rest.internal.model.Dataset;
import dev.fixturegen.rest.internal.model.Feature;
import dev.fixturegen.rest.internal.model.Operation;
import dev.fixturegen.rest.internal.model.Route;
import dev.fixturegen.rest.internal.model.ServicePaths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds where two features say different things, of which one mock can serve only the first. */
final class FeatureConflicts {
  private FeatureConflicts() {}

  static List<String> between(Feature first, Feature second) {
    List<String> conflicts = new ArrayList<>();
    ServicePaths firstPaths = new ServicePaths(first);
    ServicePaths secondPaths = new ServicePaths(second);
    for (Dataset one : first.datasets()) {
      for (Dataset other : second.datasets()) {
        Route home = firstPaths.home(one);
        if (one.name().equals(other.name())) {
          addItems(one, other, conflicts);
        } else if (home.last().equals(secondPaths.home(other).last())) {
          conflicts.add("whether %s is $%s or $%s".formatted(home, one.name(), other.name()));
        }
      }
    }
    for (Operation one : first.operations()) {
      second.operations().stream()
          .filter(
              other ->
                  isSameRequest(one, other)
                      && one.status() != other.status()
                      && Math.min(one.status(), other.status()) > 0)
          .forEach(
              other ->
                  conflicts.add(
                      "whether %s %s answers %d or %d"
                          .formatted(one.verb(), one.uri(), one.status(), other.status())));
    }
    return conflicts.stream().distinct().toList();
  }

  private static void addItems(Dataset one, Dataset other, List<String> conflicts) {
    if (!one.key().equals(other.key())) {
      conflicts.add(
          "whether the key of $%s is %s or %s".formatted(one.name(), one.key(), other.key()));
    }
    Map<String, ObjectNode> others = new HashMap<>();
    other.rows().forEach(row -> others.put(Json.canonical(Json.key(row)), row));
    for (ObjectNode row : one.rows()) {
      String key = Json.canonical(Json.key(row));
      JsonNode rival = others.getOrDefault(key, row);
      row.propertyStream()
          .filter(
              field ->
                  rival.has(field.getKey())
                      && !Difference.isNone(field.getValue(), rival.path(field.getKey())))
          .findFirst()
          .ifPresent(
              field ->
                  conflicts.add(
                      "whether '%s' of item %s of $%s is %s or %s"
                          .formatted(
                              field.getKey(),
                              key,
                              one.name(),
                              field.getValue(),
                              rival.path(field.getKey()))));
    }
  }

  private static boolean isSameRequest(Operation one, Operation other) {
    return one.verb().equals(other.verb())
        && one.uri().equals(other.uri())
        && one.actor().equals(other.actor())
        && one.arguments().equals(other.arguments())
        && one.steps(Clause.Kind.GUARD).equals(other.steps(Clause.Kind.GUARD));
  }
}
