package com.acme.rental;

import dev.fixturegen.rest.spi.RealService;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import tools.jackson.databind.json.JsonMapper;

/** Loads a feature's Background into the service that runs in this JVM. */
public class LedgerLoader implements RealService {
  static final AtomicReference<Ledger> LEDGER = new AtomicReference<>();

  @Override
  public void load(Map<String, List<Map<String, Object>>> background) {
    Ledger ledger = LEDGER.get();
    JsonMapper json = JsonMapper.shared();
    ledger.clear();
    background.get("Bookings").forEach(item -> ledger.save(json.convertValue(item, Booking.class)));
    background
        .get("Extensions")
        .forEach(item -> ledger.save(json.convertValue(item, Extension.class)));
  }

  @Override
  public Map<String, String> headers(String actor) {
    return actor.equals("visitor") ? Map.of() : Map.of("X-Role", actor);
  }
}
