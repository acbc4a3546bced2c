package dev.fixturegen.rest.internal.model;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fixturegen.rest.internal.expression.ValueExpression;
import dev.fixturegen.rest.internal.expression.ValueParser;
import dev.fixturegen.rest.internal.json.Json;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One example row of an outline, with its cells put into the steps.
 *
 * @param uri may hold {@code {variables}} and a query
 * @param arguments the example's values of the variables, in the order in which they can be known
 * @param body the variable that is sent; null where nothing is
 * @param status 0 where any success will do
 */
public record Operation(
    String name,
    String actor,
    String verb,
    String uri,
    Map<String, String> arguments,
    @Nullable String body,
    int status,
    List<Clause> steps) {

  /** Whether the example shows a request that the service turns down. */
  public boolean refuses() {
    return status >= 400;
  }

  /** Whether it is the caller that the service turns down, whatever they ask. */
  public boolean deniesActor() {
    return status == 401 || status == 403;
  }

  /**
   * The example's query, without the parameters whose cells are empty or need the service's state.
   */
  public Map<String, String> query() {
    Map<String, String> cells = new HashMap<>();
    arguments.forEach(
        (name, text) -> {
          if (ValueParser.parse(text) instanceof ValueExpression.Constant constant) {
            cells.put(name, Json.text(constant.value()));
          }
        });
    return Route.queryOf(
        Route.fill(
            Route.withKnownQuery(uri, cells::containsKey), name -> cells.getOrDefault(name, "")));
  }

  /** The fields of the response whose values the example spells out, by their paths. */
  public Map<String, JsonNode> fixedFields() {
    Map<String, JsonNode> fields = new LinkedHashMap<>();
    for (Clause step : steps(Clause.Kind.FIELD)) {
      ValueExpression value = ValueParser.parse(step.value());
      if (value instanceof ValueExpression.Variable cell) {
        value = ValueParser.parse(arguments.getOrDefault(cell.name(), step.value()));
      }
      if (value instanceof ValueExpression.Constant constant) {
        fields.put(step.subject(), constant.value());
      }
    }
    return fields;
  }

  /** The steps that speak of the state before the call: those above its first effect. */
  public List<Clause> before() {
    return steps.stream().takeWhile(step -> !step.changesState()).toList();
  }

  /** The first effect, and all below it. */
  public List<Clause> after() {
    return steps.subList(before().size(), steps.size());
  }

  public List<Clause> steps(Clause.Kind kind) {
    return steps.stream().filter(step -> step.kind() == kind).toList();
  }
}
