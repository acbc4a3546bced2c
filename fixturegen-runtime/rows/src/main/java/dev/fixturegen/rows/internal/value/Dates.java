package dev.fixturegen.rows.internal.value;

import dev.fixturegen.rows.internal.FixtureException;
import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.Month;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads dates in each spelling that has one possible reading, and in the one the user chose. */
final class Dates {
  /** With no spelling of the user's. */
  static final Dates STANDARD = new Dates(Optional.empty());

  private static final String TIME = "\\.?(?:(?:T|,? +(?:at +)?)(?<time>\\d.*))?";
  private static final String DAY = "(?<d>\\d{1,2})(?:st|nd|rd|th|er|\\.)?";
  private static final String MONTH = "(?<m>\\p{L}{3,})\\.?";
  private static final String GAP = "(?: de | of |,? +|[-/])?";

  private static final Pattern WEEKDAY = Pattern.compile("(\\p{L}{3,9})\\.?,? +(.+)");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(?<d>\\d{1,2})([-./]) ?(?<m>\\d{1,2})\\2 ?(?<y>\\d{4})" + TIME);
  private static final Pattern SHORT_YEAR =
      Pattern.compile("\\d{1,2}[-./ ]+(?:\\d{1,2}|\\p{L}{3,})[-./ ]+\\d\\d(?: .*)?");

  /** Those in which it is clear which part is which. */
  private static final List<Pattern> CLEAR =
      Stream.of(
              "(?<y>\\d{4})([-./]) ?(?<m>\\d{1,2}|\\p{L}{3,})\\2 ?(?<d>\\d{1,2})",
              "(?<y>(?:19|2\\d|99)\\d\\d)(?<m>\\d\\d)(?<d>\\d\\d)",
              DAY + GAP + MONTH + GAP + "(?<y>\\d{4})",
              MONTH + GAP + DAY + "(?:,? +|[-/,])(?<y>\\d{4})")
          .map(date -> Pattern.compile(date + TIME))
          .toList();

  private final @Nullable DateTimeFormatter format;
  private final Order order;

  /** A date, and its time, which is midnight if none was typed. */
  record Typed(LocalDate date, TypedTime time) {}

  /** What comes first in the user's spelling. */
  private enum Order {
    DAY,
    MONTH,
    UNDECIDED
  }

  /** For {@code fixturegen.dateFormat}. */
  Dates(Optional<String> pattern) {
    this.format = pattern.map(Dates::formatter).orElse(null);
    String letters = pattern.orElse("").replaceAll("'.*?'|[^dMyu]", "");
    this.order =
        letters.startsWith("d")
            ? Order.DAY
            : letters.startsWith("M") ? Order.MONTH : Order.UNDECIDED;
  }

  Typed read(String text) {
    try {
      return inUsersFormat(text).orElseGet(() -> builtIn(text));
    } catch (DateTimeException e) {
      throw new FixtureException("'%s' is not a date: %s.".formatted(text, e.getMessage()), e);
    }
  }

  private Typed builtIn(String text) {
    if (isPlainIso(text)) {
      LocalDate date =
          LocalDate.of(
              Integer.parseInt(text, 0, 4, 10),
              Integer.parseInt(text, 5, 7, 10),
              Integer.parseInt(text, 8, 10, 10));
      return at(date, null);
    }
    for (Pattern spelling : CLEAR) {
      Matcher parts = spelling.matcher(text);
      if (parts.matches()) {
        return at(date(parts, "d", "m"), parts.group("time"));
      }
    }
    Matcher parts = YEAR_LAST.matcher(text);
    return parts.matches() ? at(dayOrMonthFirst(parts), parts.group("time")) : afterWeekday(text);
  }

