package dev.fixturegen.rest.internal.state;

import dev.fixturegen.rest.internal.json.Json;
import dev.fixturegen.rest.internal.model.Route;
import dev.fixturegen.rest.internal.model.ServicePaths;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The ids that earlier calls of one test have shown, which fill later path variables. */
public final class KnownIds {
  private final ServicePaths layout;
  private final Map<String, String> created = new HashMap<>();
  private final Map<String, String> used = new HashMap<>();

  public KnownIds(ServicePaths layout) {
    this.layout = layout;
  }

  /**
   * Gives the action its variables. One in the path is the id of what an earlier call created, or
   * else the example's, or else the id that an earlier call used.
   *
   * @return the URI to call
   */
  public String bind(CallState action, String uri, Map<String, String> arguments) {
    Route route = Route.of(uri);
    Map<String, String> inPath = new HashMap<>();
    route
        .owners()
        .forEach(
            (name, owner) -> {
              Optional<String> example = Optional.ofNullable(arguments.get(name));
              inPath.put(
                  name,
                  Optional.ofNullable(created.get(layout.canonical(owner)))
                      .or(() -> example.map(text -> Json.text(action.value(text))))
                      .or(() -> Optional.ofNullable(used.get(layout.canonical(owner))))
                      .orElseGet(() -> Json.text(action.variable(name))));
            });
    action.address(route, inPath);
    arguments.forEach(
        (name, text) -> {
          if (!inPath.containsKey(name)) {
            action.let(name, action.example(text));
          }
        });
    return Route.fill(
        Route.withKnownQuery(uri, action::knows), name -> Json.text(action.variable(name)));
  }

  /** Notes the ids of a call that succeeded. A Location gives those of a whole nested path. */
  public void remember(CallState action, Optional<String> location) {
    used.putAll(action.ids());
    List<String> path = location.map(Route::segmentsOf).orElse(List.of());
    for (int i = path.size() - 2; i >= 0; i -= 2) {
      created.put(layout.canonical(path.get(i)), path.get(i + 1));
    }
    action.saved().stream()
        .filter(save -> save.before().isEmpty())
        .forEach(save -> created.putAll(save.item().ids(layout, Map.of())));
  }
}
