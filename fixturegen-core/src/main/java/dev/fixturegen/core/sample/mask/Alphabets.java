package dev.fixturegen.core.sample.mask;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Which characters may stand in for one another: the digits, or the like letters of one script. */
final class Alphabets {
  private static final int[] DIGITS = IntStream.rangeClosed('0', '9').toArray();
  private static final int[] LETTERS = IntStream.rangeClosed('a', 'z').toArray();
  private static final Map<Kind, int[]> OTHERS = new ConcurrentHashMap<>();

  private record Kind(Character.@Nullable UnicodeBlock block, int type, boolean hasCapital) {
    static Kind of(int c) {
      return new Kind(Character.UnicodeBlock.of(c), Character.getType(c), Alphabets.hasCapital(c));
    }
  }

  private Alphabets() {}

  /** The small letter for a capital that has exactly one, and otherwise the character itself. */
  static int fold(int c) {
    int small = Character.toLowerCase(c);
    return hasCapital(small) && Character.toUpperCase(small) == c ? small : c;
  }

  /** The sorted alphabet of a folded letter or digit. */
  static int[] of(int c) {
    if (c < 128) {
      return c <= '9' ? DIGITS : LETTERS;
    }
    return OTHERS.computeIfAbsent(
        Kind.of(c),
        kind ->
            blockOf(c)
                .filter(other -> fold(other) == other && Kind.of(other).equals(kind))
                .toArray());
  }

  private static IntStream blockOf(int c) {
    IntPredicate inside =
        other ->
            Character.isValidCodePoint(other)
                && Objects.equals(Character.UnicodeBlock.of(other), Character.UnicodeBlock.of(c));
    int first = c;
    while (inside.test(first - 1)) {
      first--;
    }
    return IntStream.iterate(first, inside, other -> other + 1);
  }

  private static boolean hasCapital(int c) {
    int capital = Character.toUpperCase(c);
    return capital != c && Character.toLowerCase(capital) == c;
  }
}
