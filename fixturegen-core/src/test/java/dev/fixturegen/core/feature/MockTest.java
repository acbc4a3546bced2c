package dev.fixturegen.core.feature;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.fixturegen.rest.internal.json.Json;
import dev.fixturegen.rest.internal.mock.MockServer;
import dev.fixturegen.rest.internal.model.Feature;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The mock of the rental example, as a client sees it. */
class MockTest {
  private static final HttpClient HTTP = HttpClient.newHttpClient();
  private static final Feature RENTAL =
      Features.combine(List.of(Path.of("../it/rental/src/test/specs/rental.feature")))
          .value()
          .orElseThrow();

  private MockServer mock;

  @BeforeEach
  void start() throws IOException {
    mock = new MockServer(RENTAL, 0);
  }

  @AfterEach
  void stop() {
    mock.close();
  }

  @Test
  void anyBodyIsMergedSavedAndServedBackUnderAFreshId() {
    HttpResponse<String> created =
        send("POST", "/bookings", "{\"_id\": 1, \"note\": \"#{1+1} <id> ø\"}");

    assertThat(created.statusCode()).isEqualTo(201);
    assertThat(created.headers().firstValue("Location")).hasValue("/bookings/3");
    assertThat(get("/bookings/3").toString())
        .startsWith(
            "{\"_id\":3,\"note\":\"#{1+1} <id> ø\",\"bookingStatus\":\"PENDING\",\"cost\":1900.00,");
    assertThat(get("/bookings").path("content")).hasSize(3);
    assertThat(get("/bookings?bookingStatus=PENDING").path("content")).hasSize(2);
    assertThat(get("/machines/2").path("name").asText()).isEqualTo("Tower crane");
  }

  @Test
  void linksShowTheOperationsThatAreOpen() {
    assertThat(get("/bookings/1").path("_links").fieldNames())
        .toIterable()
        .containsExactly("self", "acceptBooking", "accept", "rejectBooking", "cancelBooking");

    send("POST", "/bookings/1/accept", "");

    assertThat(get("/bookings/1").path("_links").fieldNames())
        .toIterable()
        .containsExactly("self", "closeBooking", "close", "cancelBooking", "createExtension");
    assertThat(get("/extensions/1").at("/_links/rejectExtension"))
        .hasToString("{\"href\":\"/bookings/2/extensions/1/accept\",\"method\":\"DELETE\"}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      POST   | /bookings                       | {"a":                      | 400 | not valid JSON
      POST   | /bookings                       | [1]                        | 400 | takes a JSON object
      POST   | /bookings                       | ''                         | 400 | takes a JSON object
      GET    | /bookings/9                     | ''                         | 404 | no item 9
      POST   | /bookings/9/accept              | ''                         | 404 | no item 9
      POST   | /bookings/1/extensions/1/accept | ''                         | 404 | no item 1
      GET    | /nothing                        | ''                         | 404 | No route
      PATCH  | /bookings/1                     | {}                         | 405 | DELETE, GET, PUT
      GET    | /__reset                        | ''                         | 405 | POST
      POST   | /bookings/2/accept              | ''                         | 409 | to be PENDING, but it is OPEN
      POST   | /bookings/1/extensions          | {}                         | 409 | to be OPEN
      """)
  void aRefusalHasProblemDetailsAndChangesNothing(
      String verb, String path, String body, int status, String detail) {
    JsonNode before = get("/bookings");

    HttpResponse<String> refusal = send(verb, path, body);

    assertThat(refusal.statusCode()).isEqualTo(status);
    assertThat(refusal.headers().firstValue("Content-Type")).hasValue("application/problem+json");
    assertThat(Json.parse(refusal.body()).path("detail").asText()).contains(detail);
    assertThat(get("/bookings")).isEqualTo(before);
  }

  @Test
  void aFieldKeepsItsInferredType() {
    send("DELETE", "/bookings/1/accept", "");

    assertThat(send("PUT", "/bookings/1", "{\"cost\": \"much\"}").body())
        .contains("400", "must be a number");
    assertThat(send("PUT", "/bookings/1", "{\"_id\": 2, \"cost\": \"200\"}").body())
        .contains("\"_id\":1", "\"cost\":200,");
  }

  @Test
  void aBodyPastALimitIsRefused() {
    assertThat(send("POST", "/bookings", " ".repeat(3 << 20)).statusCode()).isEqualTo(413);
    assertThat(send("POST", "/bookings", "{\"a\":".repeat(500)).body())
        .contains("400", "nesting depth");
  }

  @Test
  void anActorWhomTheExamplesTurnDownIsTurnedDownWhateverTheyAsk() {
    assertThat(send("DELETE", "/bookings/99", "", "X-Actor", "visitor").statusCode())
        .isEqualTo(401);
    assertThat(send("POST", "/bookings/2/accept", "", "X-Actor", "customer").statusCode())
        .isEqualTo(403);
    assertThat(send("POST", "/bookings/1/accept", "", "X-Actor", "clerk").statusCode())
        .isEqualTo(200);
    assertThat(send("DELETE", "/bookings/1", "").statusCode()).isEqualTo(200);
  }

  @Test
  void aListIsPagedAndSortedAsItsQuerySays() {
    send("POST", "/bookings", "{}");

    JsonNode page = get("/bookings?sort=_id,desc&page=1&size=2");

    assertThat(page.path("content").valueStream().map(item -> item.path("_id").asInt()))
        .containsExactly(1);
    assertThat(List.of(page.path("totalElements").asInt(), page.path("number").asInt()))
        .containsExactly(3, 1);
  }

  @Test
  void resetBringsBackTheBackground() {
    JsonNode first = get("/bookings");
    send("POST", "/bookings", "{}");

    assertThat(send("POST", "/__reset", "").statusCode()).isEqualTo(204);
    assertThat(get("/bookings")).isEqualTo(first);
  }

  @Test
  void onlyLocalFrontEndsMayCallAcrossOrigins() {
    assertThat(send("OPTIONS", "/bookings", "", "Origin", "http://localhost:5173").headers().map())
        .containsEntry("access-control-allow-origin", List.of("http://localhost:5173"));
    assertThat(send("GET", "/bookings", "", "Origin", "http://localhost.example").headers().map())
        .doesNotContainKey("access-control-allow-origin");
  }

  @Test
  void concurrentClientsGetIdsOfTheirOwnAndOnlyOneWinsAGuard() throws Exception {
    ExecutorService clients = Executors.newFixedThreadPool(16);
    List<Callable<String>> calls = new ArrayList<>();
    for (int i = 0; i < 100; i++) {
      calls.add(() -> send("POST", "/bookings", "{}").headers().firstValue("Location").get());
      calls.add(() -> "" + send("POST", "/bookings/1/accept", "").statusCode());
    }
    List<String> answers = new ArrayList<>();
    for (Future<String> answer : clients.invokeAll(calls)) {
      answers.add(answer.get());
    }
    clients.shutdown();

    assertThat(answers).containsOnlyOnce("200");
    assertThat(answers)
        .filteredOn(answer -> answer.startsWith("/"))
        .hasSize(100)
        .doesNotHaveDuplicates();
    assertThat(get("/bookings").path("content")).hasSize(102);
  }

  private JsonNode get(String path) {
    return Json.parse(send("GET", path, "").body());
  }

  private HttpResponse<String> send(String verb, String path, String body, String... header) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(mock.uri().resolve(path))
            .method(verb, BodyPublishers.ofString(body));
    return HTTP.sendAsync(
            (header.length == 0 ? request : request.headers(header)).build(),
            BodyHandlers.ofString())
        .join();
  }
}
