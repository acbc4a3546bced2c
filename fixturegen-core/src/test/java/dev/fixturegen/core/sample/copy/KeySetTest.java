package dev.fixturegen.core.sample.copy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class KeySetTest {
  @Test
  void numbersKeysAsAMapWould() {
    KeySet keys = new KeySet();
    Map<String, Integer> expected = new HashMap<>();
    new Random(1)
        .ints(60_000, 0, 30_000)
        .mapToObj(i -> i == 0 ? "" : "é".repeat(i % 7) + i)
        .forEach(
            key ->
                assertThat(keys.add(key))
                    .isEqualTo(expected.computeIfAbsent(key, k -> expected.size())));

    assertThat(keys.size()).isEqualTo(expected.size());
    expected.forEach((key, number) -> assertThat(keys.get(number)).isEqualTo(key));
  }
}
