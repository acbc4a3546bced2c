package dev.fixturegen.core.feature;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpServer;
import dev.fixturegen.core.testing.Manual;
import dev.fixturegen.core.testing.Project;
import dev.fixturegen.core.testing.TestJvm;
import dev.fixturegen.rest.internal.json.Json;
import dev.fixturegen.rows.testing.ScratchDatabase;
import dev.fixturegen.rows.testing.Server;
import dev.fixturegen.rows.testing.Shared;
import io.swagger.v3.parser.OpenAPIV3Parser;
import io.swagger.v3.parser.core.models.SwaggerParseResult;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GeneratedTestsTest {
  /** The spellings and steps that the rental example does not use. */
  private static final String SHOP =
      """
      Feature: Shop
        Background:
          Given the following $PurchaseOrders
            | id  | status | lines | note   |
            | A-1 | NEW    | []    | <b>*/ |
          And the following $Invoices
            | id | total |
        Scenario: Create
          When buyer calls create using POST on /api/orders
            \"""
            {"status": "NEW", "lines": [], "note": "\\\\u0022 ø"}
            \"""
          Then $PurchaseOrders must contain <body>
        Scenario Outline: Add line
          When buyer calls 'addLine' using 'POST' on '/api/orders/<id>/lines' with <line>
          Then <order> should be '#{$PurchaseOrders.findOne(id)}'
          And $PurchaseOrders must contain $patch(<order>, [{"op": "add", "path": "/lines/-", "value": <line>}])
          And status code must be 201
          And location must have /api/orders/{id}/lines/0
          And 'lines.0.price' must be "200"
          Examples:
            | id  | line              |
            | A-1 | {"price": 200.00} |
        Scenario Outline: Drop line
          When buyer calls 'dropLine' using 'DELETE' on '/api/orders/{orderId}/lines/{line}'
          Then <order> should be '#{$PurchaseOrders.findOne(orderId)}'
          And $PurchaseOrders must contain $patch(<order>, [{"op": "remove", "path": "/lines/<line>"}])
          And status code must be 204
          And 'lines' must be []
        Scenario Outline: Bill
          Given 'status' is SHIPPED
          When clerk calls 'bill' using 'POST' on '/api/orders/{id}/bill'
          Then $Invoices must contain {"total": 5}
          And <invoices> should be '#{$Invoices.count()}'
          And 'status' must be SHIPPED
          Examples:
            | id  | invoices |
            | A-1 | 1        |
        Scenario Outline: Read
          When buyer calls 'class' using 'GET' on <uri>
          Then status code must be <status>
          Examples:
            | uri            | status |
            | /api/orders/A-1 | 200    |
            | /api/orders/99 | 404    |
        Scenario Outline: Delete
          When buyer calls 'delete' using 'DELETE' on '/api/orders/{id}'
          Then <order> should be '#{$PurchaseOrders.findOne(id)}'
          And $PurchaseOrders must not contain <order>
          Examples:
            | id  |
            | A-1 |
        Scenario: Whole life
          When scenario "Create" with [1]
          And scenario "Add line" with [1]
          And scenario "Drop line" with [1]
          And scenario "Read" with [1]
          And scenario "Delete" with [1]
      """;

  private static final String LISTS =
      """
        Feature: Lists
          Background:
            Given the following $Plants
              | id | name  | bed | price |
              | 1  | Aster | A   | 3     |
              | 2  | Broom | B   | 12    |
              | 3  | Cress | A   | 1.5   |
            And the following $Tools
              | id | name |
              | 1  | Hoe  |
              | 2  | Rake |
            And the following $Seeds
              | id | name |
              | 1  | Dill |
              | 2  | Kale |
          Scenario Outline: Pages from one
            When gardener calls plants using GET on /plants?page={page}&per_page=2&bed={where}
            Then status code must be <status>
            And 'data.items.0.name' must be <first>
            And 'meta.total' must be <total>
            And 'meta.hasMore' must be <more>
            And 'meta.unit' must be pots
            Examples:
              | page | where | first | total | more  | status |
              | 1    |       | Aster | 3     | true  | 200    |
              | 2    |       | Cress | 3     | false | 200    |
              | 1    | B     | Broom | 1     | false | 200    |
              | -1   |       |       |       |       | 400    |
          Scenario: A search that only the service understands
            When gardener calls dear using GET on /plants/search?above=10
            Then '0.name' must be Broom
          Scenario: HAL
            When gardener calls tools using GET on /tools?sort=-name
            Then '_embedded.tools.0.name' must be Rake
            And 'page.totalElements' must be #{$Tools.count()}
          Scenario: Offsets
            When gardener calls seeds using GET on /seeds?offset=1&limit=5
            Then 'results.0.name' must be Kale
            And 'offset' must be 1
          Scenario: None
            When gardener calls seeds using GET on /seeds?name=Okra
            Then 'results' must be []
        """;

  @TempDir Path folder;

  @Test
  void theSampleReadsLikeHandWrittenTestsAndPassesOnTheMock() throws Exception {
    Project project = new Project(folder).copy(Shared.path("samples/rental"), "src/test/specs");

    assertThat(project.generate()).isEmpty();
    assertThat(run(project, "com.acme.BookingsTest"))
        .hasSize(5)
        .allSatisfy((test, failure) -> assertThat(failure).isEmpty());
    assertThat(project.generated().resolve("com/acme/BookingsTest.java"))
        .content()
        .containsIgnoringWhitespaces(
            """
            @Test
            @DisplayName("Create and reject Booking")
            void createAndRejectBooking() {
                createBooking();
                rejectBooking();
            }
            """,
            """
            private void rejectBooking() {
                Call call = service.call("clerk", "DELETE", "/bookings/{id}/accept");
                call.with("id", "1L");
                call.let("booking", "#{$Bookings.findOne(id)}");
                call.send();
                call.statusMustBe(200);
                call.mustContain("Bookings", \"""
                    $patch(<booking>, [{"op": "replace", "path": "/bookingStatus", "value": "REJECTED"}])\""");
                call.mustChangeNothingElse();
              call.fieldMustBe("bookingStatus", "REJECTED");
            }
            """);
  }

  @Test
  void theManualsFeaturePassesOnTheMock() throws Exception {
    Project project =
        new Project(folder)
            .file("src/test/specs/bookings.feature", Manual.blocks("rest.md", "gherkin").get(0));

    assertThat(project.generate()).isEmpty();
    assertThat(run(project, "com.acme.BookingsTest").values()).containsExactly("", "", "");
  }

  @Test
  void everyKindOfStepPassesOnTheMock() throws Exception {
    Project project = new Project(folder).file("src/test/specs/shop.feature", SHOP);

    assertThat(project.generate()).singleElement().asString().endsWith("No chain covers bill.");
    assertThat(run(project, "com.acme.ShopTest"))
        .hasSize(8)
        .allSatisfy((test, failure) -> assertThat(failure).isEmpty());
  }

  @Test
  void listsOfEveryFormPassOnTheMock() throws Exception {
    Project project = new Project(folder).file("src/test/specs/lists.feature", LISTS);

    assertThat(project.generate()).allMatch(message -> message.startsWith("NOTE"));
    assertThat(run(project, "com.acme.ListsTest").values()).hasSize(8).containsOnly("");
    String document = Files.readString(project.path("target/fixturegen/rest/Lists.openapi.json"));
    assertThat(new OpenAPIV3Parser().readContents(document).getMessages()).isEmpty();
    JsonNode api = Json.parse(document);
    assertThat(api.at("/paths/~1plants/get/parameters").valueStream())
        .map(
            parameter ->
                parameter.path("name").asText() + " " + parameter.at("/schema/type").asText())
        .containsExactly("page integer", "per_page integer", "bed string");
    assertThat(api.at("/components/schemas/Plants/properties").findValuesAsText("type"))
        .startsWith("integer", "string", "string", "number");
    assertThat(api.at("/paths/~1plants~1{id}/parameters/0/schema/type").asText())
        .isEqualTo("integer");
    assertThat(api.at("/paths/~1seeds/get/responses/2XX").findValue("results").toString())
        .contains("array", "schemas/Seeds");
  }

  @Test
  void aStepThatContradictsTheStateFailsWithRequestResponseAndField() throws Exception {
    Project project =
        new Project(folder)
            .file("src/test/specs/shop.feature", SHOP.replace("must be \"200\"", "must be 201"));

    assertThat(run(project, "com.acme.ShopTest").get("Add line [1]"))
        .contains(
            "'lines.0.price' is 200.00, but must be 201",
            "Request:  POST /api/orders/A-1/lines",
            "{\"price\":200.00}",
            "Response: 201");
  }

  @Test
  void theOpenApiDocumentIsValid() throws IOException {
    Project project =
        new Project(folder)
            .copy(Path.of("../it/rental/src/test/specs"), "src/test/specs")
            .file("src/test/specs/shop.feature", SHOP);
    project.generate();

    for (String name : List.of("Rental", "Shop")) {
      String text =
          Files.readString(project.path("target/fixturegen/rest/" + name + ".openapi.json"));
      SwaggerParseResult parsed = new OpenAPIV3Parser().readContents(text);

      assertThat(parsed.getMessages()).isEmpty();
      assertThat(parsed.getOpenAPI().getPaths()).hasSizeGreaterThan(5);
    }
  }

  @Test
  void theDatabaseRuntimeLoadsTheBackgroundOfARealService() throws Exception {
    try (ScratchDatabase database = Server.H2.create()) {
      database.run(
          "CREATE TABLE machine (machine_no int PRIMARY KEY, name varchar(9) NOT NULL, serial int NOT NULL)",
          "CREATE TABLE booking (id int PRIMARY KEY, machine_id int NOT NULL REFERENCES machine, day_from date)");
      HttpServer service =
          serving(
              database,
              "SELECT JSON_OBJECT('id': id, 'dayFrom': day_from, 'machine': JSON_OBJECT('id': machine_no, 'name': name)) FROM booking JOIN machine ON machine_no = machine_id");
      Project project =
          new Project(folder)
              .on(database)
              .withRuntime()
              .setting("rest.url", "http://127.0.0.1:" + service.getAddress().getPort())
              .file(
                  "src/test/specs/read.feature",
                  """
                  Feature: Read
                    Background:
                      Given the following $Machines
                        | _id | name |
                        | 4   | Lift |
                      Given the following $Bookings
                        | _id | machine                 | dayFrom    |
                        | 7   | #{$Machines.findOne(4)} | 2027-05-03 |
                    Scenario: Read
                      When clerk calls read using GET on /bookings/7
                  """);
      try {
        assertThat(run(project, "com.acme.ReadTest")).isEqualTo(Map.of("Read [1]", ""));
        assertThat(database.rows("SELECT name FROM machine")).isEmpty();
      } finally {
        service.stop(0);
      }
    }
  }

  private static HttpServer serving(ScratchDatabase database, String query) throws IOException {
    HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    server.createContext(
        "/bookings/7",
        exchange -> {
          try (exchange) {
            exchange.sendResponseHeaders(200, 0);
            exchange.getResponseBody().write(String.join("", database.rows(query)).getBytes(UTF_8));
          } catch (SQLException e) {
            throw new IOException(e);
          }
        });
    server.start();
    return server;
  }

  private static Map<String, String> run(Project project, String testClass) throws Exception {
    try (TestJvm jvm = project.build().start()) {
      return jvm.junit(testClass);
    }
  }
}
