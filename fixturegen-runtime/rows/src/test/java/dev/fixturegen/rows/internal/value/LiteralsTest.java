package dev.fixturegen.rows.internal.value;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.fixturegen.rows.internal.FixtureException;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiteralsTest {
  private static final Clock CLOCK =
      Clock.fixed(Instant.parse("2058-03-11T22:30:00Z"), ZoneId.of("Europe/Tallinn"));
  private static final Literals LITERALS = new Literals(Settings.of(Map.of()), CLOCK);

  @ParameterizedTest
  @CsvSource({
    "DATE, 2058-03-12 00:00:00.0, 2058-03-12",
    "DATE, 12.03.2058, 2058-03-12",
    "DATE, 2058.4.30, 2058-04-30",
    "DATE, today, 2058-03-12",
    "DATE, Today - 12, 2058-02-28",
    "TIMESTAMP, 2058-03-12, 2058-03-12 00:00:00",
    "TIMESTAMP, 2058-03-12T13:45:00.25, 2058-03-12 13:45:00.25",
    "TIMESTAMP, now, 2058-03-12 00:30:00",
    "TIMESTAMP_WITH_ZONE, 2058-03-12 9:05+0200, 2058-03-12 09:05:00+02:00",
    "TIME, 9:05, 09:05:00",
    "DECIMAL, 1e3, 1000",
    "BOOLEAN, Yes, true",
    "BINARY, 0xcafe, 0xCAFE",
    "UUID, {123E4567-E89B-12D3-A456-426614174000}, 123e4567-e89b-12d3-a456-426614174000",
    "TEXT, today, today",
    "TEXT, \"null\", \"null\""
  })
  void eachSpellingGivesItsValue(Kind kind, String cell, String shown) {
    assertThat(Literals.cellFor(column(kind).type(), LITERALS.value(column(kind), cell)))
        .isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource({
    "DATE, 03/04/2058, ambiguous",
    "DATE, 31.04.2058, not a date",
    "DATE, 2058-03-12 10:00, time of day",
    "TIME, 9:61, not a time",
    "INTEGER, 1.5, not a whole number",
    "INTEGER, 9223372036854775808, not between",
    "DECIMAL, 1e999999999, out of range",
    "BOOLEAN, maybe, neither true nor false",
    "BINARY, 0xabc, two digits"
  })
  void aWrongCellNamesItsColumnAndTheCause(Kind kind, String cell, String cause) {
    assertThatThrownBy(() -> LITERALS.value(column(kind), cell))
        .hasMessageContainingAll("due", cell, cause);
  }

  @Test
  void theUsersDateFormatComesBeforeTheBuiltInOnes() {
    Literals american = new Literals(Settings.of(Map.of("dateFormat", "MM/dd/yyyy")), CLOCK);

    assertThat(american.value(column(Kind.DATE), "03/04/2058")).isEqualTo(LocalDate.of(2058, 3, 4));
    assertThat(american.value(column(Kind.DATE), "2058-04-03")).isEqualTo(LocalDate.of(2058, 4, 3));
  }

  @Test
  void valuesCompareByType() {
    assertThat(LITERALS.matches(column(Kind.DECIMAL), "18.5", new BigDecimal("18.50"))).isTrue();
    assertThat(LITERALS.matches(column(Kind.CHAR), "D", "D  ")).isTrue();
    assertThat(LITERALS.matches(column(Kind.TEXT), "D", "D  ")).isFalse();
    assertThat(LITERALS.matches(column(Kind.TEXT), "null", "null")).isFalse();
    assertThat(LITERALS.matches(column(Kind.JSON), "{\"a\":1,\"b\":2}", "{\"b\": 2, \"a\": 1}"))
        .isTrue();
  }

  @Property(seed = "1", tries = 300)
  void anyMomentReadsBackFromItsCell(
      @ForAll @LongRange(min = -30_000_000_000L, max = 200_000_000_000L) long second,
      @ForAll @LongRange(max = 999_999_999) long nano) {
    LocalDateTime moment = LocalDateTime.ofEpochSecond(second, (int) nano, ZoneOffset.UTC);
    Column column = column(Kind.TIMESTAMP);

    assertThat(LITERALS.value(column, Literals.cellFor(column.type(), moment))).isEqualTo(moment);
  }

  @Property(seed = "2", tries = 500)
  void anyTextReadsBackFromItsCell(@ForAll("texts") String text) {
    Column column = column(Kind.TEXT);

    assertThat(LITERALS.value(column, Literals.cellFor(column.type(), text))).isEqualTo(text);
  }

  @Property(seed = "3", tries = 2000)
  void anyCellIsReadOrRefusedWithAMessage(@ForAll Kind kind, @ForAll("texts") String cell) {
    Throwable failure = catchThrowable(() -> LITERALS.value(column(kind), cell));

    assertThat(failure == null || failure instanceof FixtureException).as("%s", failure).isTrue();
  }

  @Provide
  Arbitrary<String> texts() {
    return Arbitraries.of(
            "\"", "null", "blank", "today", "2058", "12", "99", "-", ".", ":", "+", " ", "e", "0x",
            "Z")
        .list()
        .ofMaxSize(9)
        .map(parts -> String.join("", parts));
  }

  private static Column column(Kind kind) {
    return Column.standalone("due", ColumnType.of(kind, kind.name()));
  }
}
