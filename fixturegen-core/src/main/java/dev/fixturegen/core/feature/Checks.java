package dev.fixturegen.core.feature;

import dev.fixturegen.rest.internal.model.Clause;
import dev.fixturegen.rest.internal.model.Operation;
import dev.fixturegen.rest.internal.model.Route;
import dev.fixturegen.rest.internal.model.ServicePaths;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The methods that a test calls on a {@code Call} for one operation, in order. */
final class Checks {
  /** One method. Its arguments are strings and integers. */
  record Check(String method, List<Object> arguments) {}

  private final List<Check> checks = new ArrayList<>();

  private Checks() {}

  /** The status comes before the state, and the state before the rest, which may name new ids. */
  static List<Check> of(Operation operation, ServicePaths paths) {
    Route route = Route.of(operation.uri());
    Checks all = new Checks();
    operation.arguments().forEach((name, value) -> all.add("with", name, value));
    operation.before().forEach(all::addForState);
    all.add("send", Stream.ofNullable(operation.body()).toArray());
    if (operation.status() > 0) {
      all.add("statusMustBe", operation.status());
    } else {
      all.add("mustSucceed");
    }
    operation.after().forEach(all::addForState);
    all.add(operation.refuses() ? "mustChangeNothing" : "mustChangeNothingElse");
    if (operation.verb().equals("GET") && !operation.refuses()) {
      if (route.last().startsWith("{")) {
        all.add("mustReturnItem");
      } else if (operation.steps(Clause.Kind.FIELD).isEmpty()) {
        paths.datasetAt(route.last()).ifPresent(dataset -> all.add("mustList", dataset.name()));
      }
    }
    operation.steps().forEach(all::addForResponse);
    return all.checks;
  }

  private void addForState(Clause step) {
    switch (step.kind()) {
      case LET -> add("let", step.subject(), step.value());
      case EQUALS -> add("mustEqual", step.subject(), step.value());
      case CONTAIN -> add("mustContain", step.subject(), step.value());
      case NOT_CONTAIN -> add("mustNotContain", step.subject(), step.value());
      default -> {}
    }
  }

  private void addForResponse(Clause step) {
    switch (step.kind()) {
      case LOCATION -> add("locationMustHave", step.value());
      case FIELD -> add("fieldMustBe", step.subject(), step.value());
      case LINK -> add("linkMustBe", step.subject(), step.value());
      case NO_LINK -> add("linkMustBeAbsent", step.subject());
      default -> {}
    }
  }

  private void add(String method, Object... arguments) {
    checks.add(new Check(method, List.of(arguments)));
  }
}
