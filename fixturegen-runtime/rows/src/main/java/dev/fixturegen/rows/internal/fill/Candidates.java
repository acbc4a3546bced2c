package dev.fixturegen.rows.internal.fill;

import dev.fixturegen.rows.internal.json.Json;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import dev.fixturegen.rows.internal.sql.Scalars;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The values worth trying for a column, likeliest first. All of them fit its type. */
final class Candidates {
  private static final ColumnType NUMBER = ColumnType.of(Kind.DECIMAL, "numeric");
  private static final ColumnType TIMESTAMP = ColumnType.of(Kind.TIMESTAMP, "timestamp");
  private static final int SAMPLES = 6;

  /** Far from today, so that a row bounded by the clock is the same on every run. */
  private static final List<Integer> FAR_YEARS = List.of(1985, 2035, 2060, 1950);

  private final ColumnType type;
  private final Hints hints;
  private final SplittableRandom random;
  private final Set<Object> found = new LinkedHashSet<>();

  private Candidates(ColumnType type, Hints hints, SplittableRandom random) {
    this.type = type;
    this.hints = hints;
    this.random = random;
  }

  static Set<Object> of(ColumnType type, Hints hints, SplittableRandom random) {
    Candidates candidates = new Candidates(type, hints, random);
    switch (type.kind()) {
      case INTEGER, DECIMAL, FLOAT -> candidates.numbers();
      case DATE, TIMESTAMP, TIMESTAMP_WITH_ZONE -> candidates.dates();
      case TIME, TIME_WITH_ZONE -> candidates.times();
      case BOOLEAN -> candidates.add(List.of(false, true));
      case ENUM, SET -> candidates.add(type.labels());
      case JSON -> candidates.documents();
      case ARRAY -> candidates.arrays();
      case BINARY -> candidates.binaries();
      case OTHER -> candidates.others();
      default -> TextCandidates.of(type.size(), hints, random).forEach(candidates::add);
    }
    return candidates.found;
  }

  private void numbers() {
    List<BigDecimal> bounds = convert(hints.bounds, NUMBER, BigDecimal.class);
    List<BigDecimal> all = new ArrayList<>(bounds);
    all.addAll(convert(hints.constants, NUMBER, BigDecimal.class));
    int scale = type.kind() == Kind.INTEGER ? 0 : type.scale() < 0 ? 6 : type.scale();
    add(between(bounds, scale));
    add(bounds);
    add(around(bounds, scale));
    add(between(all, scale));
    add(around(all, scale));
    add(all);
    add(List.of(0, 1, 2, 10, 100, -1));
  }

  /** A number at random inside each gap, and beyond each end, so that keys get many values. */
  private List<BigDecimal> between(List<BigDecimal> bounds, int scale) {
    List<BigDecimal> sorted = new ArrayList<>(new TreeSet<>(bounds));
    if (sorted.isEmpty()) {
      return sorted;
    }
    BigDecimal reach = BigDecimal.valueOf(1000);
    sorted.add(0, sorted.get(0).subtract(reach));
    sorted.add(sorted.get(sorted.size() - 1).add(reach));
    List<BigDecimal> inside = new ArrayList<>();
    for (int i = 1; i < sorted.size(); i++) {
      BigDecimal width = sorted.get(i).subtract(sorted.get(i - 1));
      BigDecimal point =
          sorted.get(i - 1).add(width.multiply(BigDecimal.valueOf(random.nextDouble())));
      boolean narrow = width.compareTo(BigDecimal.TEN) < 0;
      inside.add(point.setScale(narrow ? scale : 0, RoundingMode.HALF_UP));
    }
    // The bounds take part too, or a list of numbers would always give the same few.
    inside.addAll(bounds);
    return inside;
  }

  private static List<BigDecimal> around(List<BigDecimal> bounds, int scale) {
    List<BigDecimal> near = new ArrayList<>();
    for (BigDecimal bound : bounds) {
      BigDecimal rounded = bound.setScale(scale, RoundingMode.HALF_UP);
      for (BigDecimal step : List.of(BigDecimal.ONE, BigDecimal.ONE.movePointLeft(scale))) {
        near.addAll(List.of(rounded, rounded.add(step), rounded.subtract(step)));
      }
    }
    return near;
  }

