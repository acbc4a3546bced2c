package com.acme.library;

import java.util.Map;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
class Desk {
  private final Lending lending;

  Desk(Lending lending) {
    this.lending = lending;
  }

  @GetMapping(path = "/", produces = "text/html")
  String notice() {
    return "<title>Desk</title><p>Overdue loans: " + lending.overdue();
  }

  @GetMapping("/catalogue")
  Map<String, Object> catalogue() {
    return Map.of("titles", lending.catalogue());
  }
}
