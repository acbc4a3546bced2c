package com.acme.library;

import org.springframework.beans.factory.annotation.Autowired;

/** The pages' one hand-written fixture. */
public class Librarian {
  @Autowired private Lending lending;

  public boolean lendTo(long book, String reader) {
    return lending.lendTo(book, reader);
  }
}
