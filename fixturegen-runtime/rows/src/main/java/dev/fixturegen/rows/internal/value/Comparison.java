package dev.fixturegen.rows.internal.value;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * Slim's comparisons, such as {@code >5}, {@code 1<=_<10} and {@code =~/^A/}, judged in the
 * column's own type. Slim itself would judge them on doubles, and on the word for NULL.
 */
public final class Comparison {
  private static final Pattern REGEX = Pattern.compile("=~/(.*)/", Pattern.DOTALL);
  private static final Pattern SIMPLE = Pattern.compile("_? *(!?)([<>]=?|~?=) *([^ ].*)");
  private static final Pattern RANGE = Pattern.compile("([^<]+)(<=?) *_ *(<=?)(.+)");
  private static final Pattern NUMBER = Pattern.compile("-?(?:\\d+|\\d*\\.\\d+)");
  private static final ColumnType ANY_NUMBER = ColumnType.of(Kind.DECIMAL, "decimal");
  private static final BigDecimal HALF = new BigDecimal("0.5");

  private final Literals literals;
  private final Column column;

  private Comparison(Literals literals, Column column) {
    this.literals = literals;
    this.column = column;
  }

  /**
   * The stored values that the cell admits, if it is a comparison. None admits NULL.
   *
   * @throws FixtureException if its pattern or bound cannot be read
   */
  public static Optional<Predicate<@Nullable Object>> in(
      Literals literals, Column column, String cell) {
    if (cell.indexOf('=') < 0 && cell.indexOf('<') < 0 && cell.indexOf('>') < 0) {
      return Optional.empty();
    }
    return new Comparison(literals, column)
        .read(cell)
        .map(test -> stored -> stored != null && test.test(stored));
  }

  private Optional<Predicate<Object>> read(String cell) {
    Matcher regex = REGEX.matcher(Pasted.trimmed(cell).strip());
    if (regex.matches()) {
      Pattern pattern = compile(regex.group(1));
      return Optional.of(stored -> pattern.matcher(Values.format(column.type(), stored)).find());
    }
    Matcher simple = SIMPLE.matcher(Pasted.typed(cell));
    if (simple.matches()) {
      return test(simple.group(2), simple.group(3), !simple.group(1).isEmpty());
    }
    Matcher range = RANGE.matcher(Pasted.typed(cell));
    return range.matches()
        ? test(range.group(2).replace('<', '>'), range.group(1).strip(), false)
            .flatMap(low -> test(range.group(3), range.group(4).strip(), false).map(low::and))
        : Optional.empty();
  }

  /** Text is compared only with a number, and as one. Any other such cell is itself a text. */
  private Optional<Predicate<Object>> test(String operator, String text, boolean negated) {
    if (Ordering.covers(column.type().kind())) {
      Object bound = literals.bound(column, text);
      return Optional.of(stored -> holds(column.type(), stored, operator, bound) != negated);
    } else if (!NUMBER.matcher(text).matches()) {
      return Optional.empty();
    }
    BigDecimal bound = Numbers.plain(text);
    return Optional.of(
        stored ->
            asNumber(stored)
                .filter(number -> holds(ANY_NUMBER, number, operator, bound) != negated)
                .isPresent());
  }

  private static boolean holds(ColumnType type, Object stored, String operator, Object bound) {
    Object own = type.kind() == Kind.FLOAT ? Limits.asFloat(type, bound) : bound;
    int order = Ordering.compare(type, stored, own);
    return switch (operator) {
      case "<" -> order < 0;
      case "<=" -> order <= 0;
      case ">" -> order > 0;
      case ">=" -> order >= 0;
      case "=" -> order == 0;
      default -> order == 0 || isNear(type, stored, bound);
    };
  }

  /** Within half of the bound's last digit. */
  private static boolean isNear(ColumnType type, Object stored, Object bound) {
    if (!(bound instanceof BigDecimal number) || !Ordering.isFinite(stored)) {
      return false;
    }
    BigDecimal distance = Ordering.measure(type, stored).subtract(number).abs();
    return distance.compareTo(number.ulp().multiply(HALF)) <= 0;
  }

  private static Optional<BigDecimal> asNumber(Object stored) {
    try {
      return Optional.of(Numbers.plain(stored.toString().strip()));
    } catch (FixtureException e) {
      return Optional.empty();
    }
  }

  private static Pattern compile(String regex) {
    try {
      return Pattern.compile(regex);
    } catch (PatternSyntaxException e) {
      throw new FixtureException(
          "/%s/ is not a regular expression: %s.".formatted(regex, e.getDescription()), e);
    }
  }
}
