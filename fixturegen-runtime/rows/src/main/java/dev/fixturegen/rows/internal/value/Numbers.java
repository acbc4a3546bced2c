package dev.fixturegen.rows.internal.value;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import java.math.BigDecimal;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads numbers as people write them, and refuses those that can be read in two ways. */
final class Numbers {
  private static final int MAX_EXPONENT = 1000;
  private static final int MAX_LENGTH = 5000;

  /** A sign may stand before or after a currency symbol, or after the digits as in a statement. */
  private static final Pattern SIGNED =
      Pattern.compile(
          "(?<a>[-+])? ?\\p{Sc}? ?(?<b>[-+])?(?<digits>[\\d.,][\\d.,' ]*?)"
              + "(?<exponent>[eE][-+]?\\d+)? ?(?<c>-)? ?\\p{Sc}?");

  private static final Pattern SAMPLE = Pattern.compile("[\\d#.,' ]*([.,])[\\d#]+");

  /** In threes, or in India's twos before the last three. */
  private static final Pattern GROUPED =
      Pattern.compile("[1-9]\\d{0,2}([.,' ])(?:(?:\\d{3}\\1)*+|(?:\\d{2}\\1)++)\\d{3}");

  private static final Pattern EITHER_WAY = Pattern.compile("-?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final char UNDECIDED = 0;

  private final char decimalMark;

  /** For {@code fixturegen.numberFormat}, which is a sample whose last mark is the decimal one. */
  Numbers(Optional<String> sample) {
    this.decimalMark = sample.map(Numbers::markIn).orElse(UNDECIDED);
  }

  /** The number in Java's own notation. */
  static BigDecimal plain(String text) {
    try {
      BigDecimal number = text.length() > MAX_LENGTH ? null : new BigDecimal(text);
      if (number == null || Math.abs((long) number.scale()) > MAX_EXPONENT) {
        throw new FixtureException("'%.60s' is out of range.".formatted(text));
      }
      return number;
    } catch (NumberFormatException e) {
      throw notANumber(text);
    }
  }

  /** The number that the text spells for a column of this type. */
  BigDecimal read(String text, ColumnType type) {
    if (isPlain(text) || text.length() > MAX_LENGTH) {
      return plain(text);
    } else if (text.length() > 1 && text.endsWith("%") && !text.endsWith("%%")) {
      BigDecimal percent = read(text.substring(0, text.length() - 1).strip(), type);
      throw new FixtureException(
          "'%s' is ambiguous: it can be %s or %s. Write the one that the column holds."
              .formatted(text, percent.toPlainString(), percent.movePointLeft(2).toPlainString()));
    }
    boolean bracketed = text.startsWith("(") && text.endsWith(")");
    Matcher parts = SIGNED.matcher(bracketed ? text.substring(1, text.length() - 1) : text);
    String signs = parts.matches() ? (bracketed ? "-" : "") + joined(parts, "a", "b", "c") : null;
    if (signs == null || signs.length() > 1) {
      throw notANumber(text);
    }
    String digits = choose(text, signs, parts.group("digits"), type);
    return plain(signs + digits + joined(parts, "exponent"));
  }

  /** The number in plain notation, with one more zero where it would be read as another. */
  String unmistakable(String plain) {
    return decimalMark == ',' && EITHER_WAY.matcher(plain).matches() ? plain + "0" : plain;
  }

  /** What parts the numbers of a list that has no semicolon. */
  String separatorOf(String list, boolean areWhole) {
    if (decimalMark == ',') {
      return ", ";
    } else if (list.matches(".*\\d,\\d.*")
        && (list.matches(".*\\d[ ']\\d.*") || (!areWhole && list.contains(", ")))) {
      throw new FixtureException(
          "'%s' is ambiguous: a comma may part the list, or be inside a number. Part the list with semicolons, or end a lone number with one."
              .formatted(list));
    }
    return ",";
  }

  private String choose(String text, String sign, String digits, ColumnType type) {
    Optional<String> byPoint = reading(digits, '.');
    Optional<String> byComma = reading(digits, ',');
    if (byPoint.isEmpty() || byComma.isEmpty() || byPoint.equals(byComma)) {
      return byPoint.or(() -> byComma).orElseThrow(() -> notANumber(text));
    } else if (decimalMark != UNDECIDED) {
      return (decimalMark == '.' ? byPoint : byComma).get();
    }
    boolean isWhole = type.kind() == Kind.INTEGER || type.scale() == 0;
    // A lone point is SQL's own decimal mark. A lone comma cannot be one where no fraction fits.
    if (digits.contains(".") ? !isWhole : isWhole && !digits.endsWith(",000")) {
      return byPoint.get();
    }
    throw new FixtureException(
        "'%s' is ambiguous: it can be %s or %s. Write one of those, or set fixturegen.numberFormat to 1,234.5 or 1.234,5."
            .formatted(text, shortest(sign + byPoint.get()), shortest(sign + byComma.get())));
  }

  /** The digits in plain notation, if this can be their decimal mark. */
  private static Optional<String> reading(String digits, char mark) {
    int at = digits.indexOf(mark);
    String whole = at < 0 ? digits : digits.substring(0, at);
    String fraction = at < 0 ? "" : digits.substring(at + 1);
    boolean isSound =
        isDigits(fraction)
            && (isDigits(whole) || GROUPED.matcher(whole).matches())
            && !(whole + fraction).isEmpty();
    return isSound
        ? Optional.of(whole.replaceAll("\\D", "") + (at < 0 ? "" : "." + fraction))
        : Optional.empty();
  }

  /** Nearly all numbers are like -12 or 12.50, and a long table has too many for patterns. */
  private static boolean isPlain(String text) {
    int point = -1;
    for (int i = text.startsWith("-") ? 1 : 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '.' && point < 0) {
        point = i;
      } else if (c < '0' || c > '9') {
        return false;
      }
    }
    return point < 0 || text.length() - point - 1 != 3;
  }

  private static boolean isDigits(String text) {
    return text.chars().allMatch(c -> c >= '0' && c <= '9');
  }

  private static String joined(Matcher parts, String... groups) {
    return Stream.of(groups).map(parts::group).filter(Objects::nonNull).collect(joining());
  }

  private static String shortest(String plain) {
    return new BigDecimal(plain).stripTrailingZeros().toPlainString();
  }

  private static char markIn(String sample) {
    String typed = Pasted.typed(sample);
    Matcher marks = SAMPLE.matcher(typed);
    if (!marks.matches() || EITHER_WAY.matcher(typed).matches()) {
      throw new FixtureException(
          "fixturegen.numberFormat '%s' shows no decimal mark. Set it to 1,234.5 or 1.234,5."
              .formatted(sample));
    }
    return marks.group(1).charAt(0);
  }

  private static FixtureException notANumber(String text) {
    return new FixtureException(
        "'%s' is not a number. Write digits with a point, as in 1234.5.".formatted(text));
  }
}
