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
import java.text.NumberFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Values as people type and paste them. */
class TypedValuesTest {
  private static final Map<String, ColumnType> TYPES =
      Map.of(
          "int", ColumnType.of(Kind.INTEGER, "int", 32, 0),
          "money", ColumnType.of(Kind.DECIMAL, "decimal", 12, 2),
          "rate", ColumnType.of(Kind.DECIMAL, "decimal", 12, 4),
          "real", ColumnType.of(Kind.FLOAT, "real"),
          "date", ColumnType.of(Kind.DATE, "date"),
          "time", ColumnType.of(Kind.TIME, "time", 0, 0),
          "stamp", ColumnType.of(Kind.TIMESTAMP, "timestamp", 0, 2),
          "minute", ColumnType.of(Kind.TIMESTAMP, "smalldatetime", 0, 0),
          "zoned", ColumnType.of(Kind.TIMESTAMP_WITH_ZONE, "timestamptz", 0, 6),
          "text", ColumnType.of(Kind.TEXT, "text"));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          money | 1 234,50              | 1234.50 |
          money | 1\u00a0234,50         | 1234.50 |
          money | 1\u202f234\u202f567   | 1234567 |
          money | 1,234.50              | 1234.50 |
          money | 1.234,50              | 1234.50 |
          money | 1’234.50              | 1234.50 |
          money | 12,34,567.50          | 1234567.50 |
          money | 1.234.567             | 1234567 |
          money | 12,5                  | 12.5 |
          money | −12.5                 | -12.5 |
          money | –12,5 €               | -12.5 |
          money | -$1,234.50            | -1234.50 |
          money | (12.50)               | -12.50 |
          money | 12,50-                | -12.50 |
          money | +.5                   | 0.5 |
          money | \u200b12\ufeff        | 12 |
          money | 1.000                 | 1.000 |
          money | 1,5E2                 | 150 |
          rate  | 0,125                 | 0.125 |
          rate  | 1234,567              | 1234.567 |
          rate  | 1.234                 | 1.234 |
          rate  | 1.234                 | 1234 | numberFormat=1.234,5
          rate  | 1,234                 | 1.234 | numberFormat=#.##0,00
          rate  | 1,234                 | 1234 | numberFormat=1,234.5
          rate  | 18.50                 | 18.50 | numberFormat=1 234,5
          int   | 1,234                 | 1234 |
          int   | 1 000                 | 1000 |
          int   | 1.000                 | 1000 | numberFormat=1.234,5
          int   | 12.00                 | 12.00 |
          int   | １２                   | 12 |
          real  | 1.1                   | 1.1 |
          real  | -inf                  | -Infinity |
          date  | 31/01/2024            | 2024-01-31 |
          date  | 1/31/2024             | 2024-01-31 |
          date  | 31-01-2024            | 2024-01-31 |
          date  | 05/05/2024            | 2024-05-05 |
          date  | 03.04.2024            | 2024-04-03 |
          date  | 3. 4. 2024            | 2024-04-03 |
          date  | 31 Jan 2024           | 2024-01-31 |
          date  | 31-JAN-2024           | 2024-01-31 |
          date  | 31JAN2024             | 2024-01-31 |
          date  | 1st of Sept. 2024     | 2024-09-01 |
          date  | January 31, 2024      | 2024-01-31 |
          date  | Wed, 31 Jan 2024      | 2024-01-31 |
          date  | 3. März 2024          | 2024-03-03 |
          date  | 3 de abril de 2024    | 2024-04-03 |
          date  | 2024‑01‑31            | 2024-01-31 |
          date  | 20240131              | 2024-01-31 |
          date  | 3/4/2024              | 2024-04-03 | dateFormat=dd/MM/yyyy
          date  | 03-04-2024            | 2024-03-04 | dateFormat=MM/dd/yyyy
          date  | 03/04/24              | 2024-04-03 | dateFormat=dd/MM/yy
          date  | 03/04/2031            | 2031-04-03 | dateFormat=dd/MM/yy
          time  | 1:05 PM               | 13:05:00 |
          time  | 12 a.m.               | 00:00:00 |
          stamp | 1/31/2024, 1:05\u202fpm | 2024-01-31 13:05:00 |
          stamp | 2024-01-31 13:05:00,250 | 2024-01-31 13:05:00.25 |
          stamp | 2024-01-31T13:05:00Z  | 2024-01-31 13:05:00 |
          stamp | 2024-01-31 13:05+09:00 | 2024-01-31 13:05:00 | timeZone=Asia/Tokyo
          zoned | 2024-01-31 13:05      | 2024-01-31 13:05:00+09:00 | timeZone=Asia/Tokyo
          zoned | 2024-01-31            | 2024-01-31 00:00:00+09:00 | timeZone=Asia/Tokyo
          zoned | 2024-01-31 13:05 UTC  | 2024-01-31 13:05:00Z | timeZone=Asia/Tokyo
          zoned | 2024-07-31 13:05 Europe/Oslo | 2024-07-31 13:05:00+02:00 |
          text  | \u00a0 New\u00a0York\u200b | New\u00a0York |
          text  | null\u00a0            | null |
          """)
  void aValueWithOneReadingIsAccepted(String type, String cell, String value, String setting) {
    Column column = column(type);
    assertThat(Values.format(column.type(), literals(setting).value(column, cell)))
        .isEqualTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          int    | 1.000                  | 1 or 1000. Write one of those, or set fixturegen.numberFormat |
          int    | 1,000                  | 1000 or 1. |
          int    | -1.500                 | -1.5 or -1500. |
          money  | 1,234                  | 1234 or 1.234. |
          money  | 1.005                  | more than 2 digits after |
          money  | 19%                    | 19 or 0.19. |
          money  | 12 34                  | not a number |
          money  | 1,23,4                 | not a number |
          money  | -(5)                   | not a number |
          money  | -5-                    | not a number |
          real   | 16777217               | rounded to 16777216 |
          real   | 1e39                   | too large |
          real   | 1e-60                  | rounded to 0 |
          date   | 03/04/2058             | 2058-04-03 or 2058-03-04. Write one of those, or set fixturegen.dateFormat |
          date   | 31/01/24               | no century |
          date   | 31-Jan-24              | no century |
          date   | 01/31/2024             | not a date | dateFormat=dd/MM/yyyy
          date   | Mon, 31 Jan 2024       | another day of the week |
          date   | 45322                  | serial number |
          date   | 31 Foo 2024            | no month is called Foo |
          time   | 13:05 PM               | not a time |
          time   | 23:59:59.7             | would be rounded |
          time   | 10:00+02:00            | shifted to 08:00:00 |
          stamp  | 2030-12-31 23:59:59.997 | would be rounded |
          stamp  | 2030-12-31 10:00Z      | shifted to 2030-12-31 19:00:00 | timeZone=Asia/Tokyo
          minute | 2030-12-31 10:00:30    | it has seconds |
          zoned  | 2026-03-29 03:30       | clocks skip it | timeZone=Europe/Tallinn
          zoned  | 2026-10-25 03:30       | at +03:00 and at +02:00 | timeZone=Europe/Tallinn
          """)
  void aValueWithTwoReadingsOrThatWouldChangeIsRefused(
      String type, String cell, String cause, String setting) {
    assertThatThrownBy(() -> literals(setting).value(column(type), cell))
        .hasMessageContainingAll("due", cell, cause);
  }

  @Test
  void aListOfNumbersWithCommasIsPartedBySemicolons() {
    assertThat(literals(null).items(column("money"), "1,5; 2,5")).containsExactly("1,5", "2,5");
    assertThat(literals(null).items(column("money"), "1,5")).containsExactly("1", "5");
    assertThat(literals("numberFormat=1.234,5").items(column("money"), "1,5, 2"))
        .containsExactly("1,5", "2");
    assertThat(literals(null).items(column("money"), "1 234,50;")).containsExactly("1 234,50");
    assertThat(List.of("1 234,50", "1,5, 2,5"))
        .allSatisfy(
            list ->
                assertThatThrownBy(() -> literals(null).items(column("money"), list))
                    .hasMessageContaining("ambiguous"));
  }

  @Test
  void lettersThatACodePageReplacedAreToldFromATriggersWork() {
    assertThat(Limits.lostLetters("Rīga ж", "Riga ?")).isTrue();
    assertThat(Limits.lostLetters("Rīga", "Rīga  ")).isFalse();
    assertThat(Limits.lostLetters("Rīga", "RĪGA")).isFalse();
  }

  @Property(seed = "1", tries = 1000)
  void aNumberInAnyLocaleIsReadRightOrRefused(
      @ForAll @LongRange(min = -99_999_999, max = 99_999_999) long digits,
      @ForAll @IntRange(max = 4) int scale,
      @ForAll("languages") Locale language) {
    BigDecimal number = BigDecimal.valueOf(digits, scale);
    NumberFormat format = NumberFormat.getInstance(language);
    format.setMaximumFractionDigits(scale);
    Literals literals =
        literals("numberFormat=" + NumberFormat.getInstance(language).format(1234.5));
    Column column = column("rate");

    assertThat((BigDecimal) literals.value(column, format.format(number)))
        .isEqualByComparingTo(number);
    assertThat((BigDecimal) literals.value(column, literals.cellThatGives(column.type(), number)))
        .isEqualByComparingTo(number);
  }

  @Property(seed = "2", tries = 3000)
  void anyCellIsReadOrRefusedWithAMessage(@ForAll Kind kind, @ForAll("cells") String cell) {
    Column column = Column.standalone("due", ColumnType.of(kind, "any"));
    Throwable failure =
        catchThrowable(
            () -> {
              Comparison.in(literals(null), column, cell);
              literals(null).value(column, cell);
            });
    assertThat(failure == null || failure instanceof FixtureException).as("%s", failure).isTrue();
  }

  @Property(seed = "3", tries = 500)
  void anyTextReadsBackFromItsCell(@ForAll("cells") String text) {
    Column column = column("text");
    assertThat(literals(null).value(column, Literals.cellFor(column.type(), text))).isEqualTo(text);
  }

  @Provide
  Arbitrary<Locale> languages() {
    return Arbitraries.of("en", "de", "de-CH", "fr", "sv", "et", "en-IN")
        .map(Locale::forLanguageTag);
  }

  @Provide
  Arbitrary<String> cells() {
    String parts =
        "2058|000|00|1|31|Jan|Mon|pm|-|−|.|,|:|/|(|)|%|€|<|=|_|~| |\u00a0|\u200b|e\"|\"|E";
    return Arbitraries.of(parts.split("\\|"))
        .list()
        .ofMaxSize(9)
        .map(some -> String.join("", some));
  }

  private static Literals literals(String setting) {
    return new Literals(
        Settings.of(
            setting == null ? Map.of() : Map.of(setting.split("=")[0], setting.split("=")[1])));
  }

  private static Column column(String type) {
    return Column.standalone("due", TYPES.get(type));
  }
}
