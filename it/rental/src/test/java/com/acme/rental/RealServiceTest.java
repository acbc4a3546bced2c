package com.acme.rental;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import com.acme.RentalTest;
import com.acme.rental.Booking.Status;
import com.acme.rental.Fault.Scene;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.web.servlet.FilterRegistrationBean;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;

/** Runs the generated tests on the real service: as it is, and with one fault at a time. */
class RealServiceTest {
  private static final String CREATE = "POST /bookings 201";
  private static final String ACCEPT = "POST /bookings/\\d+/accept 200";
  private static final String CANCEL = "DELETE /bookings/\\d+ 200";
  private static final String WITHDRAW = "DELETE .*/extensions/\\d+ 204";
  private static final String ACCEPT_EXTENSION = "POST .*/extensions/\\d+/accept 200";
  private static final LocalDate DAY = LocalDate.of(2030, 1, 1);

  static final List<Fault> FAULTS =
      List.of(
          new Fault(
              "create answers 200",
              CREATE,
              scene -> scene.response().setStatus(200),
              "The status is 200, but must be 201"),
          new Fault(
              "create names an old item",
              CREATE,
              scene -> scene.response().setHeader("Location", "/bookings/1"),
              "Location names an item that $Bookings had"),
          new Fault("create is lost", CREATE, Scene::loseWrites, "is not there"),
          new Fault(
              "create stores twice", CREATE, Scene::addBooking, "is new, which no step allows"),
          new Fault(
              "create evicts another",
              CREATE,
              scene -> scene.drop(booking -> booking.id() == 1),
              "Item 1 of $Bookings is gone"),
          new Fault(
              "create stores other dates",
              CREATE,
              scene -> scene.changeWritten(booking -> booking.between(DAY, DAY)),
              "'startDate' is \"2030-01-01\""),
          new Fault(
              "create answers another state",
              CREATE,
              scene -> scene.rewrite("PENDING", "OPEN"),
              "The response: 'bookingStatus'"),
          new Fault(
              "create lacks a link",
              CREATE,
              scene -> scene.rewrite("\"accept\"", "\"take\""),
              "The 'accept' link is absent"),
          new Fault(
              "a refused create is stored",
              "POST /bookings 400",
              Scene::addBooking,
              "is new, which no step allows"),
          new Fault(
              "bad dates are taken",
              "POST /bookings 400",
              scene -> scene.response().setStatus(201),
              "but must be 400"),
          new Fault(
              "accept opens all",
              ACCEPT,
              scene -> scene.change(1, booking -> booking.in(Status.OPEN)),
              "Item 1 of $Bookings: 'bookingStatus'"),
          new Fault(
              "accept moves the dates",
              ACCEPT,
              scene -> scene.changeWritten(booking -> booking.between(booking.startDate(), DAY)),
              "'endDate' is \"2030-01-01\""),
          new Fault(
              "accept drops extensions",
              ACCEPT,
              scene -> scene.extensions().forEach(scene.ledger()::remove),
              "of $Extensions is gone"),
          new Fault(
              "reject is lost",
              "DELETE /bookings/\\d+/accept 200",
              Scene::loseWrites,
              "but must be \"REJECTED\""),
          new Fault(
              "close cancels",
              "POST .*/close 200",
              scene -> scene.changeWritten(booking -> booking.in(Status.CANCELLED)),
              "but must be \"CLOSED\""),
          new Fault(
              "a refused close closes",
              "POST .*/close 409",
              scene -> scene.change(1, booking -> booking.in(Status.CLOSED)),
              "'bookingStatus' is \"CLOSED\""),
          new Fault(
              "a refused close harms another",
              "POST .*/close 409",
              scene -> scene.change(2, booking -> booking.between(DAY, DAY)),
              "Item 2 of $Bookings: 'startDate'"),
          new Fault(
              "cancel loses the others",
              CANCEL,
              scene -> scene.drop(scene.bookings()::contains),
              "of $Bookings is gone"),
          new Fault(
              "update is lost", "PUT .* 200", Scene::loseWrites, "but must be \"2027-07-01\""),
          new Fault(
              "a visitor is let in",
              ".* 401",
              scene -> scene.response().setStatus(200),
              "but must be 401"),
          new Fault(
              "a 401 comes after the write",
              "DELETE .* 401",
              scene -> scene.change(1, booking -> booking.in(Status.CANCELLED)),
              "'bookingStatus' is \"CANCELLED\""),
          new Fault(
              "a 403 comes after the write",
              "POST .* 403",
              scene -> scene.change(1, booking -> booking.in(Status.OPEN)),
              "'bookingStatus' is \"OPEN\""),
          new Fault(
              "a request extends at once",
              "POST .*/extensions 201",
              scene -> scene.change(2, booking -> booking.between(booking.startDate(), DAY)),
              "Item 2 of $Bookings: 'endDate'"),
          new Fault(
              "an extension leaves the booking",
              ACCEPT_EXTENSION,
              scene -> scene.bookings().forEach(scene.ledger()::save),
              "but must be \"2027-05-14\""),
          new Fault("withdrawal is lost", WITHDRAW, Scene::loseWrites, "must not contain"),
          new Fault(
              "withdrawal takes all",
              WITHDRAW,
              scene -> scene.extensions().forEach(scene.ledger()::remove),
              "Item 2 of $Extensions is gone"),
          new Fault(
              "search finds nothing",
              "GET .*=OPEN 200",
              scene -> scene.rewrite(".+", "[]"),
              "must be in the response"),
          new Fault(
              "search ignores its filter",
              "GET .*=OPEN 200",
              scene -> scene.rewrite(".+", "[{\"id\": 1}, {\"id\": 2}]"),
              "the request rules it out"),
          new Fault(
              "reading writes",
              "GET .*=OPEN 200",
              scene -> scene.change(1, booking -> booking.in(Status.OPEN)),
              "Item 1 of $Bookings: 'bookingStatus'"),
          new Fault(
              "a page counts only itself",
              "GET .*size=1 200",
              scene -> scene.rewrite("(\"totalElements\":)2", "$11"),
              "'totalElements' is 1"));

