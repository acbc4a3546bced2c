package dev.fixturegen.web.internal.time;

import dev.fixturegen.rows.internal.FixtureException;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads lengths of time such as {@code 1 day} and {@code 2 weeks and 3 hours}. */
public final class Spans {
  private static final Pattern PART =
      Pattern.compile(
          "\\G(\\d{1,6}|an?(?= )) ?(second|minute|hour|day|week|month|year)s?(?:$|,? (?:and )?)");

  private Spans() {}

  /** The time after the span. Days and longer units follow the calendar, across summer time too. */
  public static ZonedDateTime after(ZonedDateTime start, String span) {
    String text = span.replaceAll("[\\s\\h]+", " ").strip().toLowerCase(Locale.ROOT);
    Matcher part = PART.matcher(text);
    ZonedDateTime time = start;
    while (part.find()) {
      long amount = part.group(1).startsWith("a") ? 1 : Long.parseLong(part.group(1));
      time = time.plus(amount, ChronoUnit.valueOf(part.group(2).toUpperCase(Locale.ROOT) + "S"));
      if (part.end() == text.length()) {
        return time;
      }
    }
    throw new FixtureException(
        "'%s' is not a length of time. Write whole seconds, minutes, hours, days, weeks, months or years, as in '1 day' or '2 hours 30 minutes'."
            .formatted(span));
  }
}
