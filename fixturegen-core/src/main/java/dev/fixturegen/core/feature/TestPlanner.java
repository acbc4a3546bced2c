package dev.fixturegen.core.feature;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fixturegen.core.diagnostic.Diagnostic;
import dev.fixturegen.core.diagnostic.Position;
import dev.fixturegen.core.feature.Specification.Chain;
import dev.fixturegen.rest.internal.http.Reply;
import dev.fixturegen.rest.internal.http.Request;
import dev.fixturegen.rest.internal.json.FeatureException;
import dev.fixturegen.rest.internal.mock.FeatureResponder;
import dev.fixturegen.rest.internal.model.Clause;
import dev.fixturegen.rest.internal.model.Feature;
import dev.fixturegen.rest.internal.model.Operation;
import dev.fixturegen.rest.internal.model.ServicePaths;
import dev.fixturegen.rest.internal.state.CallState;
import dev.fixturegen.rest.internal.state.KnownIds;
import dev.fixturegen.rest.internal.state.Store;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Plans the tests by trying their calls on the mock's engine, with no socket. */
final class TestPlanner {
  private final Specification specification;
  private final List<Diagnostic> diagnostics;

  /** A test: changes to the Background, then calls. */
  record TestCase(String title, List<Given> givens, List<Example> calls) {}

  /** A field that a Background item must have for a guard to hold. */
  record Given(String collection, String key, String field, JsonNode value) {}

  TestPlanner(Specification specification, List<Diagnostic> diagnostics) {
    this.specification = specification;
    this.diagnostics = diagnostics;
  }

  /** One for each chain, and one for each example. A test that must fail is warned of. */
  List<TestCase> tests() {
    List<TestCase> tests = new ArrayList<>();
    for (Chain chain : specification.chains()) {
      tests.add(checked(new TestCase(chain.name(), List.of(), chain.calls()), chain.position()));
    }
    specification.examples().forEach(example -> tests.add(testOf(example)));
    return tests;
  }

  /**
   * An example that the Background does not suit takes the start of a chain, or its guard as given.
   */
  private TestCase testOf(Example example) {
    TestCase alone = new TestCase(example.title(), List.of(), List.of(example));
    Stream<TestCase> afterChains =
        specification.chains().stream()
            .map(chain -> chain.calls().subList(0, chain.calls().indexOf(example) + 1))
            .filter(calls -> !calls.isEmpty())
            .sorted(Comparator.comparing(List::size))
            .map(calls -> new TestCase(example.title(), List.of(), calls));
    Stream<TestCase> arranged =
        Stream.of(example).map(e -> new TestCase(e.title(), givens(e.operation()), alone.calls));
    return Stream.of(Stream.of(alone), afterChains, arranged)
        .flatMap(tests -> tests)
        .filter(test -> failure(test).isEmpty())
        .findFirst()
        .orElseGet(() -> checked(alone, example.position()));
  }

  private TestCase checked(TestCase test, Position position) {
    failure(test)
        .ifPresent(
            cause ->
                diagnostics.add(
                    Diagnostic.warning(position, "This test fails even on the mock. " + cause)));
    return test;
  }

  private List<Given> givens(Operation operation) {
    ServicePaths layout = new ServicePaths(specification.feature());
    CallState action = new CallState(layout, new Store(layout));
    List<Given> givens = new ArrayList<>();
    try {
      new KnownIds(layout).bind(action, operation.uri(), operation.arguments());
      for (Clause guard : operation.steps(Clause.Kind.GUARD)) {
        JsonNode state = action.value(guard.alternatives().get(0));
        action
            .guarded(guard.subject())
            .ifPresent(
                item ->
                    givens.add(
                        new Given(item.dataset().name(), item.key(), guard.subject(), state)));
      }
      return givens;
    } catch (FeatureException e) {
      // The example fails whatever is given, and its warning says why.
      return List.of();
    }
  }

  private Optional<String> failure(TestCase test) {
    Feature feature = specification.feature();
    for (Given given : test.givens) {
      feature = feature.with(given.collection, given.key, given.field, given.value);
    }
    ServicePaths layout = new ServicePaths(feature);
    FeatureResponder engine = new FeatureResponder(layout);
    KnownIds knownIds = new KnownIds(layout);
    for (Example example : test.calls) {
      try {
        call(example.operation(), new CallState(layout, engine.store()), engine, knownIds);
      } catch (FeatureException e) {
        return Optional.of(example.title() + ": " + e.getMessage());
      }
    }
    return Optional.empty();
  }

  private static void call(
      Operation operation, CallState action, FeatureResponder engine, KnownIds knownIds) {
    String uri = knownIds.bind(action, operation.uri(), operation.arguments());
    String body = operation.body() == null ? "" : action.variable(operation.body()).toString();
    Reply reply = engine.answer(new Request(operation.actor(), operation.verb(), uri, body));
    if (operation.status() > 0 ? reply.status() != operation.status() : !reply.isSuccess()) {
      throw new FeatureException(
          "%s %s answers %d. %s"
              .formatted(
                  operation.verb(), uri, reply.status(), reply.json().path("detail").asText())
              .strip());
    }
    if (reply.isSuccess()) {
      knownIds.remember(action, reply.location());
    }
  }
}
