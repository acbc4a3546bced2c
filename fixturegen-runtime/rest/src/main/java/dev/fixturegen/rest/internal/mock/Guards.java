package dev.fixturegen.rest.internal.mock;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.fixturegen.rest.internal.json.Difference;
import dev.fixturegen.rest.internal.json.Json;
import dev.fixturegen.rest.internal.model.Clause;
import dev.fixturegen.rest.internal.model.Operation;
import dev.fixturegen.rest.internal.state.CallState;
import java.util.Optional;

/** {@code Given 'status' is OPEN}. */
public final class Guards {
  private Guards() {}

  /** Whether the item that the call names is in a state that the guard allows. */
  public static boolean holds(Clause guard, CallState action) {
    JsonNode state = state(guard, action);
    return guard.alternatives().stream()
        .anyMatch(allowed -> Difference.isNone(action.value(allowed), state));
  }

  /** Why the operation is not open, if so. */
  static Optional<String> shut(Operation operation, CallState action) {
    return operation.steps(Clause.Kind.GUARD).stream()
        .filter(guard -> !holds(guard, action))
        .findFirst()
        .map(
            guard ->
                "%s needs '%s' to be %s, but it is %s."
                    .formatted(
                        operation.name(),
                        guard.subject(),
                        guard.value(),
                        Json.text(state(guard, action))));
  }

  private static JsonNode state(Clause guard, CallState action) {
    return action
        .guarded(guard.subject())
        .map(item -> Json.at(item.value(), guard.subject()))
        .filter(state -> !state.isMissingNode())
        .orElse(NullNode.getInstance());
  }
}
