package dev.fixturegen.rest.spi;

import java.util.List;
import java.util.Map;

/**
 * Puts the real service into a feature's first state. Name the class in {@code
 * META-INF/services/dev.fixturegen.rest.spi.RealService}.
 *
 * <pre>{@code
 * public void load(Map<String, List<Map<String, Object>>> background) {
 *   bookings.deleteAll();
 *   background.get("Bookings").forEach(fields -> bookings.save(toBooking(fields)));
 * }
 * }</pre>
 */
public interface RealService {
  /**
   * Called before each test. The items must keep their keys.
   *
   * @param background each collection's items, by its name without the {@code $}, in the feature's
   *     order. Values are strings, numbers, booleans, maps and lists.
   */
  void load(Map<String, List<Map<String, Object>>> background);

  /** Called after each test, however it ended. */
  default void cleanUp() {}

  /** The headers, such as {@code Authorization}, for the actor that a step names. */
  default Map<String, String> headers(String actor) {
    return Map.of();
  }
}
