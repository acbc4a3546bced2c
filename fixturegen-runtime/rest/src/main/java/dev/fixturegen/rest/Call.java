package dev.fixturegen.rest;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.fixturegen.rest.internal.client.Exchange;
import dev.fixturegen.rest.internal.client.ServiceInspector;
import dev.fixturegen.rest.internal.client.ServiceUnderTest;
import dev.fixturegen.rest.internal.expression.ValueParser;
import dev.fixturegen.rest.internal.http.Reply;
import dev.fixturegen.rest.internal.http.Request;
import dev.fixturegen.rest.internal.json.Difference;
import dev.fixturegen.rest.internal.json.Json;
import dev.fixturegen.rest.internal.model.Dataset;
import dev.fixturegen.rest.internal.model.Route;
import dev.fixturegen.rest.internal.state.CallState;
import dev.fixturegen.rest.internal.state.StoredItem;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * One call of an operation, and the checks on it. Values are written as in a feature. A failed
 * check shows the request, the response and the field that differs.
 */
public final class Call {
  private final ServiceUnderTest target;
  private final String actor;
  private final String verb;
  private final String uri;
  private final CallState action;
  private final ServiceInspector inspector;
  private final Map<String, String> arguments = new LinkedHashMap<>();
  private @Nullable String filledUri;
  private @Nullable Reply reply;

  Call(ServiceUnderTest target, String actor, String verb, String uri) {
    this.target = target;
    this.actor = actor;
    this.verb = verb;
    this.uri = uri;
    this.action = new CallState(target.layout(), target.expected());
    this.inspector = new ServiceInspector(target, actor, action);
  }

  /** Gives a variable the example's value. In the path, the id of an earlier creation wins. */
  public void with(String name, String value) {
    if (filledUri != null) {
      throw new IllegalStateException(
          "with came too late: the URI has been filled in. Call it before let and send.");
    }
    arguments.put(name, value);
  }

  /** Names a value of the present state, and checks that the service agrees. */
  public void let(String name, String expression) {
    bind();
    action.let(name, action.value(expression));
    mustEqual("<" + name + ">", expression);
  }

  /** Sends the request with no body. */
  public void send() {
    exchange("");
  }

  /** Sends the request with the variable of this name as its body. */
  public void send(String variable) {
    bind();
    exchange(action.variable(variable).toString());
  }

  public void statusMustBe(int status) {
    if (reply().status() != status) {
      throw inspector.failure(
          "The status is %d, but must be %d.".formatted(reply().status(), status));
    }
  }

  public void mustSucceed() {
    if (reply().status() / 100 != 2) {
      throw inspector.failure(
          "The status is %d, but must be a success.".formatted(reply().status()));
    }
  }

  /** Checks by a GET that the service has stored the item. A new one has the service's own id. */
  public void mustContain(String collection, String item) {
    Dataset dataset = target.layout().feature().dataset(collection);
    CallState.Saved saved =
        action.save(
            dataset,
            item,
            reply().status() == 201,
            value -> inspector.newKey(dataset, value, reply()));
    remember();
    ObjectNode fields = saved.item().value().deepCopy();
    saved
        .before()
        .ifPresent(
            before ->
                before
                    .value()
                    .forEachEntry(
                        (name, value) -> fields.putIfAbsent(name, NullNode.getInstance())));
    inspector.expectStored(saved.item(), fields);
  }

  /** Checks by a GET that the service does not have the item. */
  public void mustNotContain(String collection, String item) {
    Dataset dataset = target.layout().feature().dataset(collection);
    JsonNode value = action.value(item);
    Optional<StoredItem> known = action.meant(dataset, value);
    boolean isThere =
        (known.isEmpty() || action.hasSaved(known.get()))
            ? inspector.list(dataset).stream().anyMatch(stored -> Difference.isNone(value, stored))
            : inspector.fetch(known.get()).isPresent();
    if (isThere) {
      throw inspector.failure("$%s must not contain %s, but does.".formatted(collection, value));
    }
    known.ifPresent(action::remove);
  }

  /** Checks by GETs that all collections are as they were. */
  public void mustChangeNothing() {
    action.addressed().stream()
        .filter(inspector::mayRead)
        .forEach(item -> inspector.expectStored(item, item.value()));
    mustChangeNothingElse();
  }

  /**
   * Checks by GETs that all collections are as they were, but for what the checks so far expect.
   */
  public void mustChangeNothingElse() {
    inspector.expectNoOtherChange();
  }

  /** Checks that the response lists the collection's items, as far as the query lets them pass. */
  public void mustList(String collection) {
    inspector.expectListed(
        target.layout().feature().dataset(collection),
        new Exchange(new Request(actor, verb, bind(), ""), reply()));
  }

  /** Checks that the response holds the item in the path. */
  public void mustReturnItem() {
    action
        .subject()
        .ifPresent(
            item ->
                inspector.expect("The response", Difference.between(item.value(), reply().json())));
  }

  /** Checks an expression, whose lookups and counts the service answers. */
  public void mustEqual(String value, String expression) {
    bind();
    inspector.expect(
        expression,
        Difference.between(action.value(value), ValueParser.parse(expression).evaluate(inspector)));
  }

  /** Checks that the Location header has these path segments. */
  public void locationMustHave(String location) {
    String wanted = action.uri(location);
    String actual = reply().location().orElse("absent");
    if (Collections.indexOfSubList(Route.segmentsOf(actual), Route.segmentsOf(wanted)) < 0) {
      throw inspector.failure("Location is %s, but must have %s.".formatted(actual, wanted));
    }
  }

  /** Checks a field of the response, which may be a path with dots. */
  public void fieldMustBe(String field, String value) {
    inspector.expect(
        "The response", Difference.at(field, action.value(value), Json.at(body(), field)));
  }

  /** Checks where a HAL link leads. The service may put its address and context path first. */
  public void linkMustBe(String relation, String link) {
    String wanted = action.uri(link);
    String actual = body().path("_links").path(relation).path("href").asText("absent");
    if (!Route.of(actual).toString().endsWith(Route.of(wanted).toString())) {
      throw inspector.failure(
          "The '%s' link is %s, but must be %s.".formatted(relation, actual, wanted));
    }
  }

  public void linkMustBeAbsent(String relation) {
    if (body().path("_links").has(relation)) {
      throw inspector.failure("The '%s' link is there, but must be absent.".formatted(relation));
    }
  }

  private String bind() {
    if (filledUri == null) {
      filledUri = target.knownIds().bind(action, uri, arguments);
    }
    return filledUri;
  }

  private void exchange(String body) {
    reply = inspector.send(new Request(actor, verb, bind(), body)).reply();
    remember();
  }

  private void remember() {
    if (reply().isSuccess()) {
      target.knownIds().remember(action, reply().location());
    }
  }

  /** The response or, where it has no body, the item that the call is about. */
  private JsonNode body() {
    return reply().body().isEmpty()
        ? action.subject().flatMap(inspector::fetch).orElse(reply().json())
        : reply().json();
  }

  private Reply reply() {
    return requireNonNull(reply, "Send the request first.");
  }
}