  private static final AtomicReference<Fault> CURRENT = new AtomicReference<>();
  private static ConfigurableApplicationContext service;

  @BeforeAll
  static void start() {
    service =
        new SpringApplicationBuilder(Rental.class)
            .initializers(
                (GenericApplicationContext context) ->
                    context.registerBean(
                        FilterRegistrationBean.class,
                        () -> {
                          var outermost =
                              new FilterRegistrationBean<>(
                                  Fault.filter(context.getBean(Ledger.class), CURRENT::get));
                          outermost.setOrder(0);
                          return outermost;
                        }))
            .run("--server.port=0", "--logging.level.root=error", "--spring.main.banner-mode=off");
    LedgerLoader.LEDGER.set(service.getBean(Ledger.class));
    System.setProperty(
        "fixturegen.rest.url",
        "http://127.0.0.1:" + service.getEnvironment().getProperty("local.server.port"));
  }

  @AfterAll
  static void stop() {
    System.clearProperty("fixturegen.rest.url");
    service.close();
  }

  @Test
  void theGeneratedTestsPass() {
    assertEquals(List.of(), failuresWith(new Fault("none", "", scene -> {}, "")));
  }

  @ParameterizedTest
  @FieldSource("FAULTS")
  void eachFaultFailsThem(Fault fault) {
    List<String> failures = failuresWith(fault);

    assertTrue(
        failures.stream()
            .anyMatch(failure -> failure.contains(fault.noticed()) && failure.contains("Request:")),
        () -> fault + ": " + failures);
  }

  private static List<String> failuresWith(Fault fault) {
    CURRENT.set(fault);
    SummaryGeneratingListener results = new SummaryGeneratingListener();
    LauncherFactory.create()
        .execute(
            LauncherDiscoveryRequestBuilder.request()
                .selectors(selectClass(RentalTest.class))
                .build(),
            results);
    assertEquals(25, results.getSummary().getTestsStartedCount());
    return results.getSummary().getFailures().stream()
        .map(failure -> failure.getException().toString())
        .toList();
  }
}
