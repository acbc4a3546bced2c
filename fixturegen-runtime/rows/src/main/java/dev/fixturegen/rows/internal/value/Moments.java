package dev.fixturegen.rows.internal.value;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.OffsetTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Objects;

/** Turns typed dates and times into the values of each temporal type, in the page's zone. */
record Moments(Dates dates, ZoneId zone) {
  /** For text that no tester typed. */
  static final Moments UTC = new Moments(Dates.STANDARD, ZoneOffset.UTC);

  /** The value. It keeps a typed offset that is not the zone's, even if the type has none. */
  Object read(Kind kind, String text) {
    if (kind == Kind.TIME || kind == Kind.TIME_WITH_ZONE) {
      return timeOfDay(kind, TypedTime.read(text));
    }
    Dates.Typed typed = dates.read(text);
    LocalDateTime local = typed.date().atTime(typed.time().time());
    ZoneId given = typed.time().zone();
    if (kind == Kind.DATE) {
      return local.toLocalTime().equals(LocalTime.MIDNIGHT) ? typed.date() : local;
    } else if (kind == Kind.TIMESTAMP && given == null) {
      return local;
    }
    OffsetDateTime moment = local.atOffset(offset(text, local, given == null ? zone : given));
    return kind == Kind.TIMESTAMP && zone.getRules().isValidOffset(local, moment.getOffset())
        ? local
        : moment;
  }

  /** The value as the clocks of the zone show it, if the type has no offset. */
  Object onTheClock(Kind kind, Object value) {
    if (kind == Kind.TIMESTAMP && value instanceof OffsetDateTime moment) {
      return moment.atZoneSameInstant(zone).toLocalDateTime();
    }
    return kind == Kind.TIME && value instanceof OffsetTime time
        ? time.withOffsetSameInstant(offsetNow(zone)).toLocalTime()
        : value;
  }

  private Object timeOfDay(Kind kind, TypedTime typed) {
    ZoneOffset offset = offsetNow(Objects.requireNonNullElse(typed.zone(), zone));
    return kind == Kind.TIME && offset.equals(offsetNow(zone))
        ? typed.time()
        : typed.time().atOffset(offset);
  }

  private static ZoneOffset offsetNow(ZoneId zone) {
    return zone.getRules().getOffset(Instant.now());
  }

  private static ZoneOffset offset(String text, LocalDateTime local, ZoneId zone) {
    List<ZoneOffset> offsets = zone.getRules().getValidOffsets(local);
    if (offsets.isEmpty()) {
      throw new FixtureException(
          "'%s' never comes in %s, whose clocks skip it. Write another time, or add an offset."
              .formatted(text, zone));
    } else if (offsets.size() > 1) {
      throw new FixtureException(
          "'%s' is ambiguous: it comes twice in %s, at %s and at %s. Add one of those."
              .formatted(text, zone, offsets.get(0), offsets.get(1)));
    }
    return offsets.get(0);
  }
}
