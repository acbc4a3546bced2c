package dev.fixturegen.db.internal.file;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.value.Literals;
import dev.fixturegen.rows.internal.value.Values;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How a value is written into its field.
 *
 * @param width in characters; 0 for as wide as the value
 * @param decimals how many digits stand for the fraction, with no point; -1 to leave numbers alone
 * @param date the pattern for a date; null to leave dates alone
 */
public record FieldFormat(
    Padding padding, int width, int decimals, @Nullable DateTimeFormatter date) {
  static final FieldFormat PLAIN = new FieldFormat(Padding.LEFT, 0, -1, null);

  private static final Pattern SIZED = Pattern.compile("(left|right|zeros|decimals) +(\\d{1,4})");
  private static final Column NUMBER = column(ColumnType.Kind.DECIMAL, "a number");
  private static final Column DATE = column(ColumnType.Kind.TIMESTAMP, "a date");
  private static final Column TEXT = column(ColumnType.Kind.TEXT, "text");

  /** Where the value stands, and what fills the rest. */
  public enum Padding {
    LEFT,
    RIGHT,
    ZEROS
  }

  /** This format with one more option, such as {@code right 6}. */
  FieldFormat with(String option) {
    Matcher sized = SIZED.matcher(option.toLowerCase(Locale.ROOT));
    if (sized.matches()) {
      int size = Integer.parseInt(sized.group(2));
      return sized.group(1).equals("decimals")
          ? new FieldFormat(padding, width, size, date)
          : new FieldFormat(
              Padding.valueOf(sized.group(1).toUpperCase(Locale.ROOT)), size, decimals, date);
    }
    if (option.toLowerCase(Locale.ROOT).startsWith("date ")) {
      return new FieldFormat(padding, width, decimals, pattern(option.substring(5).strip()));
    }
    throw new FixtureException(
        "'%s' is not an option. Use left, right, zeros or decimals with a number, or date with a pattern."
            .formatted(option));
  }

  /** The field's text for a cell. */
  String render(Literals literals, String cell) {
    String text = cell.isEmpty() ? "" : convert(literals, cell);
    if (text.contains("\n") || text.contains("\r")) {
      throw new FixtureException("the value holds a line break, which would split the record.");
    }
    int room = width - text.codePointCount(0, text.length());
    if (width > 0 && room < 0) {
      throw new FixtureException("'%s' is wider than its %d characters.".formatted(text, width));
    }
    int fill = Math.max(room, 0);
    int sign = text.startsWith("-") ? 1 : 0;
    return switch (padding) {
      case LEFT -> text + " ".repeat(fill);
      case RIGHT -> " ".repeat(fill) + text;
      case ZEROS -> text.substring(0, sign) + "0".repeat(fill) + text.substring(sign);
    };
  }

  /** The cell as a term of a sum. */
  static BigDecimal number(Literals literals, String cell) {
    return cell.isEmpty() || !(literals.operand(NUMBER, cell) instanceof BigDecimal number)
        ? BigDecimal.ZERO
        : number;
  }

  private String convert(Literals literals, String cell) {
    Object value = literals.operand(date != null ? DATE : decimals >= 0 ? NUMBER : TEXT, cell);
    if (value instanceof LocalDateTime time && date != null) {
      return date.format(time);
    } else if (value instanceof BigDecimal number) {
      if (number.stripTrailingZeros().scale() > decimals) {
        throw new FixtureException("'%s' has more than %d decimals.".formatted(cell, decimals));
      }
      return number.movePointRight(decimals).toBigInteger().toString();
    }
    Optional<OffsetDateTime> relative = literals.relative(cell);
    if (relative.isPresent()) {
      LocalDateTime time = relative.get().toLocalDateTime();
      return cell.equalsIgnoreCase("now")
          ? Values.format(DATE.type(), time)
          : time.toLocalDate().toString();
    }
    return value == null ? "" : value.toString();
  }

  private static DateTimeFormatter pattern(String pattern) {
    try {
      DateTimeFormatter formatter = DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
      formatter.formatTo(LocalDate.EPOCH.atStartOfDay(), new StringBuilder());
      return formatter;
    } catch (IllegalArgumentException | DateTimeException e) {
      throw new FixtureException(
          "'%s' is not a date pattern such as yyyyMMdd.".formatted(pattern), e);
    }
  }

  private static Column column(ColumnType.Kind kind, String name) {
    return Column.standalone("its value", ColumnType.of(kind, name));
  }
}