  private void dates() {
    for (int year : FAR_YEARS) {
      add(List.of(LocalDate.of(year, 1, 1).plusDays(random.nextInt(1000))));
    }
    List<LocalDateTime> bounds = convert(hints.bounds, TIMESTAMP, LocalDateTime.class);
    for (Set<Object> more : List.of(Set.of(), hints.constants)) {
      bounds.addAll(convert(more, TIMESTAMP, LocalDateTime.class));
      List<LocalDateTime> sorted = List.copyOf(new TreeSet<>(bounds));
      for (int i = 1; i < sorted.size(); i++) {
        long minutes = ChronoUnit.MINUTES.between(sorted.get(i - 1), sorted.get(i));
        long middle = minutes / 4 + random.nextLong(minutes / 2 + 1);
        add(List.of(sorted.get(i - 1).plusMinutes(middle).truncatedTo(ChronoUnit.MINUTES)));
      }
      add(beyond(sorted));
      // A bound itself comes late: one from the clock will have moved by the time of the insert.
      for (Duration step : List.of(Duration.ofDays(2), Duration.ofDays(1), Duration.ofMinutes(1))) {
        add(sorted.stream().flatMap(b -> Stream.of(b.plus(step), b.minus(step))).toList());
      }
      add(sorted);
    }
    add(
        convert(found, TIMESTAMP, LocalDateTime.class).stream()
            .limit(SAMPLES)
            .flatMap(Candidates::landmarks)
            .toList());
  }

  /** The ends of a day's month and year, and each day of its week. */
  private static Stream<LocalDate> landmarks(LocalDateTime time) {
    LocalDate day = time.toLocalDate();
    Stream<LocalDate> ends =
        Stream.of(
            day.withDayOfMonth(1),
            day.withDayOfMonth(day.lengthOfMonth()),
            day.withDayOfYear(1),
            day.withDayOfYear(day.lengthOfYear()));
    return Stream.concat(ends, day.datesUntil(day.plusWeeks(1)));
  }

  /** A day at random before the first bound and after the last, so that keys get many values. */
  private List<LocalDateTime> beyond(List<LocalDateTime> sorted) {
    if (sorted.isEmpty()) {
      return sorted;
    }
    int days = random.nextInt(2, 1000);
    return List.of(sorted.get(0).minusDays(days), sorted.get(sorted.size() - 1).plusDays(days));
  }

  private void times() {
    ColumnType time = ColumnType.of(Kind.TIME, "time");
    for (Set<Object> bounds : List.of(hints.bounds, hints.constants)) {
      for (LocalTime bound : convert(bounds, time, LocalTime.class)) {
        int minutes = random.nextInt(1, 120);
        add(List.of(bound.plusMinutes(minutes), bound.minusMinutes(minutes)));
        add(List.of(bound, bound.plusMinutes(1), bound.minusMinutes(1)));
      }
    }
    add(List.of(LocalTime.NOON));
  }

  private void binaries() {
    for (int length : hints.lengths) {
      for (int bytes : List.of(length, length + 1, Math.max(length - 1, 0))) {
        add(List.of(ValueGenerator.bytes(bytes, random)));
      }
    }
  }

  /** Objects whose members are named as the checks mention, each with a value that they mention. */
  private void documents() {
    add(List.of("{}", "[]", "[" + random.nextInt(1000) + "]"));
    Set<Object> values = new LinkedHashSet<>(hints.bounds);
    values.addAll(List.of("a", random.nextInt(1000), List.of(1), Map.of()));
    for (Object value : values) {
      Map<String, Object> object = new LinkedHashMap<>(Map.of("a", 1));
      hints.texts.forEach(name -> object.put(name.replace("$.", ""), value));
      add(List.of(Json.write(object)));
    }
  }

  private void arrays() {
    Set<Integer> sizes = new LinkedHashSet<>(List.of(1, 2, 3));
    sizes.addAll(hints.lengths);
    sizes.forEach(size -> add(List.of(ValueGenerator.array(type, size, random))));
    hints.texts.forEach(text -> add(List.of("{" + Json.quote(text) + "}")));
  }

  /** A type with a notation of its own refuses other text outright, which no retry can mend. */
  private void others() {
    for (Object bound : hints.bounds) {
      if (bound instanceof Duration span) {
        add(Stream.of(0, 60, -60).map(more -> (span.toSeconds() + more) + " seconds").toList());
      }
    }
    add(hints.bounds.stream().filter(String.class::isInstance).toList());
    add(Stream.generate(() -> ValueGenerator.other(type, random)).limit(SAMPLES).toList());
  }

  /** Adds those that fit, in an order of chance. */
  private void add(Collection<?> values) {
    List<Object> fitting = convert(values, type, Object.class);
    Collections.shuffle(fitting, new Random(random.nextLong()));
    found.addAll(fitting);
  }

  private static <T> List<T> convert(Collection<?> values, ColumnType type, Class<T> as) {
    List<T> converted = new ArrayList<>();
    values.forEach(value -> Scalars.convert(value, type).map(as::cast).ifPresent(converted::add));
    return converted;
  }
}