  /** Only those who put the day first write points. */
  private LocalDate dayOrMonthFirst(Matcher parts) {
    int first = Integer.parseInt(parts.group("d"));
    int second = Integer.parseInt(parts.group("m"));
    boolean hasPoints = parts.group(2).equals(".");
    if (order == Order.DAY || (hasPoints && second <= 12)) {
      return date(parts, "d", "m");
    } else if (order == Order.MONTH || (second > 12 && first <= 12)) {
      return date(parts, "m", "d");
    } else if (first > 12 || first == second) {
      return date(parts, "d", "m");
    }
    throw new FixtureException(
        "'%s' is ambiguous: it can be %s or %s. Write one of those, or set fixturegen.dateFormat."
            .formatted(parts.group(), date(parts, "d", "m"), date(parts, "m", "d")));
  }

  private Typed afterWeekday(String text) {
    Matcher parts = WEEKDAY.matcher(text);
    Optional<DayOfWeek> weekday =
        parts.matches() && text.length() < 100
            ? CalendarWords.weekday(parts.group(1))
            : Optional.empty();
    if (weekday.isEmpty()) {
      throw new FixtureException("'" + text + "' " + whyNot(text));
    }
    Typed typed = read(parts.group(2));
    if (typed.date.getDayOfWeek() != weekday.get()) {
      throw new DateTimeException(typed.date + " is on another day of the week");
    }
    return typed;
  }

  private String whyNot(String text) {
    if (SHORT_YEAR.matcher(text).matches()) {
      return "is ambiguous: its year has no century, and may come first or last. Write all four digits, or set fixturegen.dateFormat.";
    } else if (text.matches("\\d{5}([.,]\\d+)?")) {
      return "is not a date, but may be a spreadsheet's serial number for one. Format its cell as a date.";
    }
    return "is not a date. Write it as 2058-04-30 or 30.04.2058%s."
        .formatted(format == null ? "" : ", or by fixturegen.dateFormat");
  }

  private Optional<Typed> inUsersFormat(String text) {
    ParsePosition end = new ParsePosition(0);
    TemporalAccessor parsed;
    try {
      parsed = format == null ? null : format.parse(text, end);
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
    // With a short year in the pattern, 31/01/2024 would end after 31/01/20.
    String rest = text.substring(end.getIndex());
    if (parsed == null || (!rest.isEmpty() && rest.charAt(0) != ' ')) {
      return Optional.empty();
    }
    LocalDate date = LocalDate.from(parsed);
    LocalTime time = parsed.query(TemporalQueries.localTime());
    return Optional.of(
        time != null && rest.isEmpty()
            ? new Typed(date, new TypedTime(time, parsed.query(TemporalQueries.zone())))
            : at(date, rest.isEmpty() ? null : rest.strip()));
  }

  private static LocalDate date(Matcher parts, String day, String month) {
    String name = parts.group(month);
    return LocalDate.of(
        Integer.parseInt(parts.group("y")),
        Character.isDigit(name.charAt(0))
            ? Month.of(Integer.parseInt(name))
            : CalendarWords.month(name)
                .orElseThrow(() -> new DateTimeException("no month is called " + name)),
        Integer.parseInt(parts.group(day)));
  }

  private static Typed at(LocalDate date, @Nullable String time) {
    return new Typed(date, time == null ? TypedTime.MIDNIGHT : TypedTime.read(time));
  }

  /** Most dates look like 2058-04-30, and a long table has too many to try patterns on each. */
  private static boolean isPlainIso(String text) {
    boolean fits = text.length() == 10;
    for (int i = 0; fits && i < text.length(); i++) {
      char c = text.charAt(i);
      fits = (i == 4 || i == 7) ? (c == '-') : (c >= '0' && c <= '9');
    }
    return fits;
  }

  /** A formatter for the user's pattern that refuses impossible dates. */
  private static DateTimeFormatter formatter(String pattern) {
    try {
      return new DateTimeFormatterBuilder()
          .parseCaseInsensitive()
          .appendPattern(pattern.replace('y', 'u'))
          .toFormatter(Locale.ENGLISH)
          .withResolverStyle(ResolverStyle.STRICT);
    } catch (IllegalArgumentException e) {
      throw new FixtureException(
          "fixturegen.dateFormat '%s' is not a date pattern: %s. Write one such as dd/MM/yyyy."
              .formatted(pattern, e.getMessage()),
          e);
    }
  }
}
