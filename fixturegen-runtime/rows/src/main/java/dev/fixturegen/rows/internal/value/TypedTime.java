package dev.fixturegen.rows.internal.value;

import dev.fixturegen.rows.internal.FixtureException;
import java.time.DateTimeException;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoField;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A time of day as it was typed.
 *
 * @param zone null where none was typed
 */
record TypedTime(LocalTime time, @Nullable ZoneId zone) {
  static final TypedTime MIDNIGHT = new TypedTime(LocalTime.MIDNIGHT, null);

  private static final Pattern FORM =
      Pattern.compile(
          "(?<h>\\d{1,2})(?::(?<m>\\d\\d)(?::(?<s>\\d\\d)(?:[.,](?<f>\\d{1,9})0*)?)?)?"
              + " ?(?:(?<half>[AaPp])\\.?[Mm]\\.?)?"
              + " ?(?<zone>[Zz]|UTC|GMT|(?:UTC|GMT)?[+-]\\d\\d?(?::?\\d\\d){0,2}|\\w+/[\\w/+-]+)?");

  static TypedTime read(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches() || (parts.group("m") == null && parts.group("half") == null)) {
      throw new FixtureException(
          "'%s' is not a time. Write it as 13:45:00, and any zone as +02:00.".formatted(text));
    }
    try {
      String nanos = (Objects.requireNonNullElse(parts.group("f"), "") + "000000000");
      String zone = parts.group("zone");
      return new TypedTime(
          LocalTime.of(
              hour(parts),
              number(parts, "m"),
              number(parts, "s"),
              Integer.parseInt(nanos, 0, 9, 10)),
          zone == null ? null : ZoneId.of(zone.equals("z") ? "Z" : zone));
    } catch (DateTimeException e) {
      throw new FixtureException("'%s' is not a time: %s.".formatted(text, e.getMessage()), e);
    }
  }

  private static int hour(Matcher parts) {
    String half = parts.group("half");
    return half == null
        ? number(parts, "h")
        : ChronoField.CLOCK_HOUR_OF_AMPM.checkValidIntValue(number(parts, "h")) % 12
            + (half.equalsIgnoreCase("p") ? 12 : 0);
  }

  private static int number(Matcher parts, String group) {
    return Integer.parseInt(Objects.requireNonNullElse(parts.group(group), "0"));
  }
}
