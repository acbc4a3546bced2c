package com.acme.rental;

import com.fasterxml.jackson.annotation.JsonAlias;
import java.time.LocalDate;

/** A request to keep a machine longer. */
public record Extension(
    @JsonAlias("_id") long id, long bookingId, LocalDate endDate, Status extensionStatus) {

  /** The clerk's answer, if any. */
  public enum Status {
    PENDING,
    ACCEPTED,
    REJECTED
  }
}
