package com.acme.rental;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.servlet.Filter;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.springframework.web.util.ContentCachingResponseWrapper;

/**
 * Something that the service does wrong at the end of some of its calls.
 *
 * @param calls a pattern for the verb, URI and status of those calls
 * @param noticed what one of the failures must say
 */
record Fault(String name, String calls, Consumer<Scene> harm, String noticed) {

  /**
   * A call that has just been served, with the bookings and extensions that there were before it.
   */
  record Scene(
      Ledger ledger,
      List<Booking> bookings,
      List<Extension> extensions,
      ContentCachingResponseWrapper response) {

    void loseWrites() {
      ledger.clear();
      bookings.forEach(ledger::save);
      extensions.forEach(ledger::save);
    }

    void change(long id, UnaryOperator<Booking> change) {
      ledger.booking(id).map(change).ifPresent(ledger::save);
    }

    void changeWritten(UnaryOperator<Booking> change) {
      ledger.bookings().stream()
          .filter(booking -> !bookings.contains(booking))
          .map(change)
          .forEach(ledger::save);
    }

    void drop(Predicate<Booking> lost) {
      List<Booking> kept = ledger.bookings().stream().filter(lost.negate()).toList();
      List<Extension> all = ledger.extensions();
      ledger.clear();
      kept.forEach(ledger::save);
      all.forEach(ledger::save);
    }

    void addBooking() {
      Booking model = bookings.get(0);
      ledger.save(
          new Booking(
              ledger.nextId(),
              model.machine(),
              model.startDate(),
              model.endDate(),
              model.cost(),
              model.bookingStatus()));
    }

    void rewrite(String pattern, String replacement) {
      String body =
          new String(response.getContentAsByteArray(), UTF_8).replaceAll(pattern, replacement);
      response.resetBuffer();
      try {
        response.getOutputStream().write(body.getBytes(UTF_8));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** A filter that does whichever fault is current. */
  static Filter filter(Ledger ledger, Supplier<Fault> current) {
    return (request, response, chain) -> {
      Scene scene =
          new Scene(
              ledger,
              ledger.bookings(),
              ledger.extensions(),
              new ContentCachingResponseWrapper((HttpServletResponse) response));
      chain.doFilter(request, scene.response);
      HttpServletRequest asked = (HttpServletRequest) request;
      String query = asked.getQueryString() == null ? "" : "?" + asked.getQueryString();
      if ((asked.getMethod()
              + " "
              + asked.getRequestURI()
              + query
              + " "
              + scene.response.getStatus())
          .matches(current.get().calls)) {
        current.get().harm.accept(scene);
      }
      scene.response.copyBodyToResponse();
    };
  }

  @Override
  public String toString() {
    return name;
  }
}
