package com.acme.rental;

import com.fasterxml.jackson.annotation.JsonAlias;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Map;

/** A machine for some days. */
public record Booking(
    @JsonAlias("_id") long id,
    Machine machine,
    LocalDate startDate,
    LocalDate endDate,
    BigDecimal cost,
    Status bookingStatus) {

  /** What can be hired, and its price for a day. */
  public record Machine(@JsonAlias("_id") long id, String name, BigDecimal price) {}

  /** Where a booking is in its life. */
  public enum Status {
    PENDING,
    OPEN,
    REJECTED,
    CLOSED,
    CANCELLED
  }

  Booking in(Status status) {
    return new Booking(id, machine, startDate, endDate, cost, status);
  }

  Booking between(LocalDate start, LocalDate end) {
    return new Booking(id, machine, start, end, cost, bookingStatus);
  }

  /** HAL links to what a clerk can do next. */
  @JsonProperty(value = "_links", access = JsonProperty.Access.READ_ONLY)
  Map<String, Map<String, String>> links() {
    return switch (bookingStatus) {
      case PENDING -> Map.of("accept", Map.of("href", "/bookings/" + id + "/accept"));
      case OPEN -> Map.of("close", Map.of("href", "/bookings/" + id + "/close"));
      default -> Map.of();
    };
  }
}
