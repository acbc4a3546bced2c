package dev.fixturegen.rows.internal.schema;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** How each database stores and compares names. */
public final class Identifiers {

  private Identifiers() {}

  /** As many whole characters as fit in so many bytes of UTF-8. */
  public static String clip(String name, int bytes) {
    String clipped = name.length() > bytes ? name.substring(0, bytes) : name;
    while (clipped.getBytes(UTF_8).length > bytes) {
      clipped = clipped.substring(0, clipped.offsetByCodePoints(clipped.length(), -1));
    }
    return clipped;
  }

  public static boolean ignoresCase(Dialect dialect) {
    return dialect.has(Trait.CASELESS_NAMES);
  }

  public static boolean same(String one, String other, Dialect dialect) {
    return ignoresCase(dialect) ? one.equalsIgnoreCase(other) : one.equals(other);
  }

  /** The item of this name. An exact spelling wins, as under a case-sensitive collation. */
  public static <T> Optional<T> find(
      List<T> items, Function<T, String> nameOf, String name, Dialect dialect) {
    T loose = null;
    for (T item : items) {
      String candidate = nameOf.apply(item);
      if (candidate.equals(name)) {
        return Optional.of(item);
      }
      if (loose == null && same(candidate, name, dialect)) {
        loose = item;
      }
    }
    return Optional.ofNullable(loose);
  }
}
