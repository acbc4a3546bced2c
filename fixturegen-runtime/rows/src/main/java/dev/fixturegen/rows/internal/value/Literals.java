package dev.fixturegen.rows.internal.value;

import static java.util.stream.Collectors.joining;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import dev.fixturegen.rows.internal.schema.Dialect;
import dev.fixturegen.rows.internal.schema.Trait;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a tester's cell means: a value as people write it, one of the words {@code null} and {@code
 * blank}, or a date relative to the moment when the test began.
 */
public final class Literals {
  private static final Pattern TODAY = Pattern.compile("(?i)today(?: *([+-]) *(\\d{1,6}))?");
  private static final Pattern QUOTED_WORD = Pattern.compile("(?i)\"+(null|blank)\"+");
  private static final Pattern SMALL_NUMBER = Pattern.compile("-?\\d+(?:\\.\\d+)?");

  private final Numbers numbers;
  private final Moments moments;
  private final Clock clock;
  private final OffsetDateTime start;
  private final Instant since;
  private final @Nullable Supplier<Dialect> dialect;

  /** Reads cells by {@code fixturegen.dateFormat}, {@code .numberFormat} and {@code .timeZone}. */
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
    this.numbers = new Numbers(settings.get("numberFormat"));
    this.moments = new Moments(new Dates(settings.get("dateFormat")), clock.getZone());
    this.clock = clock;
    this.start = OffsetDateTime.ofInstant(start.truncatedTo(ChronoUnit.SECONDS), clock.getZone());
    this.since = since.truncatedTo(ChronoUnit.SECONDS);
    this.dialect = null;
  }

  private Literals(Literals other, Supplier<Dialect> dialect) {
    this.numbers = other.numbers;
    this.moments = other.moments;
    this.clock = other.clock;
    this.start = other.start;
    this.since = other.since;
    this.dialect = dialect;
  }

  /**
   * The same, knowing what only one dialect's types hold. It asks only for a cell that needs it.
   */
  public Literals in(Supplier<Dialect> schemasDialect) {
    return new Literals(this, schemasDialect);
  }

  /** The cell's value, to be stored in the column. It is refused if the column would change it. */
  public @Nullable Object value(Column column, String cell) {
    Object typed = exactly(column, cell);
    return typed == null ? null : canonical(column.type(), fitting(column, typed, () -> cell));
  }

  /** The value itself, unless the column would change it. */
  public Object fitting(Column column, Object value) {
    return fitting(column, value, () -> Values.format(column.type(), value));
  }

  private Object fitting(Column column, Object value, Supplier<String> written) {
    Optional<String> misfit = misfit(column.type(), value).or(() -> shift(column, value));
    if (misfit.isPresent()) {
      throw new FixtureException(
          "'%s' does not fit %s %s: %s."
              .formatted(written.get(), column.name(), column.type().describe(), misfit.get()));
    }
    return value;
  }

  /** The cell's value, to be compared with the column. It need not fit the column's size. */
  public @Nullable Object operand(Column column, String cell) {
    Object typed = exactly(column, cell);
    if (typed instanceof LocalDateTime && column.type().kind() == Kind.DATE) {
      return value(column, cell);
    }
    return typed == null ? null : canonical(column.type(), typed);
  }

  /** Why no stored value can equal the cell, if so. */
  public Optional<String> whyNever(Column column, String cell) {
    return Optional.ofNullable(exactly(column, cell))
        .flatMap(typed -> misfit(column.type(), typed));
  }

  /** Which stored values equal the cell. {@code now} is any time since the test began. */
  public Predicate<@Nullable Object> expectation(Column column, String cell) {
    ColumnType type = column.type();
    Object expected;
    try {
      expected = operand(column, cell);
      if (type.kind() == Kind.FLOAT && whyNever(column, cell).isPresent()) {
        return stored -> false;
      }
    } catch (FixtureException e) {
      return stored -> false;
    }
    boolean isNow = Pasted.trimmed(cell).equalsIgnoreCase("now");
    return stored -> Values.same(type, expected, stored) || (isNow && isDuringTest(type, stored));
  }

  /** Whether the cell expects this stored value. */
  public boolean matches(Column column, String cell, @Nullable Object stored) {
    return expectation(column, cell).test(stored);
  }

  /** The cells in a list. A semicolon parts numbers and dates that hold commas. */
  public List<String> items(Column column, String list) {
    String separator = separator(column.type().kind(), list);
    return Stream.of(list.split(separator, separator.equals(";") ? 0 : -1))
        .map(String::strip)
        .toList();
  }

  private String separator(Kind kind, String list) {
    if (Ordering.covers(kind) && list.contains(";")) {
      return ";";
    }
    boolean isNumber = kind == Kind.INTEGER || kind == Kind.DECIMAL || kind == Kind.FLOAT;
    return isNumber ? numbers.separatorOf(Pasted.typed(list), kind == Kind.INTEGER) : ",";
  }

  /** The cell that would give this value, where no setting says otherwise. */
  public static String cellFor(ColumnType type, @Nullable Object value) {
    String text = Values.format(type, value);
    if (!(value instanceof String)) {
      return text;
    } else if (!Pasted.trimmed(text).equals(text) || ExactText.read(text).isPresent()) {
      return ExactText.write(text);
    }
    boolean isWord = text.equalsIgnoreCase("null") || text.equalsIgnoreCase("blank");
    return isWord || QUOTED_WORD.matcher(text).matches()
        ? '"' + text + '"'
        : text.isEmpty() ? "blank" : text;
  }

  /** The cell that gives this value under these settings. */
  public String cellThatGives(ColumnType type, @Nullable Object value) {
    String cell = cellFor(type, value);
    return value instanceof Number ? numbers.unmistakable(cell) : cell;
  }

  /** A number in plain notation, spelled so that these settings read it as that. */
  public String unmistakable(String number) {
    return numbers.unmistakable(number);
  }

  /** The moment that {@code today}, {@code today-1} or {@code now} names, if the cell is one. */
  public Optional<OffsetDateTime> relative(String cell) {
    String text = Pasted.typed(cell);
    if (text.equalsIgnoreCase("now")) {
      return Optional.of(start);
    }
    Matcher today = text.regionMatches(true, 0, "today", 0, 5) ? TODAY.matcher(text) : null;
    if (today == null || !today.matches()) {
      return Optional.empty();
    }
    long days = today.group(1) == null ? 0 : Long.parseLong(today.group(1) + today.group(2));
    return Optional.of(
        start.toLocalDate().plusDays(days).atStartOfDay(clock.getZone()).toOffsetDateTime());
  }

  /** The bound of a comparison, with every digit that was typed. A truth value is 0 or 1. */
  Object bound(Column column, String text) {
    if (column.type().kind() == Kind.BOOLEAN && SMALL_NUMBER.matcher(text).matches()) {
      return Numbers.plain(text);
    }
    Object typed = exactly(column, text);
    if (typed == null) {
      throw new FixtureException(
          "No comparison holds for NULL. Write null to expect it, or =~// to expect any other value.");
    }
    return moments.onTheClock(column.type().kind(), typed);
  }

  /** What was typed, which may say more than the type can hold. */
  private @Nullable Object exactly(Column column, String cell) {
    String text = Pasted.trimmed(cell);
    try {
      return text.equalsIgnoreCase("null") ? null : read(column.type(), text);
    } catch (FixtureException e) {
      throw new FixtureException(
          "%s is %s, and %s".formatted(column.name(), column.type().describe(), e.getMessage()), e);
    }
  }

  private Object read(ColumnType type, String cell) {
    String text = ExactText.read(cell).orElseGet(() -> unquoted(cell));
    return switch (type.kind()) {
      case INTEGER, DECIMAL, FLOAT -> number(type, Pasted.typed(text));
      case DATE, TIME, TIME_WITH_ZONE, TIMESTAMP, TIMESTAMP_WITH_ZONE ->
          moment(type, Pasted.typed(text));
      case SET -> inOrderOfLabels(type, text);
      case BITS -> bits(type, Pasted.typed(text));
      case BOOLEAN, UUID -> Values.parse(type, Pasted.typed(text));
      default -> Values.parse(type, text);
    };
  }

  private static String unquoted(String cell) {
    boolean quoted = cell.startsWith("\"") && QUOTED_WORD.matcher(cell).matches();
    return quoted
        ? cell.substring(1, cell.length() - 1)
        : cell.equalsIgnoreCase("blank") ? "" : cell;
  }

  private Object number(ColumnType type, String text) {
    Optional<Outlier> outlier = Outlier.read(type.kind(), text);
    return outlier.isPresent() ? outlier.get() : numbers.read(text, type);
  }

  private Object moment(ColumnType type, String text) {
    Optional<OffsetDateTime> relative = relative(text);
    if (relative.isPresent()) {
      return as(type, relative.get());
    }
    Optional<Outlier> outlier = Outlier.read(type.kind(), text);
    return outlier.isPresent() ? outlier.get() : moments.read(type.kind(), text);
  }

  private Optional<String> misfit(ColumnType type, Object typed) {
    Optional<String> misfit = Limits.misfit(type, typed);
    return misfit.isPresent() || dialect == null ? misfit : Limits.misfit(type, typed, dialect);
  }

  /** The database keeps a set so, and finds it only so. */
  private static String inOrderOfLabels(ColumnType type, String set) {
    return Stream.of(set.split(",", -1))
        .distinct()
        .sorted(Comparator.comparing(type.labels()::indexOf))
        .collect(joining(","));
  }

  private String bits(ColumnType type, String text) {
    boolean isShort = text.length() < type.size() && !text.isEmpty();
    return isShort && dialect != null && dialect.get().has(Trait.NUMERIC_BITS)
        ? "0".repeat(type.size() - text.length()) + text
        : text;
  }

  private Optional<String> shift(Column column, Object typed) {
    Object shown = moments.onTheClock(column.type().kind(), typed);
    return shown.equals(typed)
        ? Optional.empty()
        : Optional.of(
            "the column keeps no offset, so it would be shifted to %s in %s. Write that, or set fixturegen.timeZone"
                .formatted(Values.format(column.type(), shown), clock.getZone()));
  }

  private Object canonical(ColumnType type, Object typed) {
    if (type.kind() != Kind.FLOAT) {
      return moments.onTheClock(type.kind(), typed);
    }
    return typed instanceof BigDecimal number
        ? number.doubleValue()
        : Double.parseDouble(typed.toString());
  }

  private static Object as(ColumnType type, OffsetDateTime time) {
    return switch (type.kind()) {
      case DATE -> time.toLocalDate();
      case TIME -> time.toLocalTime();
      case TIME_WITH_ZONE -> time.toOffsetTime();
      case TIMESTAMP -> time.toLocalDateTime().truncatedTo(step(type));
      default -> time;
    };
  }

  /** Allows one step more, since a column may round up. */
  private boolean isDuringTest(ColumnType type, @Nullable Object stored) {
    Object dated = stored instanceof LocalTime time ? time.atDate(LocalDate.now(clock)) : stored;
    Object zoned =
        dated instanceof LocalDateTime local
            ? local.atZone(clock.getZone()).toOffsetDateTime()
            : dated instanceof OffsetTime time
                ? time.atDate(LocalDate.now(clock.withZone(time.getOffset())))
                : dated;
    return zoned instanceof OffsetDateTime time
        && !time.toInstant().isBefore(since.truncatedTo(step(type)))
        && !time.toInstant().isAfter(clock.instant().plus(1, step(type)));
  }

  private static ChronoUnit step(ColumnType type) {
    return Limits.hasMinutesOnly(type) ? ChronoUnit.MINUTES : ChronoUnit.SECONDS;
  }

  /** The zone of {@code today}, {@code now}, and a time that is typed with no offset. */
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
