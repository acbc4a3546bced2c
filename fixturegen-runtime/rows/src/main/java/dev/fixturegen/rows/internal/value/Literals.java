package dev.fixturegen.rows.internal.value;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a tester's cell means: a value, one of the words {@code null} and {@code blank}, or a date
 * relative to the moment when the test began.
 */
public final class Literals {
  private static final Pattern TODAY = Pattern.compile("(?i)today(?: *([+-]) *(\\d{1,6}))?");
  private static final Pattern QUOTED_WORD = Pattern.compile("(?i)\"+(null|blank)\"+");

  private final @Nullable DateTimeFormatter dateFormat;
  private final Clock clock;
  private final OffsetDateTime start;
  private final Instant since;

  /** Reads cells by {@code fixturegen.dateFormat} and {@code fixturegen.timeZone}. */
  public Literals(Settings settings) {
    this(settings, Clock.system(zone(settings)));
  }

  /**
   * The same, for a test that is already running.
   *
   * @param since the earliest time that the database can call the present during the test
   */
  public Literals(Settings settings, Instant start, Instant since) {
    this(settings, Clock.system(zone(settings)), start, since);
  }

  Literals(Settings settings, Clock clock) {
    this(settings, clock, clock.instant(), clock.instant());
  }

  private Literals(Settings settings, Clock clock, Instant start, Instant since) {
    this.dateFormat = settings.get("dateFormat").map(Dates::formatter).orElse(null);
    this.clock = clock;
    this.start = OffsetDateTime.ofInstant(start.truncatedTo(ChronoUnit.SECONDS), clock.getZone());
    this.since = since.truncatedTo(ChronoUnit.SECONDS);
  }

  /** The cell's value, to be stored in the column or to equal what is stored there. */
  public @Nullable Object value(Column column, String cell) {
    Object value = operand(column, cell);
    Optional<String> misfit =
        value == null ? Optional.empty() : Limits.misfit(column.type(), value);
    if (misfit.isPresent()) {
      throw new FixtureException(
          "'%s' does not fit %s %s: %s."
              .formatted(cell, column.name(), column.type().describe(), misfit.get()));
    }
    return value;
  }

  /** The cell's value, to be compared with the column. It need not fit the column's size. */
  public @Nullable Object operand(Column column, String cell) {
    try {
      return cell.equalsIgnoreCase("null") ? null : read(column.type(), cell);
    } catch (FixtureException e) {
      throw new FixtureException(
          "%s is %s, and %s".formatted(column.name(), column.type().describe(), e.getMessage()), e);
    }
  }

  /** Which stored values the cell expects. {@code now} is any time since the test began. */
  public Predicate<@Nullable Object> expectation(Column column, String cell) {
    Object expected;
    try {
      expected = operand(column, cell);
    } catch (FixtureException e) {
      // Not a value of this type, so it is wrong, or a comparison that Slim will judge.
      return stored -> false;
    }
    boolean isNow = cell.equalsIgnoreCase("now");
    return stored ->
        Values.same(column.type(), expected, stored) || (isNow && isDuringTest(stored));
  }

  /** Whether the cell expects this stored value. */
  public boolean matches(Column column, String cell, @Nullable Object stored) {
    return expectation(column, cell).test(stored);
  }

  /** The cell that would give this value. */
  public static String cellFor(ColumnType type, @Nullable Object value) {
    String text = Values.format(type, value);
    if (value == null) {
      return text;
    }
    boolean isWord = text.equalsIgnoreCase("null") || text.equalsIgnoreCase("blank");
    return isWord || QUOTED_WORD.matcher(text).matches()
        ? '"' + text + '"'
        : text.isEmpty() ? "blank" : text;
  }

  /** The moment that {@code today}, {@code today-1} or {@code now} names, if the cell is one. */
  public Optional<OffsetDateTime> relative(String cell) {
    if (cell.equalsIgnoreCase("now")) {
      return Optional.of(start);
    }
    Matcher today = cell.regionMatches(true, 0, "today", 0, 5) ? TODAY.matcher(cell) : null;
    if (today == null || !today.matches()) {
      return Optional.empty();
    }
    long days = today.group(1) == null ? 0 : Long.parseLong(today.group(1) + today.group(2));
    return Optional.of(
        start.toLocalDate().plusDays(days).atStartOfDay(clock.getZone()).toOffsetDateTime());
  }

  private Object read(ColumnType type, String cell) {
    Optional<String> exact = ExactText.read(cell);
    if (exact.isPresent()) {
      return Values.parse(type, exact.get(), dateFormat);
    }
    Optional<OffsetDateTime> relative = relative(cell);
    Object moment = relative.isPresent() ? as(type, relative.get()) : null;
    if (moment != null) {
      return moment;
    }
    String text = cell.equalsIgnoreCase("blank") ? "" : cell;
    boolean quoted = text.startsWith("\"") && QUOTED_WORD.matcher(text).matches();
    return Values.parse(type, quoted ? text.substring(1, text.length() - 1) : text, dateFormat);
  }

  private static @Nullable Object as(ColumnType type, OffsetDateTime time) {
    return switch (type.kind()) {
      case DATE -> time.toLocalDate();
      case TIME -> time.toLocalTime();
      case TIME_WITH_ZONE -> time.toOffsetTime();
      case TIMESTAMP -> time.toLocalDateTime();
      case TIMESTAMP_WITH_ZONE -> time;
      default -> null;
    };
  }

  /** Allows a second more, since a column may round its fraction up. */
  private boolean isDuringTest(@Nullable Object stored) {
    Object zoned =
        stored instanceof LocalDateTime local
            ? local.atZone(clock.getZone()).toOffsetDateTime()
            : stored;
    return zoned instanceof OffsetDateTime time
        && !time.toInstant().isBefore(since)
        && !time.toInstant().isAfter(clock.instant().plusSeconds(1));
  }

  /** The zone of {@code today} and {@code now}. */
  public static ZoneId zone(Settings settings) {
    String zone = settings.get("timeZone").orElse("UTC");
    try {
      return ZoneId.of(zone);
    } catch (DateTimeException e) {
      throw new FixtureException(
          "fixturegen.timeZone '%s' is not a zone, such as Europe/Tallinn.".formatted(zone), e);
    }
  }
}
