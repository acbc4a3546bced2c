package com.acme.rental;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.springframework.stereotype.Repository;

/** Stores bookings and extensions. Its ids are not the ones that the mock would give. */
@Repository
public class Ledger {
  private final Map<Long, Booking> bookings = new ConcurrentHashMap<>();
  private final Map<Long, Extension> extensions = new ConcurrentHashMap<>();
  private final AtomicLong lastId = new AtomicLong(5000);

  long nextId() {
    return lastId.incrementAndGet();
  }

  Optional<Booking> booking(long id) {
    return Optional.ofNullable(bookings.get(id));
  }

  Optional<Extension> extension(long id) {
    return Optional.ofNullable(extensions.get(id));
  }

  List<Booking> bookings() {
    return bookings.values().stream().sorted(Comparator.comparing(Booking::id)).toList();
  }

  List<Extension> extensions() {
    return extensions.values().stream().sorted(Comparator.comparing(Extension::id)).toList();
  }

  void remove(Extension extension) {
    extensions.remove(extension.id());
  }

  Booking save(Booking booking) {
    bookings.put(booking.id(), booking);
    return booking;
  }

  Extension save(Extension extension) {
    extensions.put(extension.id(), extension);
    return extension;
  }

  void clear() {
    bookings.clear();
    extensions.clear();
  }
}
