package dev.fixturegen.core.project;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The names of a class's public instance methods, inherited ones too.
 *
 * @param complete false where there may be more, as in another language or under Lombok
 */
public record Methods(Set<String> withNoParameter, Set<String> withOneParameter, boolean complete) {
  static final Methods NONE = new Methods(Set.of(), Set.of(), true);
  static final Methods UNKNOWN = new Methods(Set.of(), Set.of(), false);

  static Methods of(String name, int parameters) {
    return new Methods(
        parameters == 0 ? Set.of(name) : Set.of(), parameters == 1 ? Set.of(name) : Set.of(), true);
  }

  Methods and(Methods more) {
    return new Methods(
        union(withNoParameter, more.withNoParameter),
        union(withOneParameter, more.withOneParameter),
        complete && more.complete);
  }

  private static Set<String> union(Set<String> a, Set<String> b) {
    return Stream.concat(a.stream(), b.stream()).collect(Collectors.toSet());
  }
}
