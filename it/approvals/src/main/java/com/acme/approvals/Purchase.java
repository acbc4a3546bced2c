package com.acme.approvals;

import java.math.BigDecimal;
import java.time.LocalDate;

/** A request to buy something. */
record Purchase(
    int id,
    String requester,
    String item,
    BigDecimal amount,
    String budget,
    String status,
    LocalDate requestedOn) {
  static final String OPEN = "Waiting for votes";

  boolean isOpen() {
    return status.equals(OPEN);
  }
}
