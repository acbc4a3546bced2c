package com.acme.rental;

import static org.springframework.http.HttpStatus.CONFLICT;
import static org.springframework.http.HttpStatus.NOT_FOUND;

import com.acme.rental.Booking.Status;
import java.math.BigDecimal;
import java.net.URI;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** The life cycle of a booking. */
@RestController
@RequestMapping("/bookings")
class Bookings {
  private final Ledger ledger;

  record Order(Booking.Machine machine, LocalDate startDate, LocalDate endDate) {}

  record Period(LocalDate startDate, LocalDate endDate) {}

  record Page(List<Booking> content, int number, int totalElements) {}

  Bookings(Ledger ledger) {
    this.ledger = ledger;
  }

  @PostMapping
  ResponseEntity<Booking> create(@RequestBody Order order) {
    if (order.endDate.isBefore(order.startDate)) {
      return ResponseEntity.badRequest().build();
    }
    long days = ChronoUnit.DAYS.between(order.startDate, order.endDate) + 1;
    BigDecimal cost = order.machine.price().multiply(BigDecimal.valueOf(days));
    Booking booking =
        ledger.save(
            new Booking(
                ledger.nextId(),
                order.machine,
                order.startDate,
                order.endDate,
                cost,
                Status.PENDING));
    return ResponseEntity.created(URI.create("/bookings/" + booking.id())).body(booking);
  }

  @GetMapping
  Page list(
      @RequestParam Optional<Status> bookingStatus,
      @RequestParam(defaultValue = "0") int page,
      @RequestParam(defaultValue = "2") int size) {
    List<Booking> found =
        ledger.bookings().stream()
            .filter(booking -> bookingStatus.stream().allMatch(booking.bookingStatus()::equals))
            .toList();
    return new Page(
        found.stream().skip((long) page * size).limit(size).toList(), page, found.size());
  }

  @GetMapping("/{id}")
  Booking get(@PathVariable long id) {
    return ledger.booking(id).orElseThrow(() -> new ResponseStatusException(NOT_FOUND));
  }

  @PostMapping("/{id}/accept")
  Booking accept(@PathVariable long id) {
    return ledger.save(require(id, Status.PENDING).in(Status.OPEN));
  }

  @DeleteMapping("/{id}/accept")
  Booking reject(@PathVariable long id) {
    return ledger.save(require(id, Status.PENDING).in(Status.REJECTED));
  }

  @PutMapping("/{id}")
  Booking update(@PathVariable long id, @RequestBody Period period) {
    return ledger.save(
        require(id, Status.REJECTED).between(period.startDate, period.endDate).in(Status.PENDING));
  }

  @PostMapping("/{id}/close")
  Booking close(@PathVariable long id) {
    return ledger.save(require(id, Status.OPEN).in(Status.CLOSED));
  }

  @DeleteMapping("/{id}")
  Booking cancel(@PathVariable long id) {
    return ledger.save(require(id, Status.PENDING, Status.OPEN).in(Status.CANCELLED));
  }

  Booking require(long id, Status... allowed) {
    Booking booking = get(id);
    if (!List.of(allowed).contains(booking.bookingStatus())) {
      throw new ResponseStatusException(CONFLICT);
    }
    return booking;
  }
}
