package dev.fixturegen.rows.internal.value;

import dev.fixturegen.rows.internal.FixtureException;
import java.text.ParsePosition;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.ResolverStyle;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads dates and times in the spellings that cannot be misread, and in one the user chose. */
final class Dates {
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(?<y>\\d{4})([-./])(?<m>\\d{1,2})\\2(?<d>\\d{1,2})(?:[ T]+(?<time>.+))?");
  private static final Pattern DAY_FIRST =
      Pattern.compile("(?<d>\\d{1,2})\\.(?<m>\\d{1,2})\\.(?<y>\\d{4})(?:[ T]+(?<time>.+))?");
  private static final Pattern AMBIGUOUS =
      Pattern.compile("\\d{1,2}([-/])\\d{1,2}\\1\\d{2,4}\\b.*");
  private static final Pattern TIME =
      Pattern.compile(
          "(\\d{1,2}):(\\d\\d)(?::(\\d\\d)(?:\\.(\\d{1,9}))?)? ?(Z|[+-]\\d\\d(?::?\\d\\d)?)?");

  private Dates() {}

  /** A formatter for the user's pattern that refuses impossible dates. */
  static DateTimeFormatter formatter(String pattern) {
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

  /** A date with an optional time, which is midnight if absent, and offset, which is UTC. */
  static OffsetDateTime dateTime(String text, @Nullable DateTimeFormatter format) {
    try {
      Optional<OffsetDateTime> chosen = format == null ? Optional.empty() : in(format, text);
      if (chosen.isPresent()) {
        return chosen.get();
      }
      if (isPlainIso(text)) {
        return at(
            LocalDate.of(
                Integer.parseInt(text, 0, 4, 10),
                Integer.parseInt(text, 5, 7, 10),
                Integer.parseInt(text, 8, 10, 10)),
            null);
      }
      for (Pattern spelling : List.of(YEAR_FIRST, DAY_FIRST)) {
        Matcher parts = spelling.matcher(text);
        if (parts.matches()) {
          return at(
              LocalDate.of(number(parts, "y"), number(parts, "m"), number(parts, "d")),
              parts.group("time"));
        }
      }
    } catch (DateTimeException e) {
      throw new FixtureException("'%s' is not a date: %s.".formatted(text, e.getMessage()), e);
    }
    throw new FixtureException(
        format == null && AMBIGUOUS.matcher(text).matches()
            ? "'%s' is ambiguous: day or month may come first. Write it year first, as in 2058-04-30, or set fixturegen.dateFormat."
                .formatted(text)
            : "'%s' is not a date. Write it as 2058-04-30 or 30.04.2058%s."
                .formatted(text, format == null ? "" : ", or by fixturegen.dateFormat"));
  }

  /** A time of day with an optional offset, which is UTC if absent. */
  static OffsetTime time(String text) {
    Matcher parts = TIME.matcher(text);
    if (!parts.matches()) {
      throw new FixtureException("'%s' is not a time. Write it as 13:45:00.".formatted(text));
    }
    try {
      return OffsetTime.of(
          Integer.parseInt(parts.group(1)),
          Integer.parseInt(parts.group(2)),
          Integer.parseInt(Objects.requireNonNullElse(parts.group(3), "0")),
          Integer.parseInt(
              (Objects.requireNonNullElse(parts.group(4), "") + "000000000").substring(0, 9)),
          ZoneOffset.of(Objects.requireNonNullElse(parts.group(5), "Z")));
    } catch (DateTimeException e) {
      throw new FixtureException("'%s' is not a time: %s.".formatted(text, e.getMessage()), e);
    }
  }

  private static Optional<OffsetDateTime> in(DateTimeFormatter format, String text) {
    ParsePosition end = new ParsePosition(0);
    TemporalAccessor parsed;
    try {
      parsed = format.parse(text, end);
    } catch (DateTimeParseException e) {
      return Optional.empty();
    }
    LocalDate date = LocalDate.from(parsed);
    LocalTime time = parsed.query(TemporalQueries.localTime());
    String rest = text.substring(end.getIndex()).strip();
    return Optional.of(
        time != null && rest.isEmpty()
            ? OffsetDateTime.of(date, time, ZoneOffset.UTC)
            : at(date, rest.isEmpty() ? null : rest));
  }

  private static OffsetDateTime at(LocalDate date, @Nullable String time) {
    return time == null ? date.atStartOfDay().atOffset(ZoneOffset.UTC) : date.atTime(time(time));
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

  private static int number(Matcher parts, String group) {
    return Integer.parseInt(parts.group(group));
  }
}
