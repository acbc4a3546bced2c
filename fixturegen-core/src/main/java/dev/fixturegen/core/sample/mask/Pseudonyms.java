package dev.fixturegen.core.sample.mask;

import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.value.Bytes;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Maps values one-to-one onto others of their shape. The map ignores the column's type, and text
 * ignores case and padding, so that values which a server joins still join afterwards.
 */
final class Pseudonyms {
  private static final int LONG_DIGITS = 18;
  private static final int VERSION_DIGIT = 14;
  private static final int VARIANT_DIGIT = 19;

  /** The least magnitudes that need a wider integer type. No number crosses one. */
  private static final BigInteger[] WALLS =
      IntStream.of(7, 8, 15, 16, 23, 24, 31, 32, 63, 64)
          .mapToObj(BigInteger.ONE::shiftLeft)
          .toArray(BigInteger[]::new);

  private final Shuffle shuffle;

  Pseudonyms(KeyedRandom dice) {
    this.shuffle = new Shuffle(dice);
  }

  Object of(ColumnType type, Object value) {
    if (value instanceof BigDecimal number) {
      return number(number);
    } else if (value instanceof Bytes bytes) {
      return new Bytes(hex(bytes.hex(), i -> true).toUpperCase(Locale.ROOT));
    }
    return type.kind() == ColumnType.Kind.UUID ? uuid(value.toString()) : text(value.toString());
  }

  /** Digits that spell a whole number get that number's pseudonym. */
  String text(String text) {
    int end = text.length();
    while (end > 0 && text.charAt(end - 1) == ' ') {
      end--;
    }
    boolean digits = end > 0 && end <= 2 * LONG_DIGITS;
    for (int i = 0; digits && i < end; i++) {
      digits = text.charAt(i) >= '0' && text.charAt(i) <= '9';
    }
    if (!digits) {
      return characters(text);
    }
    return text.charAt(0) == '0'
        ? "0" + characters(text.substring(1))
        : whole(new BigInteger(text.substring(0, end)), false) + text.substring(end);
  }

  /** Replaces each letter and digit, and leaves the rest. */
  String characters(String text) {
    int[] characters = text.codePoints().toArray();
    int[] places =
        IntStream.range(0, characters.length)
            .filter(i -> Character.isLetterOrDigit(characters[i]))
            .toArray();
    int[][] alphabets = new int[places.length][];
    int[] digits = new int[places.length];
    int[] radixes = new int[places.length];
    for (int i = 0; i < places.length; i++) {
      int folded = Alphabets.fold(characters[places[i]]);
      alphabets[i] = Alphabets.of(folded);
      digits[i] = Arrays.binarySearch(alphabets[i], folded);
      radixes[i] = alphabets[i].length;
    }
    int[] others = shuffle.other(digits, radixes);
    for (int i = 0; i < places.length; i++) {
      boolean capital = alphabets[i][digits[i]] != characters[places[i]];
      int other = alphabets[i][others[i]];
      characters[places[i]] = capital ? Character.toUpperCase(other) : other;
    }
    return new String(characters, 0, characters.length);
  }

  private BigDecimal number(BigDecimal number) {
    boolean negative = number.signum() < 0;
    BigInteger whole = number.abs().toBigInteger();
    BigDecimal other = new BigDecimal(whole(whole, negative));
    if (number.scale() > 0) {
      other =
          other
              .add(fraction(number.abs().subtract(new BigDecimal(whole)).stripTrailingZeros()))
              .setScale(number.scale());
    }
    return negative ? other.negate() : other;
  }

  private BigDecimal fraction(BigDecimal fraction) {
    if (fraction.signum() == 0) {
      return BigDecimal.ZERO;
    }
    String digits = fraction.toPlainString().substring("0.".length());
    do {
      digits = characters(digits);
    } while (digits.endsWith("0"));
    return new BigDecimal("0." + digits);
  }

  /** Zero stays, since no other number may become it: servers and checks treat it apart. */
  private BigInteger whole(BigInteger magnitude, boolean negative) {
    if (magnitude.signum() == 0) {
      return magnitude;
    }
    int length = new BigDecimal(magnitude).precision();
    BigInteger least = BigDecimal.ONE.movePointRight(length - 1).toBigInteger();
    BigInteger beyond = least.multiply(BigInteger.TEN);
    for (BigInteger positive : WALLS) {
      BigInteger wall = negative ? positive.add(BigInteger.ONE) : positive;
      least = wall.compareTo(magnitude) <= 0 ? least.max(wall) : least;
      beyond = wall.compareTo(magnitude) > 0 ? beyond.min(wall) : beyond;
    }
    if (length <= LONG_DIGITS) {
      long start = least.longValue();
      return BigInteger.valueOf(
          start + shuffle.other(magnitude.longValue() - start, beyond.longValue() - start, start));
    }
    String digits = magnitude.toString();
    BigInteger other;
    do {
      digits = characters(digits);
      other = new BigInteger(digits);
    } while (other.compareTo(least) < 0 || other.compareTo(beyond) >= 0);
    return other;
  }

  /** MariaDB refuses some versions and variants, so those digits stay. */
  private String uuid(String text) {
    return hex(text, i -> text.charAt(i) != '-' && i != VERSION_DIGIT && i != VARIANT_DIGIT);
  }

  private String hex(String text, IntPredicate changes) {
    int[] places = IntStream.range(0, text.length()).filter(changes).toArray();
    int[] others =
        shuffle.other(
            Arrays.stream(places).map(i -> Character.digit(text.charAt(i), 16)).toArray(),
            Arrays.stream(places).map(i -> 16).toArray());
    char[] result = text.toCharArray();
    for (int i = 0; i < places.length; i++) {
      result[places[i]] = Character.forDigit(others[i], 16);
    }
    return new String(result);
  }
}
