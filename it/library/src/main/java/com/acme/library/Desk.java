package com.acme.library;

import java.util.Map;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.server.ResponseStatusException;

@RestController
class Desk {
  private final Lending lending;
  private final Books books;

  Desk(Lending lending, Books books) {
    this.books = books;
    this.lending = lending;
  }

  @GetMapping(path = "/", produces = "text/html")
  String notice() {
    return "<title>Desk</title><p>Overdue loans: " + lending.overdue();
  }

  @GetMapping("/books/{id}")
  Map<String, Object> book(@PathVariable long id) {
    return books
        .findById(id)
        .map(book -> Map.<String, Object>of("_id", id, "title", book.title))
        .orElseThrow(() -> new ResponseStatusException(HttpStatus.NOT_FOUND));
  }

  @GetMapping("/catalogue")
  Map<String, Object> catalogue() {
    return Map.of("titles", lending.catalogue());
  }
}
