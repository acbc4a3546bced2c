package com.acme.rental;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import com.acme.RentalTest;
import com.acme.rental.Booking.Status;
import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.servlet.http.HttpServletResponseWrapper;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;

/** Runs the generated tests on the real service: as it is, and with one fault at a time. */
class RealServiceTest {
  @Test
  void theGeneratedTestsPass() {
    assertEquals(List.of(), failuresWith(context -> {}));
  }

  @Test
  void aWrongStatusFailsThem() {
    Filter alwaysOk =
        (request, response, chain) ->
            chain.doFilter(
                request,
                new HttpServletResponseWrapper((HttpServletResponse) response) {
                  @Override
                  public void setStatus(int status) {
                    super.setStatus(status == 201 ? 200 : status);
                  }
                });

    assertOneSays(
        "The status is 200, but must be 201.",
        failuresWith(context -> context.registerBean(Filter.class, () -> alwaysOk)));
  }

  @Test
  void aWrongStateFailsThem() {
    Ledger cancelsInsteadOfClosing =
        new Ledger() {
          @Override
          Booking save(Booking booking) {
            return super.save(
                booking.bookingStatus() == Status.CLOSED ? booking.in(Status.CANCELLED) : booking);
          }
        };

    assertOneSays(
        "'bookingStatus' is \"CANCELLED\", but must be \"CLOSED\"",
        failuresWith(cancelsInsteadOfClosing));
  }

  @Test
  void aLostWriteFailsThemThoughTheResponseIsRight() {
    Ledger forgetsRejections =
        new Ledger() {
          @Override
          Booking save(Booking booking) {
            return booking.bookingStatus() == Status.REJECTED ? booking : super.save(booking);
          }
        };

    assertOneSays(
        "'bookingStatus' is \"PENDING\", but must be \"REJECTED\"",
        failuresWith(forgetsRejections));
  }

  private static void assertOneSays(String cause, List<String> failures) {
    assertTrue(
        failures.stream()
            .anyMatch(failure -> failure.contains(cause) && failure.contains("Request:")),
        failures::toString);
  }

  private static List<String> failuresWith(Ledger faulty) {
    return failuresWith(
        context ->
            context.registerBean(
                "faulty", Ledger.class, () -> faulty, bean -> bean.setPrimary(true)));
  }

  private static List<String> failuresWith(Consumer<GenericApplicationContext> fault) {
    try (ConfigurableApplicationContext service =
        new SpringApplicationBuilder(Rental.class)
            .initializers(context -> fault.accept((GenericApplicationContext) context))
            .run("--server.port=0", "--logging.level.root=warn", "--spring.main.banner-mode=off")) {
      LedgerLoader.LEDGER.set(service.getBean(Ledger.class));
      System.setProperty(
          "fixturegen.rest.url",
          "http://127.0.0.1:" + service.getEnvironment().getProperty("local.server.port"));
      SummaryGeneratingListener results = new SummaryGeneratingListener();
      LauncherFactory.create()
          .execute(
              LauncherDiscoveryRequestBuilder.request()
                  .selectors(selectClass(RentalTest.class))
                  .build(),
              results);
      assertEquals(18, results.getSummary().getTestsStartedCount());
      return results.getSummary().getFailures().stream()
          .map(failure -> failure.getException().toString())
          .toList();
    } finally {
      System.clearProperty("fixturegen.rest.url");
    }
  }
}
