package dev.fixturegen.rows.internal.name;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;

/** Chooses among names that match alike, by how closely the tester spelled each. */
public final class Spelling {
  private static final List<BiPredicate<String, String>> CLOSEST_FIRST =
      List.of(
          String::equals,
          String::equalsIgnoreCase,
          (written, name) -> Names.spoken(written).equals(Names.spoken(name)));

  private Spelling() {}

  /** The candidates that are spelled most like the written name. Several mean an ambiguity. */
  public static <T> List<T> closest(
      String written, List<T> candidates, Function<T, List<String>> names) {
    if (candidates.size() > 1) {
      for (BiPredicate<String, String> alike : CLOSEST_FIRST) {
        List<T> closest =
            candidates.stream()
                .filter(c -> names.apply(c).stream().anyMatch(name -> alike.test(written, name)))
                .toList();
        if (!closest.isEmpty()) {
          return closest;
        }
      }
    }
    return candidates;
  }
}
