package dev.fixturegen.rest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.fixturegen.rest.internal.client.Client;
import dev.fixturegen.rest.internal.client.ServiceUnderTest;
import dev.fixturegen.rest.internal.json.Json;
import dev.fixturegen.rest.internal.model.Dataset;
import dev.fixturegen.rest.internal.model.Feature;
import dev.fixturegen.rest.internal.model.FieldType;
import dev.fixturegen.rest.internal.model.Operation;
import dev.fixturegen.rest.internal.model.Route;
import dev.fixturegen.rest.internal.model.ServicePaths;
import dev.fixturegen.rest.internal.state.KnownIds;
import dev.fixturegen.rest.internal.state.Store;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A service that holds other people's memos too, and shows only a reader their list, in pages of
 * ten.
 */
@ParameterizedClass
@ValueSource(
    strings = {
      "{\"content\": ITEMS, \"number\": PAGE, \"totalElements\": TOTAL, \"pageable\": {\"offset\": 0, \"sort\": []}}",
      "{\"_embedded\": {\"memoList\": ITEMS}, \"_links\": {\"next\": {\"href\": \"http://localhost/memos?page=NEXT\"}}}",
      "{\"errors\": [], \"data\": {\"rows\": ITEMS}, \"meta\": {\"offset\": OFFSET, \"total\": TOTAL}}",
      "{\"memos\": ITEMS, \"nextCursor\": \"NEXT\"}",
      "ITEMS"
    })
class CollectionChecksTest {
  private static final ObjectNode MEMO = Json.object().put("id", 99).put("subject", "Drill");
  private static final Feature MEMOS =
      new Feature(
          "Memos",
          List.of(
              new Dataset(
                  "Memos",
                  "id",
                  Map.of("id", FieldType.NUMBER, "subject", FieldType.STRING),
                  List.of(MEMO))),
          List.of(
              new Operation("list", "reader", "GET", "/memos", Map.of(), null, 200, List.of())));

  @Parameter String page;

  private final SortedMap<Integer, ObjectNode> memos =
      new ConcurrentSkipListMap<>(Map.of(99, MEMO));
  private volatile Runnable effect = () -> {};
  private volatile int status;
  private HttpServer server;

  @BeforeEach
  void start() throws IOException {
    IntStream.range(1, 25).forEach(this::store);
    server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext("/", this::serve);
    server.start();
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  @Test
  void aRefusalMayChangeNothingOnAnyPage() {
    assertThatCode(() -> call("POST", "/memos", 401, () -> {}).mustChangeNothing())
        .doesNotThrowAnyException();
    assertThatThrownBy(() -> call("POST", "/memos", 422, () -> store(100)).mustChangeNothing())
        .hasMessageStartingWith("Item 100 of $Memos is new, which no step allows");
    assertThatThrownBy(
            () ->
                call("DELETE", "/memos/{id}", 403, () -> memos.get(23).put("subject", "Oops"))
                    .mustChangeNothing())
        .hasMessageStartingWith("Item 23 of $Memos: 'subject' is \"Oops\"");
  }

  @Test
  void aRemovalMayTakeOnlyItsItem() {
    Call removal =
        call("DELETE", "/memos/{id}", 204, () -> memos.keySet().removeAll(Set.of(99, 17)));
    removal.mustNotContain("Memos", "99");

    assertThatThrownBy(removal::mustChangeNothingElse)
        .hasMessageStartingWith("Item 17 of $Memos is gone");
  }

  @Test
  void aWriteWithNoStepAboutItsEffectMayTouchOneItem() {
    call("POST", "/memos", 201, () -> store(100)).mustChangeNothingElse();
    call("DELETE", "/memos/{id}", 204, () -> memos.remove(99)).mustChangeNothingElse();

    assertThatThrownBy(
            () ->
                call("POST", "/memos", 201, () -> IntStream.of(101, 102).forEach(this::store))
                    .mustChangeNothingElse())
        .hasMessageStartingWith("Item 102 of $Memos is new");
    assertThatThrownBy(
            () -> call("DELETE", "/memos/{id}", 204, memos::clear).mustChangeNothingElse())
        .hasMessageContaining("is gone");
  }

  private void store(int id) {
    memos.put(id, Json.object().put("id", id).put("subject", "Other"));
  }

  private Call call(String verb, String uri, int answer, Runnable write) {
    status = answer;
    effect = write;
    ServicePaths paths = new ServicePaths(MEMOS);
    Client client =
        new Client(
            URI.create("http://127.0.0.1:" + server.getAddress().getPort()),
            actor -> Map.of("Role", actor));
    Call call =
        new Call(
            new ServiceUnderTest(paths, new Store(paths), new KnownIds(paths), client, () -> {}),
            "writer",
            verb,
            uri);
    call.with("id", "99");
    call.send();
    return call;
  }

  private void serve(HttpExchange exchange) throws IOException {
    try (exchange) {
      List<String> path = Route.segmentsOf(exchange.getRequestURI().getPath());
      exchange.getResponseHeaders().set("Connection", "close");
      if (!exchange.getRequestMethod().equals("GET")) {
        effect.run();
        exchange.sendResponseHeaders(status, -1);
      } else if (!exchange.getRequestHeaders().getFirst("Role").equals("reader")) {
        exchange.sendResponseHeaders(403, -1);
      } else {
        Object body = path.size() == 1 ? list(exchange) : memos.get(Integer.valueOf(path.get(1)));
        exchange.sendResponseHeaders(body == null ? 404 : 200, 0);
        exchange.getResponseBody().write(String.valueOf(body).getBytes(UTF_8));
      }
    }
  }

  private String list(HttpExchange exchange) {
    Map<String, String> query = Route.queryOf(exchange.getRequestURI().toString());
    int number =
        query.values().stream().mapToInt(Integer::parseInt).sum()
            / (query.containsKey("offset") ? 10 : 1);
    if (page.equals("ITEMS")) {
      exchange
          .getResponseHeaders()
          .set(
              "Link",
              "</memos?page=0>; rel=\"first\", </memos?page=" + (number + 1) + ">; rel=\"next\"");
    }
    return page.replace("PAGE", "" + number)
        .replace("NEXT", "" + (number + 1))
        .replace("OFFSET", "" + number * 10)
        .replace("TOTAL", "" + memos.size())
        .replace("ITEMS", memos.values().stream().skip(number * 10L).limit(10).toList().toString());
  }
}
