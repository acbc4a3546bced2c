package com.acme.rental;

import static org.springframework.http.HttpStatus.CONFLICT;
import static org.springframework.http.HttpStatus.NOT_FOUND;

import com.acme.rental.Extension.Status;
import java.net.URI;
import java.time.LocalDate;
import java.util.List;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

/** Extensions of an open booking. */
@RestController
@RequestMapping("/bookings/{bookingId}/extensions")
class Extensions {
  private final Ledger ledger;
  private final Bookings bookings;

  record Wish(LocalDate endDate) {}

  Extensions(Ledger ledger, Bookings bookings) {
    this.ledger = ledger;
    this.bookings = bookings;
  }

  @PostMapping
  ResponseEntity<Extension> create(@PathVariable long bookingId, @RequestBody Wish wish) {
    bookings.require(bookingId, Booking.Status.OPEN);
    Extension extension =
        ledger.save(new Extension(ledger.nextId(), bookingId, wish.endDate, Status.PENDING));
    return ResponseEntity.created(
            URI.create("/bookings/" + bookingId + "/extensions/" + extension.id()))
        .body(extension);
  }

  @GetMapping
  List<Extension> list(@PathVariable long bookingId) {
    return ledger.extensions().stream()
        .filter(extension -> extension.bookingId() == bookingId)
        .toList();
  }

  @DeleteMapping("/{id}")
  ResponseEntity<Void> withdraw(@PathVariable long bookingId, @PathVariable long id) {
    ledger.remove(get(bookingId, id));
    return ResponseEntity.noContent().build();
  }

  @GetMapping("/{id}")
  Extension get(@PathVariable long bookingId, @PathVariable long id) {
    return ledger
        .extension(id)
        .filter(extension -> extension.bookingId() == bookingId)
        .orElseThrow(() -> new ResponseStatusException(NOT_FOUND));
  }

  @PostMapping("/{id}/accept")
  Extension accept(@PathVariable long bookingId, @PathVariable long id) {
    Extension accepted = answer(get(bookingId, id), Status.ACCEPTED);
    Booking booking = bookings.get(bookingId);
    ledger.save(booking.between(booking.startDate(), accepted.endDate()));
    return accepted;
  }

  @DeleteMapping("/{id}/accept")
  Extension reject(@PathVariable long bookingId, @PathVariable long id) {
    return answer(get(bookingId, id), Status.REJECTED);
  }

  private Extension answer(Extension asked, Status answer) {
    if (asked.extensionStatus() != Status.PENDING) {
      throw new ResponseStatusException(CONFLICT);
    }
    return ledger.save(new Extension(asked.id(), asked.bookingId(), asked.endDate(), answer));
  }
}
