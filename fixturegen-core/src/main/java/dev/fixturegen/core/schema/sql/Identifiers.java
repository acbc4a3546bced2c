package dev.fixturegen.core.schema.sql;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fixturegen.rows.internal.schema.Dialect;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** How each database stores and compares names. */
public final class Identifiers {
  /** PostgreSQL cuts longer names short. */
  public static final int POSTGRESQL_BYTES = 63;

  private Identifiers() {}

  /** The name that the database stores for an unquoted one. */
  public static String fold(String name, Dialect dialect) {
    return switch (dialect) {
      case POSTGRESQL -> clip(asciiLowerCase(name), dialect);
      case H2 -> name.toUpperCase(Locale.ROOT);
      case SQLSERVER, MYSQL -> name;
    };
  }

  /** The name that the database stores for a quoted one. */
  static String clip(String name, Dialect dialect) {
    boolean clips = dialect == Dialect.POSTGRESQL && !name.contains("${");
    return clips ? clip(name, POSTGRESQL_BYTES) : name;
  }

  /** As many whole characters as fit in so many bytes of UTF-8. */
  public static String clip(String name, int bytes) {
    String clipped = name.length() > bytes ? name.substring(0, bytes) : name;
    while (clipped.getBytes(UTF_8).length > bytes) {
      clipped = clipped.substring(0, clipped.offsetByCodePoints(clipped.length(), -1));
    }
    return clipped;
  }

  public static boolean ignoresCase(Dialect dialect) {
    return dialect == Dialect.SQLSERVER || dialect == Dialect.MYSQL;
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

  private static String asciiLowerCase(String name) {
    char[] chars = name.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = chars[i] < 128 ? Character.toLowerCase(chars[i]) : chars[i];
    }
    return new String(chars);
  }
}
