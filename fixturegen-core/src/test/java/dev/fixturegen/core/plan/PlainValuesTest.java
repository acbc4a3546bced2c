package dev.fixturegen.core.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import dev.fixturegen.core.diagnostic.Position;
import dev.fixturegen.core.wiki.Cell;
import dev.fixturegen.rows.internal.Settings;
import dev.fixturegen.rows.internal.schema.Column;
import dev.fixturegen.rows.internal.schema.ColumnType;
import dev.fixturegen.rows.internal.schema.ColumnType.Kind;
import dev.fixturegen.rows.internal.value.Literals;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlainValuesTest {
  private static final Literals LITERALS = new Literals(Settings.of(Map.of()));
  private static final List<ColumnType> TYPES =
      List.of(
          ColumnType.of(Kind.TEXT, "text"),
          ColumnType.of(Kind.TEXT, "varchar", 4, -1),
          ColumnType.of(Kind.CHAR, "char", 5, -1),
          ColumnType.of(Kind.INTEGER, "tinyint", 8, -1),
          ColumnType.of(Kind.INTEGER, "smallint", 16, -1),
          ColumnType.of(Kind.INTEGER, "year", 16, -1),
          ColumnType.of(Kind.INTEGER, "int", 32, -1),
          ColumnType.of(Kind.INTEGER, "bigint", 64, -1),
          ColumnType.of(Kind.DECIMAL, "numeric"),
          ColumnType.of(Kind.DECIMAL, "decimal", 2, 2),
          ColumnType.of(Kind.DECIMAL, "decimal", 3, 0),
          ColumnType.of(Kind.DECIMAL, "decimal", 5, 2),
          ColumnType.of(Kind.DATE, "date"),
          ColumnType.of(Kind.TIMESTAMP, "datetime"),
          ColumnType.of(Kind.TIMESTAMP_WITH_ZONE, "datetimeoffset"),
          ColumnType.of(Kind.BOOLEAN, "bit"));

  @Property(tries = 3000, seed = "20261221")
  void whatFitsAtAGlanceIsAValueThatTheFixtureTakes(@ForAll("nearlyValues") String text) {
    for (ColumnType type : TYPES) {
      if (PlainValues.fit(cell(text), type)) {
        Statistics.collect(type.kind());
        assertThatNoException()
            .as("%s in %s", text, type.describe())
            .isThrownBy(() -> LITERALS.value(Column.standalone("c", type), text));
      }
    }
    Statistics.coverage(
        fitting ->
            List.of(Kind.CHAR, Kind.INTEGER, Kind.DECIMAL, Kind.DATE)
                .forEach(kind -> fitting.check(kind).count(count -> count > 50)));
  }

  @ParameterizedTest
  @CsvSource({
    "999.99, DECIMAL, 5, 2, true",
    "1000, DECIMAL, 5, 2, false",
    "1.001, DECIMAL, 5, 2, false",
    "999999999, INTEGER, 32, -1, true",
    "9999999999, INTEGER, 32, -1, false",
    "1.5, INTEGER, 32, -1, false",
    "2058-12-31, DATE, 0, -1, true",
    "2058-04-31, DATE, 0, -1, false",
    "2058-02-29, DATE, 0, -1, false",
    "abc, TEXT, 3, -1, true",
    "abcd, TEXT, 3, -1, false"
  })
  void aValueFitsUpToTheLimitOfItsType(String text, Kind kind, int size, int scale, boolean fits) {
    assertThat(PlainValues.fit(cell(text), ColumnType.of(kind, "any", size, scale)))
        .isEqualTo(fits);
  }

  @Provide
  Arbitrary<String> nearlyValues() {
    Arbitrary<String> digits = Arbitraries.strings().withChars("01999").ofMaxLength(3);
    return Arbitraries.oneOf(
        Arbitraries.strings().withChars("09").ofMaxLength(20),
        Combinators.combine(digits, Arbitraries.of(".", "", ",", "..", "e", "٣"), digits)
            .as((whole, point, fraction) -> whole + point + fraction),
        Combinators.combine(
                Arbitraries.of("2058-", "2060-", "0000-", "20x8-", "2058."),
                Arbitraries.integers().between(0, 13),
                Arbitraries.of(0, 1, 28, 29, 30, 31, 32))
            .as("%s%02d-%02d"::formatted),
        Arbitraries.of("", "null", "blank", "now", "today", "e\"\\n\"", "\"null\"", "😀😀😀"));
  }

  private static Cell cell(String text) {
    return new Cell(text, Position.startOf(Path.of("Page.wiki")));
  }
}
