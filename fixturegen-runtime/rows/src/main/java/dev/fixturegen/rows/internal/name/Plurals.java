package dev.fixturegen.rows.internal.name;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** English singulars and plurals, generously: a wrong guess only ever fails to match a table. */
final class Plurals {
  /** Endings, singular then plural. */
  private static final List<List<String>> ENDINGS =
      List.of(
          List.of("", "s"),
          List.of("s", "ses"),
          List.of("x", "xes"),
          List.of("z", "zes"),
          List.of("z", "zzes"),
          List.of("h", "hes"),
          List.of("o", "oes"),
          List.of("y", "ies"),
          List.of("f", "ves"),
          List.of("fe", "ves"),
          List.of("is", "es"),
          List.of("ex", "ices"),
          List.of("ix", "ices"),
          List.of("um", "a"),
          List.of("ion", "ia"),
          List.of("man", "men"),
          List.of("person", "people"),
          List.of("child", "children"));

  private Plurals() {}

  /** What the key would be in the other number. */
  static Set<String> otherForms(String key) {
    Set<String> forms = new LinkedHashSet<>();
    for (List<String> ending : ENDINGS) {
      swap(key, ending.get(0), ending.get(1)).ifPresent(forms::add);
      swap(key, ending.get(1), ending.get(0)).ifPresent(forms::add);
    }
    return forms;
  }

  private static Optional<String> swap(String key, String from, String to) {
    return key.endsWith(from)
        ? Optional.of(key.substring(0, key.length() - from.length()) + to)
        : Optional.empty();
  }
}
